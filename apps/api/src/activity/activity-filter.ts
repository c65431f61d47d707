import { activity } from "@flotilla/db";
import type { ActivityQuery } from "@flotilla/protocol";
import { and, eq, isNotNull, isNull, lt, type SQL, sql } from "drizzle-orm";

const LONGEST_LOOKBACK_SECS = 30 * 24 * 3600;

/** An RFC 3339 time in microseconds, rounded up so that "strictly older" holds for finer fractions too. */
function microseconds(time: string): number {
  const fraction = /\.(\d+)/.exec(time)?.[1] ?? "";
  const whole = Date.parse(time.replace(/\.\d+/, "")) * 1000;
  return whole + Number(fraction.slice(0, 6).padEnd(6, "0")) + (/[1-9]/.test(fraction.slice(6)) ? 1 : 0);
}

/** The filters of a query, but for the cursor and the peer. */
export function filtersOf(query: ActivityQuery): SQL | undefined {
  const lookback = query.since_secs && Math.min(query.since_secs, LONGEST_LOOKBACK_SECS);
  const fromPerson = and(isNull(activity.sourceId), sql`coalesce(${activity.kind}, 'canvas_user') = 'canvas_user'`);
  return and(
    query.type ? eq(activity.activityType, query.type) : undefined,
    query.source && (query.source === "canvas" ? fromPerson : isNotNull(activity.sourceId)),
    lookback
      ? sql`${activity.seq} >= (select ((extract(epoch from now()) - ${lookback}) * 1000000)::bigint)`
      : undefined,
    query.before_ts ? lt(activity.seq, microseconds(query.before_ts)) : undefined,
  );
}

/** The ways that a row can involve a peer. Each has an index of its own, which one `or` would not use in order. */
export function peerBranches(workspaceId: string, peerId: string | undefined): (SQL | undefined)[] {
  if (!peerId) return [undefined];
  return [activity.sourceId, activity.targetId].map((column) =>
    and(eq(column, peerId), peerId === workspaceId ? undefined : sql`${column} <> ${activity.workspaceId}`),
  );
}
