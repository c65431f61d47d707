import { setTimeout as sleep } from "node:timers/promises";
import { isOutage } from "@flotilla/db";
import { formatBytes, limits } from "@flotilla/protocol";
import type { Logger } from "pino";
import { type AgentEvent, asId, endsTurn, type Update } from "../a2a/model.ts";
import { readEvent } from "../a2a/read-wire.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { TaskFold } from "../a2a/task-fold.ts";
import { writeEvent } from "../a2a/write-wire.ts";
import { loggable } from "../errors.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { bothEnds, type Commit, type StepInput } from "../tasks/commit.ts";
import type { Outcome } from "../tasks/steps/finish-turn.ts";
import { AgentAnswer, AgentLink, type LinkDependencies } from "./agent-link.ts";
import { answerOutcome, failureOutcome, refusalOutcome } from "./outcomes.ts";
import { PushFailure, type PushOrder } from "./push-order.ts";
import type { Remote } from "./steps.ts";
import { type Approach, firstApproach, nextApproach, upstreamBody } from "./upstream-request.ts";

const RETRY_MS = 500;
const POLL_MS = { first: 100, longest: 2000, growth: 1.5 };
const FAILED_POLLS_ALLOWED = 5;
const LONGEST_RETRY_AFTER_SECS = 300;
/** How long a cancellation waits for the agent to name its task, and then for the agent to take the news. */
const CANCEL_PATIENCE_MS = 5000;

/** What a caller that is on the line is told first. By then it is in the log. */
export type FirstWord =
  | { kind: "answered"; answer: AgentAnswer; version: Approach["version"] }
  | { kind: "failed"; failure: PushFailure; confirmed: boolean }
  | { kind: "requeued"; queueDepth: number };

export interface DeliveryDependencies extends LinkDependencies {
  commit: Commit;
  replicaId: string;
  log: Logger;
  /** The agent's own ids for those of our tasks that it has had. */
  remoteIdsOf(order: PushOrder, ids: unknown[]): Promise<string[]>;
  isStopped(): boolean;
}

/** One push of one message, from the call to the stored outcome. A message that may have arrived is never sent again. */
export class Delivery {
  readonly link: AgentLink;
  /** Neither rejects. `opened` resolves once the agent has begun to answer, or cannot. */
  readonly firstWord: Promise<FirstWord>;
  readonly opened: Promise<void>;
  #tell: (word: FirstWord) => void = () => {};
  #open: () => void = () => {};

  readonly #abort = new AbortController();
  readonly #fold = new TaskFold();
  readonly #startedAt = performance.now();
  readonly #remote: Remote;
  #approach: Approach;
  #canceled = false;

  constructor(
    private readonly deps: DeliveryDependencies,
    readonly order: PushOrder,
    private readonly stored: string,
    private readonly request = SendRequest.parse(stored),
  ) {
    this.link = new AgentLink(deps, order);
    this.#approach = firstApproach(order, request);
    this.#remote = { task_id: order.remoteTaskId ?? undefined };
    this.firstWord = new Promise((resolve) => {
      this.#tell = resolve;
    });
    this.opened = new Promise((resolve) => {
      this.#open = resolve;
    });
  }

