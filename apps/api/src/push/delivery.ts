import { setTimeout as sleep } from "node:timers/promises";
import { isOutage } from "@flotilla/db";
import { type A2aVersion, formatBytes, limits } from "@flotilla/protocol";
import type { Logger } from "pino";
import type { Update } from "../a2a/model.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { loggable } from "../errors.ts";
import { stringifyExact } from "../json/exact-json.ts";
import type { AnswerRoom, Answers } from "../shares/answers.ts";
import { bothEnds, type Commit } from "../tasks/commit.ts";
import type { Outcome } from "../tasks/steps/finish-turn.ts";
import { type AgentAnswer, AgentLink, type LinkDependencies } from "./agent-link.ts";
import { Conversation, type LastWord } from "./conversation.ts";
import { LightSignal } from "./light-signal.ts";
import { failureOutcome, turnOutcome } from "./outcomes.ts";
import { PushFailure, type PushOrder } from "./push-order.ts";
import type { Settlement } from "./steps.ts";

const RETRY_MS = 500;
const LONGEST_RETRY_AFTER_SECS = 300;
/** How long a cancellation waits for the agent to name its task. One that streams will, once it has started up. */
const NAMING_PATIENCE_MS = { streaming: 60_000, plain: 5000 };
const CANCEL_TIMEOUT_MS = 10_000;

const canceled = (): PushFailure => new PushFailure("canceled", "the task was canceled");

/** What a caller that is on the line is told first. By then it is in the log. */
export type FirstWord =
  | { kind: "answered"; answer: AgentAnswer; version: A2aVersion }
  | { kind: "failed"; failure: PushFailure; confirmed: boolean }
  | { kind: "requeued"; queueDepth: number };

export interface DeliveryDependencies extends LinkDependencies {
  commit: Commit;
  answers: Answers;
  replicaId: string;
  log: Logger;
  /** The agent's own ids for those of our tasks that it has had. */
  remoteIdsOf(order: PushOrder, ids: unknown[]): Promise<string[]>;
  isStopped(): boolean;
}

/** Sees one push through to its stored outcome. A message that may have arrived is never sent again. */
export class Delivery {
  readonly link: AgentLink;
  /** Neither rejects. `opened` resolves once the agent has begun to answer, or cannot. */
  readonly firstWord: Promise<FirstWord>;
  readonly opened: Promise<void>;
  #tell: (word: FirstWord) => void = () => {};
  #open: () => void = () => {};

  readonly #abort = new LightSignal();
  readonly #startedAt = performance.now();
  readonly #conversation: Conversation;
  readonly #room: AnswerRoom;

