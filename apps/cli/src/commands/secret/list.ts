import type { SecretInfo } from "@flotilla/protocol";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { printJson } from "../../output/print.ts";
import { type Columns, printTable, shortTime } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { withAdmin } from "../../platform/with-admin.ts";
import { describeScope, hasScopeOption, type ScopeOptions, withScopeOptions } from "./scope.ts";

const columns: Columns<SecretInfo> = {
  NAME: (secret) => secret.key,
  SCOPE: (secret) => secret.scope,
  UPDATED: (secret) => shortTime(secret.updated_at),
};

export function addList(secret: Command): void {
  const command = adminCommand(
    secret,
    "list",
    "list the names of secrets, never their values",
    "flotilla secret list Scout",
    "flotilla secret list --global",
  );
  withScopeOptions(command)
    .alias("ls")
    .argument("[workspace]", "show all that it gets; without one, the org's")
    .action(list);
}

async function list(argument: string | undefined, options: ScopeOptions): Promise<void> {
  if (argument !== undefined && hasScopeOption(options)) throw new UsageError("give one workspace, or --global");
  const workspace = argument ?? options.workspace;
  await withAdmin(options, async (admin) => {
    const secrets = await admin.secrets(workspace);
    if (options.json) printJson(secrets);
    else printTable(secrets, columns, `No secrets for ${describeScope(workspace)}.`);
  });
}
