import type { Command } from "commander";
import { printJson, remark } from "../../output/print.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { withAdmin } from "../../platform/with-admin.ts";
import { describeScope, type ScopeOptions, splitKey, withScopeOptions } from "./scope.ts";

export function addRemove(secret: Command): void {
  const command = adminCommand(
    secret,
    "rm",
    "remove a secret",
    "flotilla secret rm Scout API_KEY",
    "flotilla secret rm --global DEPLOY_KEY",
  );
  withScopeOptions(command)
    .aliases(["remove", "delete", "unset"])
    .usage("[options] <workspace | --global> <name>")
    .argument("[arguments...]")
    .action(remove);
}

async function remove(args: string[], options: ScopeOptions): Promise<void> {
  const { workspace, key } = splitKey(args, options);
  await withAdmin(options, async (admin) => {
    const id = workspace && (await admin.resolve(workspace));
    await admin.deleteSecret(key, id);
    if (options.json) printJson({ status: "deleted", key, workspace_id: id ?? null });
    else remark(`Removed ${key} from ${describeScope(workspace)}.`);
  });
}
