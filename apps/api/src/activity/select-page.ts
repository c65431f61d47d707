import { activity, type Tx, workspaces } from "@flotilla/db";
import { isUuid } from "@flotilla/protocol";
import { and, asc, desc, eq, inArray, type SQL, sql } from "drizzle-orm";
import { union } from "drizzle-orm/pg-core";
import { AppError } from "../errors.ts";
import type { ActivityRecord } from "./activity-view.ts";

export type Order = "asc" | "desc";

export interface RowSize {
  seq: number;
  bytes: number;
}

/** The position of a cursor in the log. */
export async function resolveCursor(
  tx: Tx,
  workspaceId: string,
  sinceId: string | undefined,
): Promise<number | undefined> {
  if (!sinceId) return undefined;
  const named = and(eq(activity.id, sinceId), eq(activity.workspaceId, workspaceId));
  const [row] = isUuid(sinceId) ? await tx.select({ seq: activity.seq }).from(activity).where(named) : [];
  if (!row)
    throw new AppError("cursor_gone", "since_id is not a row of this log, or was pruned; read again without it");
  return row.seq;
}

/** The first `limit` rows that match either branch, without their bodies, which may be megabytes each. */
export async function findRows(
  tx: Tx,
  workspaceId: string,
  branches: (SQL | undefined)[],
  order: Order,
  limit: number,
): Promise<RowSize[]> {
  const bytes = sql<number>`coalesce(octet_length(${activity.requestBody}), 0) + coalesce(octet_length(${activity.responseBody}), 0)
    + coalesce(octet_length(${activity.summary}), 0) + coalesce(octet_length(${activity.errorDetail}), 0)`;
  const direction = order === "asc" ? asc : desc;
  const leading = (branch: SQL | undefined) =>
    tx
      .select({ seq: activity.seq, bytes: bytes.as("bytes") })
      .from(activity)
      .where(and(eq(activity.workspaceId, workspaceId), branch))
      .orderBy(direction(activity.seq))
      .limit(limit);
  // One statement, so that both branches see the same commits and a cursor skips nothing.
  const [first, second] = branches;
  return second ? union(leading(first), leading(second)).orderBy(direction(sql`seq`)).limit(limit) : leading(first);
}

/** Loads the leading rows that fit `maxBytes`, and always the first, keeping their order. */
export async function loadRows(
  tx: Tx,
  workspaceId: string,
  rows: RowSize[],
  maxBytes: number,
): Promise<ActivityRecord[]> {
  let total = 0;
  const seqs = rows
    .filter((row, index) => {
      total += row.bytes;
      return index === 0 || total < maxBytes;
    })
    .map((row) => row.seq);
  if (seqs.length === 0) return [];
  const records = await tx
    .select({ row: activity, peer: { name: workspaces.name, role: workspaces.role } })
    .from(activity)
    .leftJoin(workspaces, eq(workspaces.id, activity.sourceId))
    .where(and(eq(activity.workspaceId, workspaceId), inArray(activity.seq, seqs)));
  const bySeq = new Map(records.map((record) => [record.row.seq, record]));
  return seqs.flatMap((seq) => bySeq.get(seq) ?? []);
}
