import { ApiError } from "@flotilla/sdk";
import type { Command } from "commander";
import { confirm } from "../../input/stdin.ts";
import { printable, printJson, remark } from "../../output/print.ts";
import { counted } from "../../output/wording.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

interface Options extends AdminOptions {
  recursive?: boolean;
  purge?: boolean;
  yes?: boolean;
}

export function addRemove(workspace: Command): void {
  adminCommand(
    workspace,
    "rm",
    "remove a workspace for good, and revoke its tokens",
    "flotilla workspace rm Scout",
    "flotilla workspace rm Lead --recursive --purge --yes",
  )
    .aliases(["remove", "delete"])
    .argument("<workspace>", "its id or name")
    .option("-r, --recursive", "remove its descendants too")
    .option("--purge", "also erase its log, tasks, secrets and memories")
    .option("-y, --yes", "do not ask, even on a terminal")
    .action(remove);
}

function remove(workspace: string, options: Options): Promise<void> {
  const { recursive, purge, yes } = options;
  return withAdmin(options, async (admin) => {
    const id = await admin.resolve(workspace);
    const question = `Remove ${printable(workspace)}${recursive ? " and its descendants" : ""} for good?`;
    if (process.stdin.isTTY && !yes && !(await confirm(question))) throw new Error("nothing was removed");

    const descendants = await admin.removeWorkspace(id, { withChildren: recursive, purge }).catch((error: unknown) => {
      const hasChildren = error instanceof ApiError && error.status === 409 && !recursive;
      throw hasChildren
        ? new Error(`${workspace} has children: move them, or add --recursive to remove them too`)
        : error;
    });
    if (options.json) printJson({ status: "removed", id, cascade_deleted: descendants });
    else remark(`Removed ${workspace}${descendants > 0 ? ` and ${counted(descendants, "descendant")}` : ""}.`);
  });
}
