import { isRecord } from "@flotilla/protocol";
import type { InboxMessage } from "@flotilla/sdk";

/** A workspace's messages as the tools see them: each stays until it is answered or popped. */
export interface Mailbox {
  /** Oldest first. */
  list(limit: number): Promise<InboxMessage[]>;
  /** The oldest message, as soon as there is one. */
  next(waitSecs: number, signal: AbortSignal): Promise<InboxMessage | undefined>;
  /** Those that have been taken under a lease. */
  held(): Promise<InboxMessage[]>;
  /** Its task no longer waits for this agent. */
  forget(message: InboxMessage): void;
  /** A tool has returned this task's outcome, so the message that tells of it is no news. */
  dismissResult(taskId: string, state: string): Promise<void>;
  /** The id for a call made on behalf of `parent`, which makes a repeat of it harmless. */
  callKey(parent: InboxMessage, call: unknown[]): string;
}

export const MOST_LISTED = 100;

/** A message whose row of the log has been pruned goes by its task's id. */
export const idOf = (message: InboxMessage): string => message.activity_id ?? message.task_id;

/** What a message of kind `result` is the outcome of. Any sender can write such metadata, so the kind decides. */
export function outcomeOf({
  kind,
  message: { metadata },
}: InboxMessage): { taskId: string; state: string; delegationId?: string } | undefined {
  if (kind !== "result" || !isRecord(metadata)) return undefined;
  const delegationId = typeof metadata.delegation_id === "string" ? metadata.delegation_id : undefined;
  return { taskId: String(metadata.result_of), state: String(metadata.state), delegationId };
}

export function isResultOf(message: InboxMessage, taskId: string, state: string): boolean {
  const outcome = outcomeOf(message);
  // A delegation reports a canceled or rejected task as failed, so any ending stands for any other.
  return outcome?.taskId === taskId && (outcome.state === "input-required") === (state === "input-required");
}

/** The message that the agent is working on, when only one can be meant. */
export async function soleTask(mailbox: Mailbox): Promise<InboxMessage | undefined> {
  const [task, other] = (await mailbox.held()).filter(({ kind }) => kind !== "result");
  return other ? undefined : task;
}
