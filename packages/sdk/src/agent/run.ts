import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { ApiError, ConfigError, FlotillaError, messageOf } from "../errors.ts";
import { backOff, isOutage } from "../http/backoff.ts";
import type { Member } from "./member.ts";
import { Slots } from "./slots.ts";
import type { Handler } from "./task.ts";
import type { Vitals } from "./vitals.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;
// Changes that come faster than this share a heartbeat.
const SHORTEST_BEAT_MS = 250;
const DAY_SECS = 86_400;

/** Why an agent's loop ended. */
export type StopReason = "stopped" | "paused" | "deleted" | "revoked";

const ADVICE = {
  paused: "the workspace is paused. Resume it, and start the agent again",
  deleted: "the workspace was deleted. Create another, and set WORKSPACE_ID and FLOTILLA_TOKEN to its own",
  revoked: "the token was revoked, or is not this workspace's. Put a new one in FLOTILLA_TOKEN",
};

export interface RunOptions {
  /** Its A2A card: `name`, `description`, `skills`. By default the workspace's name and role stand for it. */
  card?: Record<string, unknown>;
  /** Stops the loop. Without it, SIGINT and SIGTERM do. */
  signal?: AbortSignal;
  /** Tasks handled at once. Default 4. */
  concurrency?: number;
  /** Default 30. */
  heartbeatSecs?: number;
  /** How long running handlers may go on after a stop or a pause. Default 10. */
  graceSecs?: number;
  /** Gets the outcomes of what the agent sent without waiting. They never reach the handler. */
  onResult?: Handler;
  /** Called once the agent is registered. */
  onReady?(): void;
  /** Hears of trouble that the loop outlasts. Without it, standard error does, and also why the platform ended the loop. */
  onWarning?(message: string): void;
}

/** One stretch of an agent's life, from registering to stopping, whichever way its messages come. */
export class Run {
  readonly slots: Slots;
  readonly #stopping = new AbortController();
  readonly #abandoning = new AbortController();
  readonly #handling = new Set<Promise<void>>();
  readonly #heartbeatMs: number;
  readonly #graceMs: number;
  #outcome: { reason: StopReason } | { error: unknown } | undefined;
  #lastWarning = "";
  #registered = false;

  constructor(
    readonly member: Member,
    readonly vitals: Vitals,
    readonly options: RunOptions,
  ) {
    const { concurrency = 4, heartbeatSecs = 30, graceSecs = 10 } = options;
    if (!(concurrency >= 1)) throw new ConfigError("concurrency must be 1 or more");
    if (!(heartbeatSecs > 0 && heartbeatSecs <= DAY_SECS))
      throw new ConfigError(`heartbeatSecs must be over 0, and at most ${DAY_SECS}`);
    if (!(graceSecs >= 0)) throw new ConfigError("graceSecs must be 0 or more");
    this.slots = new Slots(Math.floor(concurrency));
    this.#heartbeatMs = heartbeatSecs * 1000;
    // A timer that is set for too long fires at once.
    this.#graceMs = Math.min(graceSecs, DAY_SECS) * 1000;
    setMaxListeners(0, this.stopping, this.abandoning);
  }

  /** Aborts when no more messages are to be taken. */
  get stopping(): AbortSignal {
    return this.#stopping.signal;
  }

  /** Aborts when running handlers are given up on. */
  get abandoning(): AbortSignal {
    return this.#abandoning.signal;
  }

