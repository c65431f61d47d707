import { type Activity, requestParts, type Task } from "@flotilla/protocol";
import { isNotify } from "../activity/describe-row.ts";
import { dig, stateIn } from "./answer.ts";
import type { Part } from "./content.ts";
import type { LiveTask } from "./live-task.ts";

/** A message sent from this page. It stands in for its log row until that arrives. */
export interface Outgoing {
  messageId: string;
  parts: Part[];
  sentAt: string;
  contextId?: string;
  /** Once the server has stored it. */
  taskId?: string;
  failure?: string;
}

export interface ChatSources {
  workspaceId: string;
  /** Oldest first. */
  rows: readonly Activity[];
  /** Newest first. */
  tasks: readonly Task[];
  live: ReadonlyMap<string, LiveTask>;
  outbox: readonly Outgoing[];
}

/** One message of the person's, with the row that answers it. */
export interface Turn extends Outgoing {
  row?: Activity;
  answer?: Activity;
  /** Only this page knows of it so far, so its time is by the browser's clock. */
  local?: true;
}

const messageIn = (row: Activity): unknown => dig(row.request_body, "params", "message");

/** A retry repeats its message's id in another task, so only the pair names a message. */
export const isRowOf = (row: Activity, sent: Outgoing): boolean =>
  dig(messageIn(row), "messageId") === sent.messageId && (!sent.taskId || row.task_id === sent.taskId);

function turnOf(row: Activity, task: Task | undefined): Turn {
  const message = messageIn(row);
  const contextId = dig(message, "contextId");
  // A push is logged when it ends, and its row can hold a receipt in place of an answer.
  const began = new Date(Date.parse(row.created_at) - (row.duration_ms ?? 0)).toISOString();
  const isReceipt = ["submitted", "working"].includes(stateIn(row.response_body) ?? "");
  return {
    messageId: String(dig(message, "messageId") ?? row.id),
    parts: requestParts(row.request_body),
    sentAt: task && !dig(message, "taskId") ? task.created_at : began,
    contextId: task?.context_id ?? (typeof contextId === "string" ? contextId : undefined),
    taskId: row.task_id,
    row,
    answer: row.response_body != null && row.status !== "error" && !isReceipt ? row : undefined,
  };
}

/** Each message once, from the log, else from its open task, else from the outbox; and what the agent said unasked. */
export function turnsOf({ rows, tasks, live, outbox }: ChatSources): { turns: Turn[]; remarks: Activity[] } {
  const taskById = new Map(tasks.map((task) => [task.id, task]));
  const turns: Turn[] = [];
  const remarks: Activity[] = [];
  const latestOf = (taskId: string | undefined): Turn | undefined =>
    taskId ? turns.findLast((turn) => turn.taskId === taskId) : undefined;

  for (const row of rows) {
    const latest = latestOf(row.task_id);
    if (isNotify(row) && latest && !latest.answer) latest.answer = row;
    else if (isNotify(row)) remarks.push(row);
    else if (row.kind === "canvas_user") turns.push(turnOf(row, taskById.get(row.task_id ?? "")));
  }

  const windowStart = Date.parse(rows[0]?.created_at ?? "");
  for (const task of tasks.toReversed()) {
    if (task.delivery_mode !== "push" || Date.parse(task.ended_at ?? "") < windowStart) continue;
    const earlier = latestOf(task.id);
    const message = live.get(task.id)?.asked.at(earlier ? -1 : 0);
    // Only a question can be followed by another message.
    if (!message || (earlier && (!earlier.answer || earlier.messageId === message.messageId))) continue;
    const sentAt = earlier ? (task.started_at ?? task.updated_at) : task.created_at;
    turns.push({ ...message, sentAt, contextId: task.context_id, taskId: task.id });
  }

  for (const sent of outbox) {
    const known = turns.some(
      (turn) => turn.messageId === sent.messageId && (sent.taskId ?? turn.taskId) === turn.taskId,
    );
    if (!known) turns.push({ ...sent, local: true });
  }
  return { turns, remarks };
}
