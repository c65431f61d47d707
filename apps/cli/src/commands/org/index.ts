import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { connectionHelp } from "../../platform/with-admin.ts";
import { addCreate } from "./create.ts";
import { addList } from "./list.ts";

export function addOrg(program: Command): void {
  const org = program
    .command("org")
    .description("create and list orgs, the tenants of a server (for the operator)")
    .addHelpText("after", examples("flotilla org create Acme", "flotilla org list"))
    .addHelpText("afterAll", connectionHelp);
  for (const add of [addCreate, addList]) add(org);
}
