import { type Activity, isRecord, type TaskState } from "@flotilla/protocol";
import { create } from "zustand";
import { reasonOf, request } from "../api/request.ts";
import { onStream } from "../live/live-store.ts";
import { messageIdOf, type Outgoing } from "./transcript.ts";

const TASKS_REMEMBERED = 1000;

/** Kept outside the panel, so that drafts and messages in flight outlive a change of tab or agent. */
interface ChatState {
  drafts: Readonly<Record<string, string>>;
  outboxes: Readonly<Record<string, readonly Outgoing[]>>;
  taskStates: ReadonlyMap<string, TaskState>;
}

export const useChat = create<ChatState>(() => ({ drafts: {}, outboxes: {}, taskStates: new Map() }));

onStream((frames, missed) => {
  const changes = frames.flatMap((frame): [string, TaskState][] =>
    frame.event === "TASK_STATE" && frame.payload.kind === "canvas_user"
      ? [[frame.payload.task_id, frame.payload.state]]
      : [],
  );
  if (changes.length === 0 && !missed) return;
  useChat.setState(({ taskStates }) => {
    // A queued task may have moved on during a gap in the stream.
    const kept = [...taskStates].filter(([, state]) => !missed || state !== "submitted");
    return { taskStates: new Map([...kept, ...changes].slice(-TASKS_REMEMBERED)) };
  });
});

export function setDraft(id: string, text: string): void {
  useChat.setState(({ drafts }) => ({ drafts: { ...drafts, [id]: text } }));
}

function changeOutbox(id: string, change: (outbox: readonly Outgoing[]) => readonly Outgoing[]): void {
  useChat.setState(({ outboxes }) => ({ outboxes: { ...outboxes, [id]: change(outboxes[id] ?? []) } }));
}

/** Drops the stand-ins whose rows have arrived, or they would return once those rows are out of the window. */
export function forgetLogged(id: string, rows: readonly Activity[]): void {
  const logged = new Set(rows.map(messageIdOf));
  if (!useChat.getState().outboxes[id]?.some(({ messageId }) => logged.has(messageId))) return;
  changeOutbox(id, (outbox) => outbox.filter(({ messageId }) => !logged.has(messageId)));
}

/** A version 4 UUID. `crypto.randomUUID` is missing on plain HTTP away from localhost. */
function newMessageId(): string {
  const digit = (): number => (crypto.getRandomValues(new Uint8Array(1))[0] ?? 0) % 16;
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (slot) =>
    (slot === "x" ? digit() : 8 + (digit() % 4)).toString(16),
  );
}

function outcomeOf(answer: unknown): Outgoing["outcome"] {
  if (!isRecord(answer) || (answer.status !== "queued" && answer.queued !== true)) {
    return { answer, at: new Date().toISOString() };
  }
  return { queued: true, taskId: typeof answer.task_id === "string" ? answer.task_id : undefined };
}

export async function sendMessage(id: string, text: string): Promise<void> {
  const messageId = newMessageId();
  changeOutbox(id, (outbox) => [...outbox, { messageId, text, sentAt: new Date().toISOString() }]);
  const message = { role: "user", messageId, parts: [{ kind: "text", text }] };
  const outcome = await request("POST", `/workspaces/${id}/a2a`, {
    body: { method: "message/send", params: { message } },
    timeoutMs: null,
  }).then(outcomeOf, (error: unknown) => ({ failure: reasonOf(error) }));
  changeOutbox(id, (outbox) => outbox.map((sent) => (sent.messageId === messageId ? { ...sent, outcome } : sent)));
}