  constructor(
    private readonly deps: DeliveryDependencies,
    readonly order: PushOrder,
    private readonly stored: string,
    private readonly request = SendRequest.parse(stored),
  ) {
    this.#room = deps.answers.open(order.orgId, this.#abort.signal);
    this.link = new AgentLink(deps, order, this.#room);
    this.firstWord = new Promise((resolve) => {
      this.#tell = resolve;
    });
    this.opened = new Promise((resolve) => {
      this.#open = resolve;
    });
    const listener = { opened: this.#open, progressed: this.#store.bind(this) };
    this.#conversation = new Conversation(this.link, order, request, listener, this.#abort.signal);
  }

  /** Never rejects. */
  async run(timeoutSecs: number): Promise<void> {
    const timedOut = (): void =>
      this.abort(
        new PushFailure(
          "agent_timeout",
          `the agent did not answer within ${timeoutSecs} second${timeoutSecs === 1 ? "" : "s"}`,
        ),
      );
    const deadline = setTimeout(timedOut, timeoutSecs * 1000);
    try {
      await this.#finish(await this.#conversation.hold(this.stored, await this.#references()));
    } catch (error) {
      const failure = this.link.explain(this.#abort.signal.aborted ? this.#abort.signal.reason : error);
      await this.#settle(failureOutcome(failure), { kind: "failed", failure, confirmed: this.link.heard });
      if (failure.code === "canceled" || failure.code === "agent_timeout") await this.#cancelRemote();
    } finally {
      clearTimeout(deadline);
      this.#room.release();
      this.#open();
    }
  }

  abort(why: PushFailure): void {
    this.#abort.abort(why);
  }

  /** The task was canceled. An agent that is about to name its task gets time to, since only then can it be told. */
  cancel(): void {
    const { remote, approach } = this.#conversation;
    const abort = (): void => this.abort(canceled());
    if (remote.task_id || this.request.blocks) abort();
    else setTimeout(abort, NAMING_PATIENCE_MS[approach.stream ? "streaming" : "plain"]).unref();
  }

  async #references(): Promise<string[] | undefined> {
    const { referenceTaskIds: ids } = this.request.wireMessage;
    if (this.order.door !== "standard" || !Array.isArray(ids) || ids.length === 0) return undefined;
    return this.deps.remoteIdsOf(this.order, ids).catch(() => {
      throw new PushFailure("platform_unavailable", "the database failed before the message was sent");
    });
  }

  async #store(updates: Update[], receipt?: AgentAnswer): Promise<void> {
    const { remote, approach } = this.#conversation;
    const events = updates.map(stringifyExact);
    // The proxy's caller takes this answer and leaves, so it is the one that the log shows.
    const taken = this.order.door === "proxy" ? receipt : undefined;
    const logged = taken && ({ response: taken.text, row_status: "ok", duration_ms: this.#elapsedMs() } as const);
    const step = { id: this.order.id, replica_id: this.deps.replicaId, remote, events, logged };
    const stored = await this.deps
      .commit("pushProgress", bothEnds(this.order, events.join().length), step)
      .catch((error: unknown) => {
        // These events are lost to those who stream, but the final answer holds all of them.
        if (!isOutage(error)) throw error;
      });
    if (stored === "lost") throw canceled();
    if (stored === "full") {
      const limit = formatBytes(limits.taskUpdatesBytes);
      throw new PushFailure("agent_broke_off", `the agent streamed more than the limit of ${limit}`);
    }
    if (taken) this.#tell({ kind: "answered", answer: taken, version: approach.version });
  }

  async #finish({ answer, updates }: LastWord): Promise<void> {
    const { fold, approach } = this.#conversation;
    const events = updates.length > 0 ? updates.map(stringifyExact) : undefined;
    const outcome = { events, ...turnOutcome(answer, fold, this.order) };
    const retryAfter = Math.min(Number(answer.headers["retry-after"]) || 0, LONGEST_RETRY_AFTER_SECS);
    const result = await this.#settle(outcome, { kind: "answered", answer, version: approach.version }, retryAfter);
    // Our task ended while the agent was asking, and its own would wait for the input for ever.
    if (result === "lost" && outcome.state === "input-required") await this.#cancelRemote();
  }

  /** During an outage the caller has its answer at once, and storing it is tried until it works. */
  async #settle(outcome: Outcome, word: FirstWord, retryAfterSecs?: number): Promise<Settlement["result"] | undefined> {
    const { id } = this.order;
    const step = {
      id,
      replica_id: this.deps.replicaId,
      remote: this.#conversation.remote,
      outcome: { duration_ms: this.#elapsedMs(), ...outcome },
      retry_after_secs: retryAfterSecs,
    };
    for (let tries = 1; ; tries++) {
      try {
        const settled = await this.deps.commit("settlePush", bothEnds(this.order, outcome.response?.length), step);
        this.#tell(settled.result === "requeued" ? { kind: "requeued", queueDepth: settled.queue_depth } : word);
        // An earlier try may have got through without its answer, which would read as "lost" now.
        return tries === 1 ? settled.result : undefined;
      } catch (error) {
        // A busy agent's message is queued once this gets through, so its caller must not be told to send it again.
        const giveUp = !isOutage(error) || this.deps.isStopped();
        if (giveUp || outcome.error_code !== "agent_busy") this.#tell(word);
        if (giveUp) {
          const level = isOutage(error) ? "warn" : "error";
          this.deps.log[level]({ task_id: id, error: loggable(error) }, "an outcome could not be stored");
          return undefined;
        }
        await sleep(RETRY_MS);
      }
    }
  }

  async #cancelRemote(): Promise<void> {
    if (!this.#conversation.remote.task_id) return;
    await this.#conversation.ask("cancel", AbortSignal.timeout(CANCEL_TIMEOUT_MS)).catch(() => {
      this.deps.log.warn({ task_id: this.order.id }, "the agent could not be told of a cancellation");
    });
  }

  #elapsedMs(): number {
    return Math.round(performance.now() - this.#startedAt);
  }
}
