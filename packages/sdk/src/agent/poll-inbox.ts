import { setTimeout as sleep } from "node:timers/promises";
import type { InboxMessage } from "@flotilla/protocol";
import { ApiError, FlotillaError, messageOf } from "../errors.ts";
import { backOff, isTransient } from "../http/backoff.ts";
import { handleTask } from "./handle-task.ts";
import type { Progress, Reply } from "./inbox.ts";
import { type Run, whenAborted } from "./run.ts";
import type { Handler } from "./task.ts";

// Renewing is also how a cancellation is heard, so it is frequent even under a long lease.
const LONGEST_RENEWAL_MS = 2000;
const MOST_AT_ONCE = 100;
const REPLY_RETRY_SECS = 600;

/** Takes messages from the inbox for as long as the run lasts, outlasting any outage of the server. */
export async function pollInbox(run: Run, handler: Handler, leaseSecs: number): Promise<void> {
  for (let failures = 0; !run.stopping.aborted; ) {
    if (run.slots.free === 0) {
      const [stopped, forget] = whenAborted(run.stopping);
      await Promise.race([run.slots.changed(), stopped]).finally(forget);
      continue;
    }
    try {
      const limit = Math.min(run.slots.free, MOST_AT_ONCE);
      const { messages, paused } = await run.member.inbox.receive({
        limit,
        leaseSecs,
        signal: run.stopping,
        retrySecs: 0,
      });
      failures = 0;
      for (const message of messages) run.track(workOn(run, handler, message, leaseSecs));
      if (paused) run.stop("paused");
    } catch (error) {
      if (!isTransient(error)) throw error;
      run.warn(`${messageOf(error)}. Trying again`);
      await backOff(++failures, error, run.stopping);
    }
  }
}

/** Never rejects. If the reply cannot be stored the lease lapses, and the message comes again. */
async function workOn(run: Run, handler: Handler, message: InboxMessage, leaseSecs: number): Promise<void> {
  const { inbox } = run.member;
  const abort = new AbortController();
  const finished = new AbortController();

  async function report(progress: Progress): Promise<void> {
    try {
      if (await inbox.progress(message, progress, { signal: abort.signal, retrySecs: 2 }))
        abort.abort(new FlotillaError("the task was canceled"));
    } catch (error) {
      if (error instanceof ApiError && [401, 404, 409].includes(error.status)) abort.abort(error);
      throw error;
    }
  }

  async function keepLease(): Promise<void> {
    for (;;) {
      await sleep(Math.min((leaseSecs * 1000) / 3, LONGEST_RENEWAL_MS), undefined, { signal: finished.signal });
      await report({}).catch(() => {});
    }
  }

  keepLease().catch(() => {});
  const incoming = {
    id: message.task_id,
    text: message.text,
    message: message.message,
    kind: message.kind,
    peerId: message.peer_id ?? undefined,
    peerName: message.peer_name ?? undefined,
    contextId: message.context_id,
    attempt: message.attempt,
  };
  const reply = await handleTask(run, handler, incoming, { abort, report });
  finished.abort();
  try {
    if (reply !== "aborted") await deliver(run, message, reply);
    else if (run.abandoning.aborted)
      await inbox.release(message, { retrySecs: 0, signal: AbortSignal.timeout(2000) }).catch(() => {});
  } catch (error) {
    // A conflict means that the task was canceled or answered meanwhile, which is no trouble.
    if (!(error instanceof ApiError && error.status === 409))
      run.warn(`the answer to task ${message.task_id} was not stored: ${messageOf(error)}`);
  }
}

async function deliver(run: Run, message: InboxMessage, reply: Reply | undefined): Promise<void> {
  const { inbox } = run.member;
  const patience = { signal: run.abandoning, retrySecs: REPLY_RETRY_SECS };
  if (!reply) return inbox.ack(message, patience);
  await inbox.reply(message, reply, patience).catch((error: unknown) => {
    if (!(error instanceof ApiError && (error.status === 400 || error.status === 413))) throw error;
    // Handling it again would give the same answer, so the sender is told instead.
    return inbox.reply(
      message,
      { state: "failed", text: `the agent's answer was refused: ${error.message}` },
      patience,
    );
  });
}
