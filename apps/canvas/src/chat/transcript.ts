import { type Activity, answerSections, isRecord, requestParts, type TaskState } from "@flotilla/protocol";
import { isNotify } from "../activity/describe-row.ts";
import { type Content, contentOf } from "./content.ts";

/** A message sent from this page. It stands in for its log row until that arrives. */
export interface Outgoing {
  messageId: string;
  text: string;
  sentAt: string;
  outcome?: { queued: true; taskId?: string } | { answer: unknown; at: string } | { failure: string };
}

export type Delivery = "sending" | "sent" | "queued" | "delivered" | "failed";

export interface Bubble extends Content {
  key: string;
  from: "person" | "agent";
  at: string;
  delivery?: Delivery;
  failure?: string;
}

export interface ChatSources {
  workspaceId: string;
  /** Oldest first. */
  rows: readonly Activity[];
  outbox: readonly Outgoing[];
  taskStates: ReadonlyMap<string, TaskState>;
}

const dig = (value: unknown, ...path: string[]): unknown =>
  path.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);

export const messageIdOf = (row: Activity): unknown => dig(row.request_body, "params", "message", "messageId");

/** An agent can refuse inside a 200, with a JSON-RPC error. */
function refusalIn(answer: unknown): string | undefined {
  const error = dig(answer, "error");
  if (error == null) return undefined;
  const message = typeof error === "string" ? error : dig(error, "message");
  return typeof message === "string" && message !== "" ? message : "The agent answered with an error.";
}

type Standing = Pick<Bubble, "delivery" | "failure">;

const failed = (failure: string): Standing => ({ delivery: "failed", failure });

function standingOf(state: TaskState | undefined, otherwise: Delivery): Standing {
  if (state === undefined) return { delivery: otherwise };
  if (state === "submitted") return { delivery: "queued" };
  if (state === "failed") return failed("The task failed.");
  if (state === "canceled" || state === "rejected") return failed(`The task was ${state}.`);
  return { delivery: "delivered" };
}

/** A message with its answer: one bubble for the person, and one for the agent unless it refused. */
function answered(message: Bubble, answer: unknown, at: string, workspaceId: string): Bubble[] {
  const refusal = refusalIn(answer);
  if (refusal) return [{ ...message, ...failed(refusal) }];
  return [
    { ...message, delivery: "delivered" },
    { key: `${message.key}:reply`, from: "agent", at, ...contentOf(answerSections(answer), workspaceId) },
  ];
}

function fromRow(row: Activity, { workspaceId, taskStates }: ChatSources): Bubble[] {
  const message: Bubble = {
    key: row.id,
    from: "person",
    // A push is logged when it ends.
    at: row.duration_ms ? new Date(Date.parse(row.created_at) - row.duration_ms).toISOString() : row.created_at,
    ...contentOf([requestParts(row.request_body)], workspaceId),
  };
  const state = taskStates.get(row.task_id ?? "");
  if (row.status === "error") {
    // A busy agent's refusal is logged as an error while the task waits for another try.
    if (state === "submitted") return [{ ...message, delivery: "queued" }];
    return [{ ...message, ...failed(row.error_detail || refusalIn(row.response_body) || "It was not delivered.") }];
  }
  if (row.response_body != null) return answered(message, row.response_body, row.created_at, workspaceId);
  return [{ ...message, ...standingOf(state, "sent") }];
}

function fromOutbox({ messageId, text, sentAt, outcome }: Outgoing, sources: ChatSources): Bubble[] {
  const message: Bubble = { key: messageId, from: "person", at: sentAt, text, files: [] };
  if (!outcome) return [{ ...message, delivery: "sending" }];
  if ("failure" in outcome) return [{ ...message, ...failed(outcome.failure) }];
  if ("answer" in outcome) return answered(message, outcome.answer, outcome.at, sources.workspaceId);
  return [{ ...message, ...standingOf(sources.taskStates.get(outcome.taskId ?? ""), "queued") }];
}

/** The conversation. The log is the truth; the outbox adds only what the log lacks, matched by message id. */
export function transcriptOf(sources: ChatSources): Bubble[] {
  const unlogged = new Map(sources.outbox.map((sent) => [sent.messageId as unknown, sent]));
  const lastRowOfTask = new Map(
    sources.rows.filter((row) => !isNotify(row)).map((row) => [row.task_id ?? row.id, row]),
  );

  const bubbles = sources.rows.flatMap((row): Bubble[] => {
    if (isNotify(row)) {
      const content = contentOf(answerSections(row.response_body), sources.workspaceId);
      return [{ key: row.id, from: "agent", at: row.created_at, ...content }];
    }
    if (row.kind !== "canvas_user" || lastRowOfTask.get(row.task_id ?? row.id) !== row) return [];
    unlogged.delete(messageIdOf(row));
    return fromRow(row, sources);
  });
  // An agent may write in chat while it works on a push, whose row comes later.
  bubbles.sort((a, b) => Date.parse(a.at) - Date.parse(b.at));

  for (const sent of unlogged.values()) {
    // The browser's clock may be off, so it places only a message that will never get a row.
    const refused = sent.outcome !== undefined && "failure" in sent.outcome;
    const later = refused ? bubbles.findIndex(({ at }) => Date.parse(at) > Date.parse(sent.sentAt)) : -1;
    bubbles.splice(later === -1 ? bubbles.length : later, 0, ...fromOutbox(sent, sources));
  }
  return bubbles;
}
