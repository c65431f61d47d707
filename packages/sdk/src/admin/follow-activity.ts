import { setTimeout as sleep } from "node:timers/promises";
import type { Activity } from "@flotilla/protocol";
import { ApiError } from "../errors.ts";
import { backOff, isTransient } from "../http/backoff.ts";
import type { HttpClient } from "../http/client.ts";

const POLL_MS = 500;
const PAGE_ROWS = 500;
// Past this, a longer outage does not make the wait between tries longer.
const MOST_COUNTED_FAILURES = 4;

export interface FollowOptions {
  /** The last row already seen. Without it, the log is read from its start. */
  after?: Pick<Activity, "id" | "created_at">;
  /** Ends the iteration. */
  signal?: AbortSignal;
  /** Called once at the start of each outage. */
  onOutage?(error: unknown): void;
}

export async function* followActivity(
  http: HttpClient,
  workspaceId: string,
  { after, signal, onOutage }: FollowOptions,
): AsyncGenerator<Activity> {
  let cursor = after?.id;
  let seenUntil = after?.created_at ?? "";
  for (let failures = 0; !signal?.aborted; ) {
    let rows: Activity[];
    try {
      const query = { since_id: cursor, order: "asc", limit: PAGE_ROWS };
      rows = await http.request("GET", `/workspaces/${workspaceId}/activity`, { query, signal, retrySecs: 0 });
      failures = 0;
    } catch (error) {
      if (signal?.aborted) return;
      if (cursor && error instanceof ApiError && error.status === 410) {
        cursor = undefined;
        continue;
      }
      if (!isTransient(error)) throw error;
      if (failures++ === 0) onOutage?.(error);
      await backOff(Math.min(failures, MOST_COUNTED_FAILURES), error, signal).catch(() => {});
      continue;
    }
    for (const row of rows) {
      cursor = row.id;
      // Pruning spares undelivered messages, so a fresh start can meet rows from before the lost cursor.
      if (row.created_at <= seenUntil) continue;
      seenUntil = row.created_at;
      yield row;
    }
    if (rows.length === 0) await sleep(POLL_MS, undefined, { signal }).catch(() => {});
  }
}
