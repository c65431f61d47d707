import { activity, alertDeliveries, delegations, events, schedules, storedValues, tasks } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { and, type Column, isNull, type SQL, sql } from "drizzle-orm";
import { drainByOrg } from "../background/drain-by-org.ts";
import { isSpent } from "../schedules/store.ts";
import type { Services } from "../services.ts";
import { anyOf } from "../workspaces/conditions.ts";

// A short retention must not take a result away before its sender has come for it.
const ENDED_TASKS_KEPT_AT_LEAST_SECS = 3600;
const EVENTS_KEPT_AT_LEAST_SECS = 30 * 24 * 3600;

const olderThan = (column: Column, secs: number): SQL => sql`${column} < now() - make_interval(secs => ${secs})`;

/** Deletes what is past its retention. A message that its agent has not been given waits until its task ends. */
export async function prune({ db, config }: Services): Promise<void> {
  const retention = config.activityRetentionSecs;
  const handedOver = sql`not exists (select from tasks t where t.id = ${activity.taskId} and t.state = 'submitted')`;
  const expired = [
    [activity, and(olderThan(activity.createdAt, retention), handedOver)],
    [tasks, olderThan(tasks.endedAt, Math.max(retention, ENDED_TASKS_KEPT_AT_LEAST_SECS))],
    [delegations, olderThan(delegations.endedAt, Math.max(retention, ENDED_TASKS_KEPT_AT_LEAST_SECS))],
    [alertDeliveries, olderThan(alertDeliveries.endedAt, Math.max(retention, ENDED_TASKS_KEPT_AT_LEAST_SECS))],
    [storedValues, olderThan(storedValues.expiresAt, 0)],
    // A reminder is kept for as long as its task can wait in an inbox, since its agent may then follow it up.
    [schedules, and(isSpent, olderThan(schedules.lastRunAt, Math.max(retention, limits.inboxDeadlineSecs)))],
    // One that was only recorded has no task to end it.
    [
      delegations,
      and(
        isNull(delegations.endedAt),
        isNull(delegations.taskId),
        olderThan(delegations.createdAt, Math.max(retention, limits.inboxDeadlineSecs)),
      ),
    ],
    [events, olderThan(events.createdAt, Math.max(retention, EVENTS_KEPT_AT_LEAST_SECS))],
  ] as const;
  for (const [table, where] of expired) {
    await drainByOrg(
      db,
      table,
      where,
      async (tx, _orgId, ids) => (await tx.delete(table).where(anyOf(table.id, ids))).count,
    );
  }
}
