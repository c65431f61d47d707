import type { Org } from "@flotilla/protocol";
import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { printJson } from "../../output/print.ts";
import { type Columns, printTable, shortTime } from "../../output/table.ts";
import { type AdminOptions, jsonOption, withAdmin } from "../../platform/with-admin.ts";

const columns: Columns<Org> = {
  ID: (org) => org.id,
  NAME: (org) => org.name,
  DEFAULT: (org) => (org.is_default ? "yes" : "no"),
  CREATED: (org) => shortTime(org.created_at),
};

export function addList(org: Command): void {
  org
    .command("list")
    .description("list the orgs")
    .addOption(jsonOption())
    .addHelpText("after", examples("flotilla org list", "flotilla org list --json"))
    .action(list);
}

function list(options: AdminOptions): Promise<void> {
  return withAdmin(options, async (admin) => {
    const orgs = await admin.orgs();
    if (options.json) printJson(orgs);
    else printTable(orgs, columns, "No orgs.");
  });
}
