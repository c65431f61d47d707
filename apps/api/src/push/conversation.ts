import { setTimeout as sleep } from "node:timers/promises";
import { type AgentEvent, asId, endsTurn, isInterrupted, type Update } from "../a2a/model.ts";
import { readEvent } from "../a2a/read-wire.ts";
import type { SendRequest } from "../a2a/send-request.ts";
import { TaskFold } from "../a2a/task-fold.ts";
import { writeEvent } from "../a2a/write-wire.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { AgentAnswer, type AgentLink } from "./agent-link.ts";
import { refusalOutcome } from "./outcomes.ts";
import { PushFailure, type PushOrder } from "./push-order.ts";
import type { Remote } from "./steps.ts";
import { type Approach, firstApproach, nextApproach, upstreamBody } from "./upstream-request.ts";

const POLL_MS = { first: 100, longest: 2000, growth: 1.5, afterFailure: 500 };
const FAILED_POLLS_ALLOWED = 5;

export interface Listener {
  /** The agent has begun to answer. */
  opened(): void;
  /** The agent has said something and goes on. `receipt` is its answer to the message itself, when that was whole. */
  progressed(updates: Update[], receipt?: AgentAnswer): Promise<void>;
}

/** The agent's last answer, and the updates that came with it. */
export interface LastWord {
  answer: AgentAnswer;
  updates: Update[];
}

/** Puts one message to an agent in a way that it understands, and listens or asks until its turn is over. */
export class Conversation {
  readonly fold = new TaskFold();
  readonly remote: Remote;
  #approach: Approach;

  constructor(
    private readonly link: AgentLink,
    private readonly order: PushOrder,
    private readonly request: SendRequest,
    private readonly listener: Listener,
    private readonly signal: AbortSignal,
  ) {
    this.#approach = firstApproach(order, request);
    this.remote = { task_id: order.remoteTaskId ?? undefined };
  }

  get approach(): Approach {
    return this.#approach;
  }

  async hold(stored: string, references?: string[]): Promise<LastWord> {
    for (;;) {
      const body = upstreamBody(this.order, this.request, stored, this.#approach, references);
      const called = await this.link.call(body, { signal: this.signal, ...this.#approach });
      const heard = called instanceof AgentAnswer ? called : await this.#listen(called);
      if (!(heard instanceof AgentAnswer)) return heard;
      const next = nextApproach(this.order, this.request, this.#approach, heard);
      if (!next) return this.#follow(heard);
      this.#approach = next;
    }
  }

  /** Asks about the agent's own task, which it must have named. */
  ask(action: "get" | "cancel", signal: AbortSignal): Promise<AgentAnswer> {
    const task = { id: this.remote.task_id ?? "", version: this.#approach.version, tenant: this.order.profile?.tenant };
    return this.link.ask(action, task, signal);
  }

  /** Passes on a stream's events as they come. Gives its first event instead when that is an error. */
  async #listen(stream: AsyncIterable<AgentAnswer[]>): Promise<LastWord | AgentAnswer> {
    this.listener.opened();
    let events = 0;
    let recap: AgentEvent | undefined;
    for await (const answers of stream) {
      const updates: Update[] = [];
      for (const answer of answers) {
        if (answer.rpcError) return events === 0 ? answer : { answer, updates };
        const event = readEvent(answer.envelope.result);
        if (!event) continue;
        // A continued task opens as it stood before this message, which the caller has seen already.
        const isRecap = events++ === 0 && event.kind === "task" && this.order.remoteTaskId !== null;
        if (isRecap && isInterrupted(event.status.state)) {
          recap = event;
          this.#absorb({ ...event, status: { state: "working" } });
          continue;
        }
        for (const update of this.#absorb(event)) updates.push(update);
        if (endsTurn(this.fold.status.state))
          return { answer: event.kind === "message" ? answer : this.#summary(), updates };
      }
      await this.listener.progressed(updates);
    }
    if (!recap || events > 1) throw new PushFailure("agent_broke_off", "the agent's stream ended before its task did");
    // With nothing after it, that was no recap but a further question.
    this.#absorb(recap);
    return { answer: this.#summary(), updates: [] };
  }

  /** Takes a whole answer. While it is a task that is still working, the agent is asked again. */
  async #follow(first: AgentAnswer): Promise<LastWord> {
    this.listener.opened();
    let answer = first;
    for (let pause = POLL_MS.first; ; pause = Math.min(pause * POLL_MS.growth, POLL_MS.longest)) {
      const event = refusalOutcome(answer) ? undefined : readEvent(answer.envelope.result);
      const updates = event ? this.#absorb(event) : [];
      if (!event || endsTurn(this.fold.status.state) || !this.remote.task_id) return { answer, updates: [] };
      if (answer === first) await this.listener.progressed(updates, answer);
      else if (updates.length > 0) await this.listener.progressed(updates);
      await sleep(pause, undefined, { signal: this.signal });
      answer = await this.#poll();
    }
  }

  async #poll(): Promise<AgentAnswer> {
    for (let failures = 1; ; failures++) {
      const answer = await this.ask("get", this.signal).catch(() => undefined);
      const refusal = answer && refusalOutcome(answer);
      if (answer && !refusal) return answer;
      // The caller must not take an error of this call, such as "no such method", for one of its own.
      if (failures === FAILED_POLLS_ALLOWED || (answer && answer.status < 500 && !answer.isBusy)) {
        const why = refusal ? ` (${refusal.error})` : "";
        throw new PushFailure("agent_broke_off", `the agent took the task, and then stopped answering about it${why}`);
      }
      await sleep(failures * POLL_MS.afterFailure, undefined, { signal: this.signal });
    }
  }

  #absorb(event: AgentEvent): Update[] {
    this.remote.version = this.#approach.version;
    this.remote.task_id = asId(event.kind === "task" ? event.id : event.taskId) ?? this.remote.task_id;
    this.remote.context_id = asId(event.contextId) ?? this.remote.context_id;
    return this.fold.apply(event);
  }

  /** All that a stream said, as the one answer that a blocking call would have had. */
  #summary(): AgentAnswer {
    const task = {
      ...this.fold.toTask(),
      id: this.remote.task_id,
      contextId: this.remote.context_id,
      history: undefined,
    };
    const envelope = { jsonrpc: "2.0", id: this.request.envelope.id, result: writeEvent(task, this.#approach.version) };
    return new AgentAnswer(Buffer.from(stringifyExact(envelope)));
  }
}
