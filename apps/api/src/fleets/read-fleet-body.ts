import { type CheckOptions, checkFleet, type FleetPath } from "@flotilla/fleet/resolve";
import { fieldName, limits } from "@flotilla/protocol";
import { parseBody, readBody } from "../http/body.ts";
import type { Http } from "../http/route.ts";
import { invalidField } from "../http/validate.ts";
import { parseJson } from "../json/exact-json.ts";
import type { FleetSource } from "./wanted.ts";

/** Each level of a hierarchy is a list and an object, and the deepest node may still have a config. */
const NESTING = 2 * limits.hierarchyDepth + limits.jsonNesting;

/** The JSON of a body that holds a whole tree of workspaces. */
export const readTreeBody = async (http: Http): Promise<unknown> =>
  parseBody(await readBody(http.env.incoming, limits.fleetBodyBytes), (text) => parseJson(text, NESTING));

export interface CheckedFleet extends FleetSource {
  warnings: string[];
}

/** Names places in a fleet that is this field of its request. */
export const under =
  (field: string) =>
  (path: FleetPath): string =>
    fieldName([field, ...path]);

/** Refuses a fleet for its first problem. */
export function checkedFleet(input: unknown, fieldAt: FleetSource["fieldAt"], options?: CheckOptions): CheckedFleet {
  const { fleet, problems, warnings } = checkFleet(input, options);
  if (!fleet) throw invalidField(fieldAt(problems[0]?.path ?? []), problems[0]?.problem ?? "is not valid");
  return { fleet, fieldAt, warnings: warnings.map(({ path, problem }) => `${fieldAt(path)} ${problem}`) };
}
