import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { print, printJson, remark } from "../../output/print.ts";
import { type AdminOptions, jsonOption, withAdmin } from "../../platform/with-admin.ts";

export function addCreate(org: Command): void {
  org
    .command("create")
    .description("make an org and print its first admin token, once")
    .argument("<name>", "the org's name")
    .addOption(jsonOption())
    .addHelpText("after", examples("flotilla org create Acme", 'flotilla org create "R&D Europe" --json'))
    .action(create);
}

function create(name: string, options: AdminOptions): Promise<void> {
  return withAdmin(options, async (admin) => {
    const org = await admin.createOrg(name);
    if (options.json) return printJson(org);
    remark(`Created the org ${org.name} (${org.id}). Save its admin token now: it is not shown again.`);
    print(org.admin_token);
  });
}
