import type { Schedule, ScheduleRun } from "@flotilla/protocol";
import type { Command } from "commander";
import { printJson } from "../../output/print.ts";
import { type Columns, printTable, shortTime } from "../../output/table.ts";
import { excerpt } from "../../output/wording.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";
import { scheduleCommand } from "./one-schedule.ts";

const runColumns: Columns<ScheduleRun> = {
  TIME: (run) => shortTime(run.timestamp),
  STATUS: (run) => run.status,
  TASK: (run) => run.task_id,
  STATE: (run) => run.task_state,
  TOOK: (run) => (run.duration_ms === null ? undefined : `${(run.duration_ms / 1000).toFixed(1)}s`),
  REASON: (run) => excerpt(run.error_detail, 100),
};

export function addList(parent: Command): void {
  adminCommand(parent, "list", "list a workspace's schedules, oldest first", "flotilla schedule list Scout")
    .alias("ls")
    .argument("<workspace>", "its id or name")
    .action(list);
}

function list(workspace: string, options: AdminOptions): Promise<void> {
  return withAdmin(options, async (admin) => {
    const schedules = await admin.schedules.list(workspace);
    if (options.json) return printJson(schedules);
    const { describeTiming } = await import("@flotilla/cron");
    const columns: Columns<Schedule> = {
      ID: (schedule) => schedule.id,
      NAME: (schedule) => schedule.name || schedule.routine_id,
      WHEN: describeTiming,
      NEXT: (schedule) => shortTime(schedule.next_run_at) ?? "off",
      LAST: (schedule) => schedule.last_status,
      PROMPT: (schedule) => excerpt(schedule.prompt, 40),
    };
    printTable(schedules, columns, `${workspace} has no schedules.`);
  });
}

export function addHistory(parent: Command): void {
  scheduleCommand(
    parent,
    "history",
    "list its latest runs and skips, newest first",
    "flotilla schedule history Scout News",
  ).action((workspace: string, schedule: string, options: AdminOptions) =>
    withAdmin(options, async (admin) => {
      const runs = await admin.schedules.history(workspace, schedule);
      if (options.json) printJson(runs);
      else printTable(runs, runColumns, "It has not run yet.");
    }),
  );
}
