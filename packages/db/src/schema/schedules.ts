import type { Schedule, ScheduleRun } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  unique,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { createdAt, instant } from "./columns.ts";
import { systemReadPolicy, tenantPolicy } from "./policies.ts";
import { workspaceKey } from "./workspaces.ts";

const tally = () => bigint({ mode: "number" }).notNull().default(0);

export const schedules = pgTable(
  "schedules",
  {
    id: uuid().primaryKey(),
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    /** Its key in the fleet's files. Null unless it was made from those. */
    routineId: text(),
    madeBy: text().$type<Schedule["made_by"]>().notNull(),
    chainDepth: integer().notNull(),

    name: text().notNull(),
    /** Exactly one of these three is set. An unused expression is empty. */
    cronExpr: text().notNull(),
    intervalSecs: integer(),
    runAt: instant(),
    timezone: text().notNull(),
    prompt: text().notNull(),
    /** As it was set. A reminder that has fired keeps it, and has no next run. */
    enabled: boolean().notNull(),
    maxChain: integer().notNull(),

    /** Rises with each edit and each turn of the sweep. A turn names the one it read, so only one replica's counts. */
    revision: tally(),
    nextRunAt: instant(),
    /** Set together, while a run that is due waits for its agent. */
    waitingSince: instant(),
    recheckAt: instant(),
    mayFollowUp: boolean().notNull().default(false),

    lastTaskId: uuid(),
    lastRunAt: instant(),
    runCount: tally(),
    lastStatus: text().$type<Schedule["last_status"]>().notNull().default(""),
    lastError: text().notNull().default(""),
    /** The number of its newest history entry. */
    lastEntry: tally(),
    /** These three count what has happened in a row. */
    emptyAnswers: tally(),
    skips: tally(),
    waitsLost: tally(),
    skipLoggedAt: instant(),

    createdAt: createdAt(),
    updatedAt: createdAt(),
  },
  (t) => [
    workspaceKey("schedules_workspace", t),
    unique("schedules_in_org").on(t.id, t.orgId),
    index("schedules_by_workspace").on(t.workspaceId, t.seq),
    uniqueIndex("schedules_by_routine").on(t.workspaceId, t.routineId).where(sql`routine_id is not null`),
    index("schedules_due").on(sql`least(next_run_at, recheck_at)`),
    index("schedules_due_in_org").on(t.orgId, sql`least(next_run_at, recheck_at)`),
    index("schedules_spent")
      .on(t.lastRunAt)
      .where(sql`run_at is not null and next_run_at is null and routine_id is null`),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);

/** A schedule's history: its newest entries, and older ones for as long as their tasks go on. */
export const scheduleRuns = pgTable(
  "schedule_runs",
  {
    orgId: uuid().notNull(),
    scheduleId: uuid().notNull(),
    entry: bigint({ mode: "number" }).notNull(),
    taskId: uuid(),
    status: text().$type<ScheduleRun["status"]>().notNull(),
    error: text().notNull(),
    /** What the schedule said at the time, as JSON text. */
    request: text().notNull(),
    startedAt: createdAt(),
    endedAt: instant(),
  },
  (t) => [
    primaryKey({ name: "schedule_runs_pkey", columns: [t.scheduleId, t.entry] }),
    foreignKey({
      name: "schedule_runs_schedule",
      columns: [t.scheduleId, t.orgId],
      foreignColumns: [schedules.id, schedules.orgId],
    }).onDelete("cascade"),
    index("schedule_runs_open").on(t.taskId).where(sql`ended_at is null`),
    tenantPolicy(),
  ],
);
