import type { Command } from "commander";
import { print, printJson, remark } from "../../output/print.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

export function addCancel(tasks: Command): void {
  adminCommand(tasks, "cancel", "end a task, and tell its agent", "flotilla tasks cancel <id>")
    .argument("<id>", "the task's id, or the start of it")
    .action((id: string, options: AdminOptions) =>
      withAdmin(options, async (admin) => {
        const task = await admin.cancelTask(await admin.resolveTask(id));
        if (options.json) printJson(task);
        else remark(`Canceled task ${task.id}.`);
      }),
    );
}

export function addRetry(tasks: Command): void {
  adminCommand(
    tasks,
    "retry",
    "send a task that did not complete again, and print the new id",
    "flotilla tasks retry <id>",
  )
    .argument("<id>", "the id of a failed, canceled or rejected task, or the start of it")
    .action((id: string, options: AdminOptions) =>
      withAdmin(options, async (admin) => {
        const task = await admin.retryTask(await admin.resolveTask(id));
        if (options.json) printJson(task);
        else print(task.id);
      }),
    );
}