  /** Never rejects. */
  async run(timeoutSecs: number): Promise<void> {
    const timedOut = (): void =>
      this.abort(new PushFailure("agent_timeout", `the agent did not answer within ${timeoutSecs} seconds`));
    const deadline = setTimeout(timedOut, timeoutSecs * 1000);
    try {
      await this.#converse();
    } catch (error) {
      const failure = this.link.explain(this.#abort.signal.aborted ? this.#abort.signal.reason : error);
      await this.#settle(failureOutcome(failure), { kind: "failed", failure, confirmed: this.link.heard });
      if (failure.code === "canceled") await this.#cancelRemote();
    } finally {
      clearTimeout(deadline);
      this.#open();
    }
  }

  abort(why: PushFailure): void {
    this.#abort.abort(why);
  }

  /** The task was canceled. An agent that is about to name its task gets a moment to, since only then can it be told. */
  cancel(): void {
    this.#canceled = true;
    const abort = (): void => this.abort(new PushFailure("canceled", "the task was canceled"));
    if (this.#remote.task_id || this.request.blocks) abort();
    else setTimeout(abort, CANCEL_PATIENCE_MS).unref();
  }

  async #converse(): Promise<void> {
    const { referenceTaskIds: ids } = this.request.wireMessage;
    const references =
      this.order.door === "standard" && Array.isArray(ids) && ids.length > 0
        ? await this.deps.remoteIdsOf(this.order, ids)
        : undefined;
    for (;;) {
      const body = upstreamBody(this.order, this.request, this.stored, this.#approach, references);
      const answer = await this.link.call(body, { ...this.#approach, signal: this.#abort.signal });
      const refusal = answer instanceof AgentAnswer ? answer : await this.#relay(answer);
      if (!refusal) return;
      const next = nextApproach(this.order, this.request, this.#approach, refusal);
      if (!next) return this.#takeAnswer(refusal);
      this.#approach = next;
    }
  }

  /** Stores a stream's events as they come. Gives its first event instead when that is an error. */
  async #relay(stream: AsyncIterable<AgentAnswer[]>): Promise<AgentAnswer | undefined> {
    this.#open();
    let started = false;
    for await (const answers of stream) {
      const updates: Update[] = [];
      for (const answer of answers) {
        if (answer.rpcError && !started) return answer;
        const event = readEvent(answer.envelope.result);
        // A continued task opens with its state from before this message.
        const stale =
          !started &&
          event?.kind === "task" &&
          this.order.remoteTaskId &&
          endsTurn(event.status.state) &&
          event.status.state.endsWith("-required");
        started ||= event !== undefined;
        if (event)
          for (const update of this.#absorb(stale ? { ...event, status: { state: "working" } } : event))
            updates.push(update);
        if (answer.rpcError || endsTurn(this.#fold.status.state)) {
          await this.#finish(answer.rpcError || event?.kind === "message" ? answer : this.#summary(), updates);
          return undefined;
        }
      }
      await this.#store(updates);
    }
    throw new PushFailure("agent_broke_off", "the agent's stream ended before its task did");
  }

  /** A whole answer. While it is a task that is still working, the agent is asked again. */
  async #takeAnswer(first: AgentAnswer): Promise<void> {
    this.#open();
    let answer = first;
    for (let pause = POLL_MS.first; ; pause = Math.min(pause * POLL_MS.growth, POLL_MS.longest)) {
      const event = refusalOutcome(answer) ? undefined : readEvent(answer.envelope.result);
      const updates = event ? this.#absorb(event) : [];
      if (!event || endsTurn(this.#fold.status.state) || !this.#remote.task_id) return this.#finish(answer);
      // The proxy's caller takes this answer and leaves, so it is the one that the log shows.
      const leaves = answer === first && this.order.door === "proxy";
      await this.#store(
        updates,
        answer === first,
        leaves ? { response: answer.text, row_status: "ok", duration_ms: this.#elapsedMs() } : undefined,
      );
      if (leaves) this.#tell({ kind: "answered", answer, version: this.#approach.version });
      await sleep(pause, undefined, { signal: this.#abort.signal });
      answer = await this.#poll(this.#remote.task_id);
    }
  }

  async #poll(id: string): Promise<AgentAnswer> {
    for (let failures = 1; ; failures++) {
      const task = { id, version: this.#approach.version, tenant: this.order.profile?.tenant };
      const answer = await this.link.ask("get", task, this.#abort.signal).catch(() => undefined);
      if (answer && answer.status < 500 && !answer.isBusy) return answer;
      if (failures === FAILED_POLLS_ALLOWED)
        throw new PushFailure("agent_broke_off", "the agent took the task, and then stopped answering about it");
      await sleep(failures * RETRY_MS, undefined, { signal: this.#abort.signal });
    }
  }

  #absorb(event: AgentEvent): Update[] {
    this.#remote.version = this.#approach.version;
    this.#remote.task_id = asId(event.kind === "task" ? event.id : event.taskId) ?? this.#remote.task_id;
    // A bare message goes back with the agent's own context id on it, so only a task's needs remembering.
    if (event.kind !== "message" || !this.request.blocks)
      this.#remote.context_id = asId(event.contextId) ?? this.#remote.context_id;
    if (this.#canceled && this.#remote.task_id) this.cancel();
    this.#abort.signal.throwIfAborted();
    return this.#fold.apply(event);
  }

  /** All that a stream said, as the one answer that a blocking call would have had. */
  #summary(): AgentAnswer {
    const task = {
      ...this.#fold.toTask(),
      id: this.#remote.task_id,
      contextId: this.#remote.context_id,
      history: undefined,
    };
    const envelope = { jsonrpc: "2.0", id: this.request.envelope.id, result: writeEvent(task, this.#approach.version) };
    return new AgentAnswer(Buffer.from(stringifyExact(envelope)));
  }

  #finish(answer: AgentAnswer, updates: Update[] = []): Promise<void> {
    const outcome = refusalOutcome(answer) ?? this.#judge(answer);
    const events = updates.length > 0 ? updates.map(stringifyExact) : undefined;
    const retryAfter = Math.min(Number(answer.headers["retry-after"]) || 0, LONGEST_RETRY_AFTER_SECS);
    return this.#settle(
      { ...outcome, events },
      { kind: "answered", answer, version: this.#approach.version },
      retryAfter,
    );
  }

  #judge({ text: response, envelope, body }: AgentAnswer): Outcome {
    const { status } = this.#fold;
    if (endsTurn(status.state)) return { ...answerOutcome(status, this.#fold.answerParts(), this.order), response };
    if (this.order.door === "standard") {
      const error = readEvent(envelope.result)
        ? "the agent answered with an unfinished task that has no id"
        : "the agent's answer is neither an A2A message nor a task";
      return { state: "failed", row_status: "error", response, error_code: "invalid_agent_response", error };
    }
    // Simple agents answer the proxy in any shape they like.
    const parts = body.length > 0 ? [{ kind: "text", text: body.toString() }] : [];
    return { ...answerOutcome({ state: "completed" }, parts, this.order), response };
  }

  async #store(updates: Update[], always = true, logged?: StepInput<"pushProgress">["logged"]): Promise<void> {
    if (updates.length === 0 && !always) return;
    const events = updates.map(stringifyExact);
    const step = { id: this.order.id, replica_id: this.deps.replicaId, remote: this.#remote, events, logged };
    const stored = await this.deps
      .commit("pushProgress", bothEnds(this.order, events.join().length), step)
      .catch((error: unknown) => {
        // These events are lost to those who stream, but the final answer holds all of them.
        if (!isOutage(error)) throw error;
      });
    if (stored === "full")
      throw new PushFailure(
        "agent_broke_off",
        `the agent streamed more than the limit of ${formatBytes(limits.taskUpdatesBytes)}`,
      );
    if (stored === "lost") throw new PushFailure("canceled", "the task was canceled");
  }

  /** During an outage the caller has its answer at once, and storing it is tried until it works. */
  async #settle(outcome: Outcome, word: FirstWord, retryAfterSecs?: number): Promise<void> {
    const { id } = this.order;
    const step = {
      id,
      replica_id: this.deps.replicaId,
      remote: this.#remote,
      outcome: { ...outcome, duration_ms: this.#elapsedMs() },
      retry_after_secs: retryAfterSecs,
    };
    for (;;) {
      try {
        const settled = await this.deps.commit("settlePush", bothEnds(this.order, outcome.response?.length), step);
        return this.#tell(settled.result === "requeued" ? { kind: "requeued", queueDepth: settled.queue_depth } : word);
      } catch (error) {
        // A busy agent's message is queued once this gets through, so its caller must not be told to send it again.
        const giveUp = !isOutage(error) || this.deps.isStopped();
        if (giveUp || outcome.error_code !== "agent_busy") this.#tell(word);
        if (giveUp)
          return this.deps.log[isOutage(error) ? "warn" : "error"](
            { task_id: id, error: loggable(error) },
            "an outcome could not be stored",
          );
        await sleep(RETRY_MS);
      }
    }
  }

  async #cancelRemote(): Promise<void> {
    if (!this.#remote.task_id) return;
    const task = { id: this.#remote.task_id, version: this.#approach.version, tenant: this.order.profile?.tenant };
    await this.link.ask("cancel", task, AbortSignal.timeout(CANCEL_PATIENCE_MS)).catch(() => {
      this.deps.log.warn({ task_id: this.order.id }, "the agent could not be told of a cancellation");
    });
  }

  #elapsedMs(): number {
    return Math.round(performance.now() - this.#startedAt);
  }
}
