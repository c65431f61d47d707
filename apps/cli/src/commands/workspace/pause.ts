import type { Command } from "commander";
import { printJson, remark } from "../../output/print.ts";
import { counted } from "../../output/wording.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

export function addPause(workspace: Command): void {
  adminCommand(workspace, "pause", "stop a workspace and its descendants", "flotilla workspace pause Scout")
    .argument("<workspace>", "its id or name")
    .action((idOrName: string, options: AdminOptions) =>
      withAdmin(options, async (admin) => {
        const count = await admin.pause(idOrName);
        if (options.json) printJson({ status: "paused", paused_count: count });
        else remark(`Paused ${counted(count, "workspace")}.`);
      }),
    );
}

export function addResume(workspace: Command): void {
  adminCommand(workspace, "resume", "let a paused workspace work again", "flotilla workspace resume Scout")
    .argument("<workspace>", "its id or name")
    .action((idOrName: string, options: AdminOptions) =>
      withAdmin(options, async (admin) => {
        const count = await admin.resume(idOrName);
        if (options.json) printJson({ status: "provisioning", resumed_count: count });
        else remark(`Resumed ${counted(count, "workspace")}. Start any agent that the pause ended.`);
      }),
    );
}
