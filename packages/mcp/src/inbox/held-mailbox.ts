import { createHash } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { ApiError, type Inbox, type InboxMessage } from "@flotilla/sdk";
import { backOff } from "@flotilla/sdk/internal";
import { idOf, isResultOf, type Mailbox, outcomeOf } from "./mailbox.ts";

// After a crash, messages come back this much later. Renewing is also how a cancellation is heard.
const LEASE_SECS = 8;
const RENEW_MS = 2000;
// Their renewals take a quarter of the default rate limit. Further messages wait on the server.
const MOST_HELD = 50;
const MOST_DISMISSED = 1000;
const PAUSED_MS = 2000;

/** Past half a lease, a new request is worth more than the answer to this one. */
const oneTry = (): { retrySecs: number; signal: AbortSignal } => ({
  retrySecs: 0,
  signal: AbortSignal.timeout(LEASE_SECS * 500),
});

interface Events {
  /** A message that was not held before. */
  message: [InboxMessage];
  change: [];
  trouble: [unknown];
}

/** Takes messages as they arrive, and keeps each under a short lease for as long as this process lives. */
export class HeldMailbox extends EventEmitter<Events> implements Mailbox {
  /** By task, with the count of each call made on its behalf. */
  readonly #held = new Map<string, { message: InboxMessage; calls: Map<string, number> }>();
  /** Ended tasks whose result may still be on its way here. */
  readonly #dismissed = new Set<string>();
  #hasLooked = false;
  #refusal: unknown;

  constructor(private readonly inbox: Inbox) {
    super();
    this.setMaxListeners(0);
  }

  get taskCount(): number {
    return this.#messages().filter(({ kind }) => kind !== "result").length;
  }

  /** Serves until the signal aborts, and then gives back what it holds. */
  async run(signal: AbortSignal): Promise<void> {
    await Promise.allSettled([this.#poll(signal), this.#keepLeases(signal)]);
    await Promise.allSettled(this.#messages().map((message) => this.inbox.release(message, oneTry())));
  }

  async list(limit: number): Promise<InboxMessage[]> {
    const messages = await this.held();
    if (this.#refusal) throw this.#refusal;
    return messages.slice(0, limit);
  }

  async next(waitSecs: number, signal: AbortSignal): Promise<InboxMessage | undefined> {
    let timeIsUp = waitSecs === 0;
    const timer = setTimeout(() => {
      timeIsUp = true;
      this.emit("change");
    }, waitSecs * 1000);
    try {
      await this.held();
      while (this.#held.size === 0 && !this.#refusal && !timeIsUp) await once(this, "change", { signal });
      return (await this.list(1))[0];
    } finally {
      clearTimeout(timer);
    }
  }

  async held(): Promise<InboxMessage[]> {
    while (!this.#hasLooked) await once(this, "change");
    return this.#messages();
  }

  forget(message: InboxMessage): void {
    // The task may be here again already, with the sender's answer to a question.
    const current = this.#held.get(message.task_id)?.message;
    if (!current || idOf(current) !== idOf(message)) return;
    this.#held.delete(message.task_id);
    this.emit("change");
  }

  async dismissResult(taskId: string, state: string): Promise<void> {
    if (state !== "input-required") this.#dismissed.add(taskId);
    const [oldest] = this.#dismissed;
    if (oldest && this.#dismissed.size > MOST_DISMISSED) this.#dismissed.delete(oldest);
    for (const message of this.#messages().filter((each) => isResultOf(each, taskId, state))) {
      await this.inbox.ack(message);
      this.forget(message);
    }
  }

  /** The same for the nth such call of a message in every process, so that a crash does not ask a peer twice. */
  callKey(parent: InboxMessage, call: unknown[]): string {
    const what = createHash("sha256")
      .update(JSON.stringify([idOf(parent), call]))
      .digest("hex")
      .slice(0, 32);
    const calls = this.#held.get(parent.task_id)?.calls;
    const count = (calls?.get(what) ?? 0) + 1;
    calls?.set(what, count);
    return `${what}-${count}`;
  }

  #messages(): InboxMessage[] {
    return [...this.#held.values()]
      .map(({ message }) => message)
      .sort((one, other) => one.created_at.localeCompare(other.created_at));
  }

  async #poll(signal: AbortSignal): Promise<void> {
    for (let failures = 0; !signal.aborted; ) {
      while (this.#held.size >= MOST_HELD) await once(this, "change", { signal });
      try {
        const { messages, paused } = await this.inbox.receive({
          waitSecs: this.#hasLooked && failures === 0 ? undefined : 0,
          limit: MOST_HELD - this.#held.size,
          leaseSecs: LEASE_SECS,
          retrySecs: 0,
          signal,
        });
        failures = 0;
        for (const message of messages) this.#take(message);
        this.#looked(undefined);
        if (paused) await sleep(PAUSED_MS, undefined, { signal });
      } catch (error) {
        this.#looked(error instanceof ApiError && error.status === 401 ? error : undefined);
        signal.throwIfAborted();
        this.emit("trouble", error);
        // While the server is away the tries stay close, so that messages flow again before their leases lapse.
        await backOff(++failures > 4 && !this.#refusal ? 4 : failures, error, signal);
      }
    }
  }

  #looked(refusal: unknown): void {
    this.#hasLooked = true;
    this.#refusal = refusal;
    this.emit("change");
  }

  #take(message: InboxMessage): void {
    if (this.#dismissed.has(outcomeOf(message)?.taskId ?? "")) {
      // If this fails the lease lapses, and the message comes this way again.
      this.inbox.ack(message).catch(() => {});
      return;
    }
    const known = this.#held.get(message.task_id);
    if (known && idOf(known.message) === idOf(message)) {
      known.message = message;
      return;
    }
    this.#held.set(message.task_id, { message, calls: new Map() });
    this.emit("message", message);
  }

  async #keepLeases(signal: AbortSignal): Promise<void> {
    for (;;) {
      await sleep(RENEW_MS, undefined, { signal });
      await Promise.all(this.#messages().map((message) => this.#renew(message)));
    }
  }

  async #renew(message: InboxMessage): Promise<void> {
    const isOver = await this.inbox
      .progress(message, { leaseSecs: LEASE_SECS }, oneTry())
      .catch((error: unknown) => error instanceof ApiError && [401, 404, 409].includes(error.status));
    if (isOver && this.#held.get(message.task_id)?.message === message) this.forget(message);
  }
}