  /** Registers, runs `work` beside the heartbeat until something ends the run, and lets handlers finish. */
  async live(
    registration: { card?: Record<string, unknown>; pushUrl?: string },
    work: () => Promise<void>,
  ): Promise<StopReason> {
    const unlisten = this.#listenForStop();
    try {
      // A server that is not there at the start is most likely a wrong address, which should be said soon.
      await this.member.register(registration.card, {
        pushUrl: registration.pushUrl,
        signal: this.stopping,
        retrySecs: 3,
        onWarning: (message) => this.warn(message),
      });
      this.#registered = true;
      this.options.onReady?.();
      await Promise.all([work(), this.#beat()].map((loop) => loop.catch((error: unknown) => this.#endOn(error))));
    } catch (error) {
      await this.#endOn(error);
    }
    await this.#finishHandlers();
    unlisten();
    if (this.#outcome && "error" in this.#outcome) throw this.#outcome.error;
    const reason = this.#outcome?.reason ?? "stopped";
    // A program that ignores the reason would otherwise exit without a word.
    if (reason !== "stopped" && !this.options.onWarning) this.warn(ADVICE[reason]);
    return reason;
  }

  stop(reason: StopReason): void {
    this.#outcome ??= { reason };
    this.#stopping.abort(new FlotillaError(`the agent is ${reason}`));
    // With no token left there is nobody to answer to.
    if (reason === "deleted" || reason === "revoked") this.#abandoning.abort(this.stopping.reason);
  }

  track(handling: Promise<void>): void {
    this.#handling.add(handling);
    void handling.finally(() => this.#handling.delete(handling));
  }

  /** The same trouble is said once, until a heartbeat gets through. */
  warn(message: string): void {
    if (message === this.#lastWarning) return;
    this.#lastWarning = message;
    (this.options.onWarning ?? ((text) => process.stderr.write(`flotilla: ${text}\n`)))(message);
  }

  #listenForStop(): () => void {
    const { signal } = this.options;
    // A second signal means now.
    const stop = (): void =>
      this.stopping.aborted ? this.#abandoning.abort(this.stopping.reason) : this.stop("stopped");
    if (signal?.aborted) stop();
    if (signal) signal.addEventListener("abort", stop);
    else for (const name of STOP_SIGNALS) process.on(name, stop);
    return () => {
      signal?.removeEventListener("abort", stop);
      for (const name of STOP_SIGNALS) process.off(name, stop);
    };
  }

  async #endOn(error: unknown): Promise<void> {
    if (this.stopping.aborted) return;
    if (error instanceof ApiError && error.code === "unauthenticated") {
      const standing = await this.member.standing({ retrySecs: 3 }).catch(() => "revoked");
      const reason = standing === "deleted" ? "deleted" : "revoked";
      if (this.#registered) return this.stop(reason);
      // An agent that never started must not look to its supervisor like one that finished.
      const body = { ...error.body, deleted: reason === "deleted" };
      this.#outcome = { error: new ApiError(ADVICE[reason], error.status, error.code, body) };
    } else this.#outcome = { error };
    this.stop("stopped");
  }

  async #beat(): Promise<void> {
    const patience = { signal: this.stopping, retrySecs: 0 };
    let checkedAt = 0;
    let failures = 0;
    while (!this.stopping.aborted) {
      const changed = new AbortController();
      const wake = (): void => changed.abort();
      this.vitals.onChange = wake;
      this.stopping.addEventListener("abort", wake);
      try {
        await this.member.heartbeat(this.vitals.figures(), patience);
        if (Date.now() - checkedAt >= this.#heartbeatMs) {
          checkedAt = Date.now();
          const standing = await this.member.standing(patience);
          if (standing !== "active") this.stop(standing);
        }
        failures = 0;
        this.#lastWarning = "";
      } catch (error) {
        if (!isOutage(error)) throw error;
        this.warn(`${messageOf(error)}. Trying again`);
        await backOff(++failures, error, this.stopping);
        wake();
      }
      await sleep(SHORTEST_BEAT_MS, undefined, { signal: this.stopping }).catch(() => {});
      await sleep(Math.max(this.#heartbeatMs - SHORTEST_BEAT_MS, 0), undefined, { signal: changed.signal }).catch(
        () => {},
      );
      this.stopping.removeEventListener("abort", wake);
    }
  }

  async #finishHandlers(): Promise<void> {
    const grace = setTimeout(() => this.#abandoning.abort(this.stopping.reason), this.#graceMs);
    await Promise.all(this.#handling);
    clearTimeout(grace);
    // Or the canvas would show it working until it goes offline.
    const stillMember =
      this.#outcome && "reason" in this.#outcome && ["stopped", "paused"].includes(this.#outcome.reason);
    // The other figures stay, since stopping cures no wedge.
    const idle = { ...this.vitals.figures(), active_tasks: 0, current_task: "" };
    if (stillMember)
      await this.member.heartbeat(idle, { retrySecs: 0, signal: AbortSignal.timeout(2000) }).catch(() => {});
  }
}

/** Resolves, with nothing, when the signal aborts. Call the second function once that no longer matters. */
export function whenAborted(signal: AbortSignal): [Promise<undefined>, () => void] {
  let forget = (): void => {};
  const aborted = new Promise<undefined>((resolve) => {
    const done = (): void => resolve(undefined);
    if (signal.aborted) return done();
    signal.addEventListener("abort", done, { once: true });
    forget = () => signal.removeEventListener("abort", done);
  });
  return [aborted, forget];
}
