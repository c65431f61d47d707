import { tasks, workspaces } from "@flotilla/db";
import { limits, type TaskStats, type TaskStatsQuery } from "@flotilla/protocol";
import { and, eq, notInArray, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { isEnrolling } from "../workspaces/conditions.ts";

const windows: Record<TaskStatsQuery["window"], { bucketSecs: number; count: number }> = {
  hour: { bucketSecs: 60, count: 60 },
  day: { bucketSecs: 1800, count: 48 },
  week: { bucketSecs: 3 * 3600, count: 56 },
};

/** Times are Unix seconds. */
type Figures = {
  start: number;
  counts: Record<string, number> | null;
  median_ms: number | null;
  partial_before: number | null;
};

const timestamp = (secs: number): string => new Date(secs * 1000).toISOString();

/** Reads only the newest tasks, along an index, so that the cost does not grow with a busy org's history. */
export const readTaskStats = (ctx: Ctx, query: TaskStatsQuery): Promise<TaskStats> =>
  ctx.inOrg(async (tx) => {
    const { bucketSecs, count } = windows[query.window];
    const enrolling = tx
      .select({ id: workspaces.id })
      .from(workspaces)
      .where(and(eq(workspaces.orgId, ctx.orgId), isEnrolling()));
    const visible = and(
      eq(tasks.orgId, ctx.orgId),
      query.workspace_id ? eq(tasks.targetId, query.workspace_id) : undefined,
      ctx.isAdmin ? undefined : notInArray(tasks.targetId, enrolling),
    );
    const [row] = await tx.execute<{ figures: string }>(sql`
      with span as (
        select to_timestamp((floor(extract(epoch from now()) / ${bucketSecs}::int) - ${count - 1}::int) * ${bucketSecs}::int) as start
      ), newest as (
        select state, kind, created_at, ended_at from ${tasks} where ${visible} order by seq desc limit ${limits.taskStatsRows}
      ), ended as (
        select state, ended_at - created_at as took, floor(extract(epoch from ended_at - start) / ${bucketSecs}::int)::int as bucket
        from newest, span where ended_at >= start and kind <> 'result'
      )
      select json_build_object(
        'start', extract(epoch from start),
        'counts', (select json_object_agg(bucket || ' ' || state, n) from (select bucket, state, count(*) as n from ended group by 1, 2) groups),
        'median_ms', (select round(extract(epoch from percentile_disc(0.5) within group (order by took)) * 1000) from ended where state = 'completed'),
        'partial_before', (select extract(epoch from min(created_at)) from newest having count(*) = ${limits.taskStatsRows} and min(created_at) > start)
      )::text as figures from span`);
    const { start, counts, median_ms, partial_before }: Figures = JSON.parse(row?.figures ?? "");
    return {
      bucket_secs: bucketSecs,
      buckets: Array.from({ length: count }, (_, index) => {
        const ended = (state: string): number => counts?.[`${index} ${state}`] ?? 0;
        return {
          start: timestamp(start + index * bucketSecs),
          completed: ended("completed"),
          failed: ended("failed"),
          rejected: ended("rejected"),
          canceled: ended("canceled"),
        };
      }),
      median_ms,
      partial_before: partial_before === null ? null : timestamp(partial_before),
    };
  });
