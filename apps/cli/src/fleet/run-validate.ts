import { flattenFleet } from "@flotilla/fleet/resolve";
import { print, printable } from "../output/print.ts";
import { counted } from "../output/wording.ts";
import { openFleet } from "./open-fleet.ts";

export function runValidate(path: string): void {
  const { fleet } = openFleet(path);
  const nodes = flattenFleet(fleet);
  const schedules = nodes.flatMap(({ node }) => node.schedules ?? []);
  const size = `${counted(nodes.length, "workspace")} and ${counted(schedules.length, "schedule")}`;
  print(printable(`The fleet ${fleet.name} is valid: ${size}.`));
}
