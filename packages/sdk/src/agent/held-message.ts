import { setTimeout as sleep } from "node:timers/promises";
import type { InboxMessage } from "@flotilla/protocol";
import { ApiError, FlotillaError, messageOf } from "../errors.ts";
import { handleTask } from "./handle-task.ts";
import type { Lease, Progress, Reply } from "./inbox.ts";
import type { Run } from "./run.ts";
import type { Handler } from "./task.ts";

// Renewing is also how a cancellation is heard, so it is frequent even under a long lease.
const LONGEST_RENEWAL_MS = 2000;
const REPLY_RETRY_SECS = 600;
/** Time for an answer to our own `receive`, which may be what took the lease, to come in. */
const TAKE_OVER_MS = 500;

const isRefusal = (error: unknown, ...statuses: number[]): error is ApiError =>
  error instanceof ApiError && statuses.includes(error.status);

/** One message of the inbox, from its lease to its reply. */
export class HeldMessage {
  readonly #abort = new AbortController();
  #lease: Lease;

  constructor(
    private readonly run: Run,
    private readonly message: InboxMessage,
  ) {
    this.#lease = message;
  }

  /** A lease that lapsed in an outage brings the same message back. Its handler then goes on under the new lease. */
  takeOver(offer: InboxMessage): boolean {
    if (this.#abort.signal.aborted || offer.message.messageId !== this.message.message.messageId) return false;
    this.#lease = offer;
    return true;
  }

  /** Never rejects. If the reply cannot be stored the lease lapses, and the message comes again. */
  async handle(handler: Handler, leaseSecs: number): Promise<void> {
    const { run, message } = this;
    const finished = new AbortController();
    this.#renewEvery(Math.min((leaseSecs * 1000) / 3, LONGEST_RENEWAL_MS), finished.signal).catch(() => {});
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
    const reply = await handleTask(run, handler, incoming, {
      abort: this.#abort,
      report: (progress) => this.#report(progress, this.#abort.signal),
    });
    finished.abort();
    try {
      if (reply !== "aborted") await this.#underLease((lease) => this.#deliver(lease, reply));
      else if (run.abandoning.aborted)
        await run.member.inbox
          .release(this.#lease, { retrySecs: 0, signal: AbortSignal.timeout(2000) })
          .catch(() => {});
    } catch (error) {
      // A conflict means that the task was canceled or answered meanwhile, which is no trouble.
      if (!isRefusal(error, 409)) run.warn(`the answer to task ${message.task_id} was not stored: ${messageOf(error)}`);
    }
  }

  async #underLease<T>(act: (lease: Lease) => Promise<T>): Promise<T> {
    const lease = this.#lease;
    try {
      return await act(lease);
    } catch (error) {
      if (!(error instanceof ApiError && error.code === "lease_lost")) throw error;
      if (this.#lease === lease) await sleep(TAKE_OVER_MS);
      if (this.#lease === lease) throw error;
      return this.#underLease(act);
    }
  }

  async #report(progress: Progress, signal: AbortSignal): Promise<void> {
    try {
      const canceled = await this.#underLease((lease) =>
        this.run.member.inbox.progress(lease, progress, { signal, retrySecs: 2 }),
      );
      if (canceled) this.#abort.abort(new FlotillaError("the task was canceled"));
    } catch (error) {
      if (isRefusal(error, 401, 404, 409) && error.code !== "not_flotilla") this.#abort.abort(error);
      throw error;
    }
  }

  async #renewEvery(ms: number, until: AbortSignal): Promise<void> {
    for (;;) {
      await sleep(ms, undefined, { signal: until });
      await this.#report({}, until).catch(() => {});
    }
  }

  async #deliver(lease: Lease, reply: Reply | undefined): Promise<void> {
    const { inbox } = this.run.member;
    const patience = { signal: this.run.abandoning, retrySecs: REPLY_RETRY_SECS };
    if (!reply) return inbox.ack(lease, patience);
    await inbox.reply(lease, reply, patience).catch((error: unknown) => {
      if (!isRefusal(error, 400, 413)) throw error;
      // Handling it again would give the same answer, so the sender is told instead.
      return inbox.reply(
        lease,
        { state: "failed", text: `the agent's answer was refused: ${error.message}` },
        patience,
      );
    });
  }
}
