import { type Activity, type Task, textOfParts } from "@flotilla/protocol";
import { isCritical } from "../activity/describe-row.ts";
import { refusalIn, sectionsIn, stateIn } from "./answer.ts";
import { type Content, contentOf, isEmpty, type Part } from "./content.ts";
import { type ChatSources, type Turn, turnsOf } from "./turns.ts";

export type Delivery = "sending" | "queued" | "delivered" | "canceled" | "failed";

interface Standing {
  /** Unknown for an unanswered message whose task is no longer kept. */
  delivery?: Delivery;
  /** Why it failed, or what it waits for. */
  reason?: string;
  /** The agent holds an earlier message of its conversation, and gets this one only after that. */
  heldUp?: true;
}

export interface PersonBubble extends Content, Standing {
  from: "person";
  key: string;
  at: string;
  parts: Part[];
  messageId: string;
  contextId?: string;
  /** Its task, while that waits for the agent. */
  queuedTaskId?: string;
}

export interface AgentBubble extends Content {
  from: "agent";
  key: string;
  at: string;
  phase?: "working" | "asking" | "cut";
  note?: string;
  /** The agent marked it as too urgent for its ping budget. */
  critical?: true;
  /** Its task, while that can be canceled. */
  openTaskId?: string;
}

export type Bubble = PersonBubble | AgentBubble;

const GAVE_UP: readonly unknown[] = ["failed", "rejected", "canceled"];

/** The agent's answer was to give up, so its words are the reason and not a reply. */
function gaveUp({ answer }: Turn, task: Task | undefined): boolean {
  if (task && GAVE_UP.includes(task.state) && task.error_code === null) return true;
  return Boolean(answer && (answer.error_detail || GAVE_UP.includes(stateIn(answer.response_body))));
}

function queuedStanding(task: Task, tasks: readonly Task[]): Standing {
  if (task.error_code === "agent_busy")
    return { delivery: "queued", reason: "The agent is busy. It gets this when it is free." };
  if (task.error) return { delivery: "queued", reason: `Trying again: ${task.error}` };
  const heldUp =
    task.delivery_mode === "poll" &&
    tasks.some((other) => other.state === "working" && other.attempt > 0 && other.context_id === task.context_id);
  if (!heldUp) return { delivery: "queued" };
  return { delivery: "queued", heldUp, reason: "The agent gets this after it answers your earlier message." };
}

/** `task` is given only for a task's latest turn, which is the one that its state is about. */
function standingOf(turn: Turn, task: Task | undefined, tasks: readonly Task[]): Standing {
  const { row, answer } = turn;
  if (turn.failure) return { delivery: "failed", reason: turn.failure };
  if (task?.state === "canceled") return { delivery: "canceled" };
  const failure =
    (task?.ended_at && task.error) || row?.error_detail || answer?.error_detail || refusalIn(row?.response_body);
  if (failure || gaveUp(turn, task)) return { delivery: "failed", reason: failure || "The agent gave no reason." };
  if (answer) return { delivery: "delivered" };
  if (task?.state === "submitted") return queuedStanding(task, tasks);
  if (turn.local && (!task || task.state === "input-required")) return { delivery: "sending" };
  // Only a push is timed, and it is logged once it is over.
  if (row?.duration_ms != null && row.response_body == null)
    return { delivery: "delivered", reason: "The agent sent no reply." };
  return task ? { delivery: "delivered" } : {};
}

function saidIn(row: Activity, workspaceId: string): Pick<AgentBubble, keyof Content | "from" | "at" | "critical"> {
  const content = contentOf(sectionsIn(row.response_body), workspaceId);
  return { from: "agent", at: row.created_at, ...content, ...(isCritical(row) && { critical: true }) };
}

/** The logged answer if there is one, else what has been streamed so far: never both. */
function replyTo(turn: Turn, task: Task | undefined, earlier: string, sources: ChatSources) {
  const asking = task?.state === "input-required" && !turn.local && ({ phase: "asking", openTaskId: task.id } as const);
  if (turn.answer) {
    const said = saidIn(turn.answer, sources.workspaceId);
    const reply = gaveUp(turn, task) ? { ...said, text: "", phase: "cut" as const } : { ...said, ...asking };
    return isEmpty(reply) && !asking ? undefined : reply;
  }
  if (!task || gaveUp(turn, task)) return undefined;
  const live = sources.live.get(task.id);
  // A task keeps the artifacts of its earlier turns, which have had their bubble.
  const fresh = [...(live?.artifacts.values() ?? [])].filter(
    (parts) => earlier === "" || !earlier.includes(textOfParts(parts)),
  );
  const draft = { from: "agent", at: task.updated_at, ...contentOf(fresh, sources.workspaceId) } as const;
  if (task.state === "working") return { ...draft, phase: "working" as const, note: live?.note, openTaskId: task.id };
  if (asking && turn.row) return { ...draft, ...asking };
  if (isEmpty(draft) || task.state === "submitted") return undefined;
  return task.error_code ? { ...draft, phase: "cut" as const } : draft;
}

/** The conversation, oldest first, with replies that are still being written at its end. */
export function transcriptOf(sources: ChatSources): Bubble[] {
  const { workspaceId, tasks } = sources;
  const { turns, remarks } = turnsOf(sources);
  const taskById = new Map(tasks.map((task) => [task.id, task]));
  const latest = new Map(turns.map((turn) => [turn.taskId, turn]));
  const saidInTask = new Map<string | undefined, string>();
  const repeats = new Map<string, number>();
  const timed: Bubble[] = [];
  const trailing: Bubble[] = [];
  const drafts: Bubble[] = [];

  for (const turn of turns) {
    const { messageId, parts, contextId, taskId } = turn;
    const isLatest = latest.get(taskId) === turn;
    const task = isLatest ? taskById.get(taskId ?? "") : undefined;
    repeats.set(messageId, (repeats.get(messageId) ?? 0) + 1);
    const key = `${messageId}:${repeats.get(messageId)}`;
    const standing = standingOf(turn, task, tasks);
    if (!isLatest) standing.delivery ??= "delivered";
    // The browser's clock may be off, so it places only a message that will never get a row.
    const placed = turn.local && !turn.failure ? trailing : timed;
    const queuedTaskId = standing.delivery === "queued" ? taskId : undefined;
    const content = contentOf([parts], workspaceId);
    placed.push({
      from: "person",
      key,
      at: turn.sentAt,
      parts,
      messageId,
      contextId,
      queuedTaskId,
      ...content,
      ...standing,
    });

    const reply: Omit<AgentBubble, "key"> | undefined = replyTo(turn, task, saidInTask.get(taskId) ?? "", sources);
    if (!reply) continue;
    saidInTask.set(taskId, (saidInTask.get(taskId) ?? "") + reply.text);
    (reply.phase === "working" ? drafts : placed).push({ ...reply, key: `${key}:reply` });
  }
  timed.push(...remarks.map((row) => ({ key: row.id, ...saidIn(row, workspaceId) })));
  return [...timed.sort((a, b) => Date.parse(a.at) - Date.parse(b.at)), ...trailing, ...drafts];
}
