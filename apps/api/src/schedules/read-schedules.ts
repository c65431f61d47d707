import { scheduleRuns, schedules, type Tx, tasks } from "@flotilla/db";
import { isUuid, limits, type Schedule, type ScheduleRun } from "@flotilla/protocol";
import { and, desc, eq, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";
import { durationMsSql } from "./history-steps.ts";
import { type ScheduleRecord, settingsOf } from "./settings.ts";
import { readSchedules } from "./store.ts";

export interface ScheduleKey {
  /** The workspace's. */
  id: string;
  scheduleId: string;
}

export const scheduleNotFound = (): AppError => new AppError("not_found", "schedule not found");

/** A run that waits for its agent is the next one. */
export const nextRunOf = (row: ScheduleRecord): Date | null => row.nextRunAt ?? row.waitingSince;

const scheduleView = (row: ScheduleRecord): Schedule => ({
  id: row.id,
  workspace_id: row.workspaceId,
  ...settingsOf(row),
  enabled: nextRunOf(row) !== null,
  last_run_at: row.lastRunAt?.toISOString() ?? null,
  next_run_at: nextRunOf(row)?.toISOString() ?? null,
  run_count: row.runCount,
  last_status: row.lastStatus,
  last_error: row.lastError,
  source: row.routineId === null ? "runtime" : "template",
  routine_id: row.routineId,
  made_by: row.madeBy,
  chain_depth: row.chainDepth,
  created_at: row.createdAt.toISOString(),
  updated_at: row.updatedAt.toISOString(),
});

/** One of a workspace's schedules, or 404. With `lock`, it cannot fire or change until the transaction ends. */
export async function findSchedule(tx: Tx, { id, scheduleId }: ScheduleKey, lock = false): Promise<ScheduleRecord> {
  if (!isUuid(scheduleId)) throw scheduleNotFound();
  const query = tx
    .select()
    .from(schedules)
    .where(and(eq(schedules.id, scheduleId), eq(schedules.workspaceId, id)));
  const [row] = await (lock ? query.for("no key update") : query);
  if (!row) throw scheduleNotFound();
  return row;
}

export const listSchedules = (ctx: Ctx, id: string): Promise<Schedule[]> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, id);
    return (await readSchedules(tx, [id])).map(scheduleView);
  });

export const readHistory = (ctx: Ctx, key: ScheduleKey): Promise<ScheduleRun[]> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, key.id);
    const { id } = await findSchedule(tx, key);
    const rows = await tx
      .select({
        run: scheduleRuns,
        durationMs: sql<number | null>`${sql.raw(durationMsSql("schedule_runs"))}`,
        taskState: sql<ScheduleRun["task_state"]>`(select t.state from ${tasks} t where t.id = schedule_runs.task_id)`,
      })
      .from(scheduleRuns)
      .where(eq(scheduleRuns.scheduleId, id))
      .orderBy(desc(scheduleRuns.entry))
      .limit(limits.scheduleHistoryEntries);
    return rows.map(({ run, durationMs, taskState }) => ({
      timestamp: run.startedAt.toISOString(),
      duration_ms: durationMs,
      status: run.status,
      error_detail: run.error,
      request: JSON.parse(run.request),
      task_id: run.taskId,
      task_state: taskState,
    }));
  });
