import { limits } from "@flotilla/protocol";
import type { Command } from "commander";
import { readHidden } from "../../input/stdin.ts";
import { printable, printJson, remark } from "../../output/print.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { withAdmin } from "../../platform/with-admin.ts";
import { describeScope, type ScopeOptions, splitKey, withScopeOptions } from "./scope.ts";

export function addSet(secret: Command): void {
  const command = adminCommand(
    secret,
    "set",
    "set a secret, with its value from standard input or a hidden prompt",
    "flotilla secret set Scout API_KEY",
    "flotilla secret set --global DEPLOY_KEY < key.pem",
  );
  withScopeOptions(command).usage("[options] <workspace | --global> <name>").argument("[arguments...]").action(set);
}

async function set(args: string[], options: ScopeOptions): Promise<void> {
  const { workspace, key } = splitKey(args, options);
  await withAdmin(options, async (admin) => {
    // Before the prompt, so that nobody types a value for a workspace that is not there.
    const id = workspace && (await admin.resolve(workspace));
    // The server applies the exact limit. This leaves room for UTF-16.
    const value = await readHidden(`Value of ${printable(key)}: `, 4 * limits.secretBytes);
    if (value === "") throw new Error("the value is empty, so nothing was set: type it at the prompt, or pipe it in");
    await admin.setSecret(key, value, id);
    if (options.json) printJson({ status: "saved", key, workspace_id: id ?? null });
    else remark(`Set ${key} for ${describeScope(workspace)}.`);
  });
}
