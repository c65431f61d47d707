import { schedules, type Tx } from "@flotilla/db";
import { cleanJsonText, limits, type Schedule } from "@flotilla/protocol";
import { and, asc, count, eq, gt, isNotNull, type SQL, sql } from "drizzle-orm";
import { AppError } from "../errors.ts";
import { ring } from "../events/doorbell.ts";
import { orderedId } from "../tasks/ordered-id.ts";
import { anyOf } from "../workspaces/conditions.ts";
import {
  movesNextRun,
  nextRunsFrom,
  type ScheduleRecord,
  type ScheduleSpec,
  settingsFrom,
  settingsOf,
} from "./settings.ts";

// Each function takes any number of schedules in a few statements. Its caller holds a lock that keeps their workspaces
// from being removed: the org's, or their own.

export interface NewSchedule {
  id?: string;
  workspaceId: string;
  spec: ScheduleSpec;
  routineId?: string;
  madeBy?: Schedule["made_by"];
  chainDepth?: number;
}

export interface ScheduleChange {
  id: string;
  spec: ScheduleSpec;
  /** Without it, the key stays. */
  routineId?: string;
}

const SETTINGS = sql.raw("name, cron_expr, interval_secs, run_at, timezone, prompt, enabled, max_chain");

/** A reminder that has fired, and that no file would bring back. */
export const isSpent = sql`(${schedules.runAt} is not null and ${schedules.nextRunAt} is null and ${schedules.routineId} is null
  and ${schedules.waitingSince} is null and ${schedules.lastRunAt} >= ${schedules.runAt})`;

const asRows = (rows: object[]): SQL =>
  sql`json_populate_recordset(null::schedules, ${cleanJsonText(JSON.stringify(rows))}::text::json)`;

/** Replicas' clocks may differ, so every time of a schedule comes from this one. */
export async function databaseNow(tx: Tx): Promise<Date> {
  const [row] = await tx.execute(sql`select floor(extract(epoch from clock_timestamp()) * 1000)::float8 as ms`);
  return new Date(Number(row?.ms));
}

const announce = (tx: Tx, org: string, changed: { workspaceId: string }[]): Promise<void> =>
  ring(
    tx,
    [...new Set(changed.map((row) => row.workspaceId))].map((workspace) => ({ kind: "schedules", org, workspace })),
  );

/** The schedules of these workspaces, oldest first. */
export const readSchedules = (tx: Tx, workspaceIds: string[], only?: SQL): Promise<ScheduleRecord[]> =>
  tx
    .select()
    .from(schedules)
    .where(and(anyOf(schedules.workspaceId, workspaceIds), only))
    .orderBy(asc(schedules.seq));

/** Those of them that a fleet's files made. */
export const readRoutines = (tx: Tx, workspaceIds: string[]): Promise<ScheduleRecord[]> =>
  readSchedules(tx, workspaceIds, isNotNull(schedules.routineId));

/** A reminder whose time has passed is stored, and never runs. */
export async function insertSchedules(
  tx: Tx,
  orgId: string,
  added: NewSchedule[],
  now?: Date,
): Promise<{ id: string; next_run_at: Date | null }[]> {
  if (added.length === 0) return [];
  const nextRun = nextRunsFrom(now ?? (await databaseNow(tx)));
  const rows = added.map(({ id = orderedId(), workspaceId, spec, routineId, madeBy = "admin", chainDepth = 0 }) => {
    const settings = settingsFrom(spec);
    const origin = { workspace_id: workspaceId, routine_id: routineId, made_by: madeBy, chain_depth: chainDepth };
    return { id, ...origin, ...settings, next_run_at: settings.enabled ? nextRun(settings) : null };
  });
  const columns = sql`id, workspace_id, routine_id, made_by, chain_depth, next_run_at, ${SETTINGS}`;
  await tx.execute(
    sql`insert into schedules (org_id, ${columns}) select ${orgId}::uuid, ${columns} from ${asRows(rows)}`,
  );
  await keepWithinLimit(tx, [...new Set(added.map((each) => each.workspaceId))]);
  await announce(tx, orgId, added);
  return rows.map(({ id, next_run_at }) => ({ id, next_run_at }));
}

/** Spent reminders make room, oldest first. */
async function keepWithinLimit(tx: Tx, workspaceIds: string[]): Promise<void> {
  const crowded = await tx
    .select({ id: schedules.workspaceId, held: count() })
    .from(schedules)
    .where(anyOf(schedules.workspaceId, workspaceIds))
    .groupBy(schedules.workspaceId)
    .having(gt(count(), limits.schedulesPerWorkspace));
  for (const { id, held } of crowded) {
    const excess = held - limits.schedulesPerWorkspace;
    const oldest = tx
      .select({ id: schedules.id })
      .from(schedules)
      .where(and(eq(schedules.workspaceId, id), isSpent))
      .orderBy(asc(schedules.lastRunAt))
      .limit(excess);
    const dropped = await tx.delete(schedules).where(sql`${schedules.id} in ${oldest}`);
    if (dropped.count < excess)
      throw new AppError(
        "limit_reached",
        `a workspace can have ${limits.schedulesPerWorkspace} schedules; remove one first`,
      );
  }
}

/** Replaces all settings. The next run stays unless the timing or `enabled` changes, and then it counts from now. */
export async function updateSchedules(tx: Tx, orgId: string, changes: ScheduleChange[], now?: Date): Promise<void> {
  if (changes.length === 0) return;
  const byId = new Map(changes.map((change) => [change.id, change]));
  const current = await tx
    .select()
    .from(schedules)
    .where(anyOf(schedules.id, [...byId.keys()]))
    .orderBy(asc(schedules.id))
    .for("no key update");
  const nextRun = nextRunsFrom(now ?? (await databaseNow(tx)));
  const rows = current.map((row) => {
    const { spec, routineId = row.routineId } = byId.get(row.id) as ScheduleChange;
    const settings = settingsFrom(spec);
    const clock = movesNextRun(settingsOf(row), settings)
      ? { next_run_at: settings.enabled ? nextRun(settings) : null }
      : { next_run_at: row.nextRunAt, waiting_since: row.waitingSince, recheck_at: row.recheckAt };
    return { id: row.id, routine_id: routineId, ...settings, ...clock };
  });
  const columns = sql`routine_id, next_run_at, waiting_since, recheck_at, ${SETTINGS}`;
  await tx.execute(sql`
    update schedules s set (${columns}) = (select ${columns} from (select edit.*) edited),
      revision = s.revision + 1, updated_at = now()
    from ${asRows(rows)} edit where s.id = edit.id`);
  await announce(tx, orgId, current);
}

/** Their history goes with them. Tasks that they have made go on. */
export async function deleteSchedules(tx: Tx, orgId: string, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const gone = await tx
    .delete(schedules)
    .where(anyOf(schedules.id, ids))
    .returning({ workspaceId: schedules.workspaceId });
  await announce(tx, orgId, gone);
}

/** For workspaces that are being removed, and whose feeds the caller holds: a firing is then over, or will see this. */
export async function stopSchedules(tx: Tx, workspaceIds: string[]): Promise<void> {
  await tx
    .update(schedules)
    .set({
      enabled: false,
      nextRunAt: null,
      waitingSince: null,
      recheckAt: null,
      revision: sql`${schedules.revision} + 1`,
    })
    .where(anyOf(schedules.workspaceId, workspaceIds));
}
