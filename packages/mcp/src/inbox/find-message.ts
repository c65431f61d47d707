import { randomUUID } from "node:crypto";
import { isUuid } from "@flotilla/protocol";
import { type Agent, ApiError, type InboxMessage, type Lease } from "@flotilla/sdk";
import type { Seat } from "../context.ts";
import { MOST_LISTED } from "./mailbox.ts";

/** A message that is still in an inbox, by its activity's id or its task's. */
export async function findWaiting(
  seats: Seat[],
  id: string,
): Promise<{ seat: Seat; message: InboxMessage } | undefined> {
  const failures: unknown[] = [];
  for (const seat of seats) {
    const messages = await seat.mailbox.list(MOST_LISTED).catch((error: unknown) => void failures.push(error));
    const message = messages?.find(({ activity_id, task_id }) => id === activity_id || id === task_id);
    if (message) return { seat, message };
  }
  // One workspace that has lost its token must not stop the others.
  if (failures.length === seats.length) throw failures[0];
  return undefined;
}

/**
 * What to reply on for a message that has left the inbox, as when a reply is sent again. The lease is made up, so that
 * the server takes the reply as a repeat and never as the answer to a later message of the same task.
 */
export async function pastLease(agent: Agent, id: string): Promise<Lease> {
  return { task_id: (await taskOfRow(agent, id)) ?? id, lease_id: randomUUID() };
}

/** Whether the log of one of the workspaces knows this message. */
export async function wasReceived(seats: Seat[], id: string): Promise<boolean> {
  const reads = await Promise.allSettled(seats.map(({ agent }) => taskOfRow(agent, id)));
  return reads.some((read) => read.status === "fulfilled" && read.value !== undefined);
}

/** No route reads one row of the log, but the row after it says where it is. */
async function taskOfRow(agent: Agent, id: string): Promise<string | undefined> {
  if (!isUuid(id)) return undefined;
  try {
    const [following] = await agent.activity({ since_id: id, limit: 1 });
    const rows = await agent.activity({ before_ts: following?.created_at, limit: 10 });
    return rows.find((row) => row.id === id)?.task_id;
  } catch (error) {
    if (error instanceof ApiError && error.code === "cursor_gone") return undefined;
    throw error;
  }
}
