import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Triggered } from "@flotilla/protocol";
import type { Agent, Handler } from "@flotilla/sdk";
import { backOff, messageOf } from "@flotilla/sdk/internal";
import { type Change, Changes } from "./changes.ts";

const LABEL = "file watcher";
const QUIET_MS = 300;
/** A file that is written all the time must not put the wake off for ever. */
const LONGEST_DELAY_MS = 5000;
/** A deletion has no time of its own, and is reported this much later at most. */
const LATE_REPORT_MS = 1000;
const PROMPT_FOLLOW_UPS = 2;
const REST_MS = 60_000;
const CHECK_EVERY_MS = 5000;
const INBOX_PAGE = 100;
const LOOP_WARNING =
  "files change whenever the agent runs, so its wakes are held back. Exclude what it writes with --watch '!<glob>'";

/**
 * Turns changes into wakes, one at a time: those that come while a wake waits or runs are merged into the next.
 *
 * Nothing says who wrote a file. So a change made while a wake runs may be the agent's own, and wakes that have no
 * other cause are counted. Two come at once. A last one comes after a rest, for a person who was editing all along.
 * From then on such changes are kept until one is made while no wake runs.
 */
export class Waker {
  readonly #changes = new Changes();
  readonly #closing = new AbortController();
  #timer: NodeJS.Timeout | undefined;
  #gatheringSince: number | undefined;
  #isSending = false;
  #running = 0;
  #lastEndedAt = 0;
  #lastHandled: string | undefined;
  #onHandled = (): void => {};
  #followUps = 0;
  #hasOutsideCause = false;
  #hasWarned = false;

  constructor(
    private readonly agent: Agent,
    private readonly warn: (message: string) => void,
  ) {}

  note(path: string, change: Change, at: number): void {
    this.#changes.add(path, change);
    const happenedAt = change === "deleted" ? at - LATE_REPORT_MS : at;
    if (this.#running === 0 && happenedAt > this.#lastEndedAt) this.#hasOutsideCause = true;
    this.#gather();
  }

  /** The handler, made to tell when a wake runs. */
  around(handler: Handler): Handler {
    return async (task) => {
      if (task.kind !== "trigger" || task.peerName !== LABEL) return handler(task);
      this.#running++;
      try {
        return await handler(task);
      } finally {
        this.#running--;
        // A file's time has fractions of a millisecond.
        this.#lastEndedAt = Date.now() + 1;
        this.#lastHandled = task.id;
        this.#onHandled();
      }
    };
  }

  close(): void {
    this.#closing.abort();
    this.#onHandled();
    clearTimeout(this.#timer);
  }

  #gather(): void {
    if (this.#closing.signal.aborted) return;
    this.#gatheringSince ??= Date.now();
    clearTimeout(this.#timer);
    const delay = Math.min(QUIET_MS, this.#gatheringSince + LONGEST_DELAY_MS - Date.now());
    this.#timer = setTimeout(() => void this.#flush(), Math.max(delay, 0));
  }

  async #flush(): Promise<void> {
    this.#gatheringSince = undefined;
    if (this.#isSending || this.#changes.isEmpty) return;
    if (!this.#hasOutsideCause && this.#followUps >= PROMPT_FOLLOW_UPS) {
      if (!this.#hasWarned) this.warn(LOOP_WARNING);
      this.#hasWarned = true;
      if (this.#followUps > PROMPT_FOLLOW_UPS) return;
      const restMs = this.#lastEndedAt + REST_MS - Date.now();
      if (restMs > 0) {
        this.#timer = setTimeout(() => void this.#flush(), restMs);
        return;
      }
    }
    this.#followUps = this.#hasOutsideCause ? 0 : this.#followUps + 1;
    this.#hasOutsideCause = false;

    this.#isSending = true;
    try {
      await this.#untilHandled(await this.#send(this.#changes.take()));
    } catch (error) {
      if (!this.#closing.signal.aborted) throw error;
    }
    this.#isSending = false;
    this.#gather();
  }

  /** Tries until it is taken. The key makes that one task, also when only the answer was lost. */
  async #send(text: string): Promise<string> {
    const { signal } = this.#closing;
    const request = { body: { text, label: LABEL, idempotency_key: randomUUID() }, signal, retrySecs: 0 };
    for (let failures = 1; ; failures++) {
      try {
        return (await this.agent.request<Triggered>("POST", `/workspaces/${this.agent.id}/wake`, request)).task_id;
      } catch (error) {
        signal.throwIfAborted();
        if (failures === 1) this.warn(`the agent could not be woken: ${messageOf(error)}. Trying again`);
        await backOff(failures, error, signal);
      }
    }
  }

  /** A wake can also be canceled, or taken by another process, which only the inbox shows. */
  async #untilHandled(taskId: string): Promise<void> {
    while (this.#lastHandled !== taskId && !this.#closing.signal.aborted) {
      const handled = new AbortController();
      this.#onHandled = () => handled.abort();
      await sleep(CHECK_EVERY_MS, undefined, { signal: handled.signal }).catch(() => {});
      if (handled.signal.aborted || this.#running > 0) continue;
      const waiting = await this.agent.inbox.peek({ limit: INBOX_PAGE, includeLeased: true }).catch(() => undefined);
      if (waiting && waiting.length < INBOX_PAGE && !waiting.some(({ task_id }) => task_id === taskId)) return;
    }
  }
}
