import type { Command } from "commander";
import { print, printJson, remark } from "../../output/print.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";
import { scheduleCommand } from "./one-schedule.ts";

export function addRemove(parent: Command): void {
  scheduleCommand(parent, "remove", "delete a schedule and its history", "flotilla schedule remove Scout News")
    .aliases(["rm", "delete"])
    .action((workspace: string, schedule: string, options: AdminOptions) =>
      withAdmin(options, async (admin) => {
        await admin.schedules.remove(workspace, schedule);
        if (options.json) printJson({ status: "deleted" });
        else remark(`Removed ${schedule}.`);
      }),
    );
}

export function addRun(parent: Command): void {
  scheduleCommand(
    parent,
    "run",
    "send its prompt now, and print the task's id",
    "flotilla schedule run Scout News",
  ).action((workspace: string, schedule: string, options: AdminOptions) =>
    withAdmin(options, async (admin) => {
      const fired = await admin.schedules.run(workspace, schedule);
      if (options.json) printJson(fired);
      else print(fired.task_id);
    }),
  );
}
