import { setTimeout as sleep } from "node:timers/promises";
import type { Agent, Reply, Task } from "@flotilla/sdk";
import type { Backend } from "../backend.ts";
import { Contexts } from "./contexts.ts";
import { discover } from "./discover.ts";
import type { AgentEvent } from "./events.ts";
import { OpenQuestions } from "./open-questions.ts";
import { Turn } from "./turn.ts";
import { RpcError, Upstream } from "./upstream.ts";

const FIRST_POLL_MS = 25;
const LONGEST_POLL_MS = 1000;
const INVALID_PARAMS = -32602;

/** Answers each message by passing it to an A2A server. */
export async function forwardBackend(address: string): Promise<Backend> {
  const { card, endpoint } = await discover(address);
  return {
    card,
    start(agent) {
      const forwarder = new Forwarder(agent, new Upstream(endpoint));
      return (task, signal) => forwarder.forward(task, signal);
    },
  };
}

class Forwarder {
  readonly #contexts: Contexts;
  readonly #questions: OpenQuestions;

  constructor(
    agent: Agent,
    private readonly upstream: Upstream,
  ) {
    this.#contexts = new Contexts(agent.id);
    this.#questions = new OpenQuestions(agent, upstream);
  }

  async forward(task: Task, signal: AbortSignal): Promise<Reply> {
    const continued = await this.#questions.find(task);
    const turn = new Turn(continued ?? { contextId: this.#contexts.idFor(task) });
    // A server may hold its stream open after the turn has ended.
    const connection = new AbortController();
    signal.throwIfAborted();
    signal.addEventListener("abort", () => connection.abort(signal.reason));
    try {
      await this.#send(task, turn, connection.signal);
      for (let waitMs = FIRST_POLL_MS; !turn.ended; waitMs = Math.min(waitMs * 2, LONGEST_POLL_MS)) {
        if (!turn.ids.taskId) throw new Error("the A2A server broke off before it answered");
        await sleep(waitMs, undefined, { signal });
        for await (const event of this.upstream.get(turn.ids.taskId, signal)) await relay(task, turn, event);
      }
    } catch (error) {
      // Nobody will read its answer.
      if (turn.ids.taskId) await this.upstream.cancel(turn.ids.taskId);
      throw error;
    } finally {
      connection.abort();
    }

    this.#contexts.learn(task, turn.ids.contextId);
    const reply = turn.reply();
    if (reply.state === "input-required") await this.#questions.keep(task, turn.ids);
    else if (continued) await this.#questions.forget(task.id);
    return reply;
  }

  async #send(task: Task, turn: Turn, signal: AbortSignal): Promise<void> {
    const { taskId, contextId } = turn.ids;
    // Our task ids mean nothing to the server, so those that the message refers to are left out.
    const message = { ...task.message, kind: "message", taskId, contextId, referenceTaskIds: undefined };
    let heard = 0;
    try {
      for await (const event of this.upstream.send(message, signal)) {
        await relay(task, turn, event);
        // The stream of a task that goes on may open with the task as it was, still asking its question.
        const mayBeStale = heard++ === 0 && taskId !== undefined && event.isSnapshot;
        if (event.status && turn.ended && !mayBeStale) return;
      }
    } catch (error) {
      if (signal.aborted) throw error;
      // The connection broke, and the task can still be asked for.
      if (heard > 0 && (error as NodeJS.ErrnoException).code === "ECONNRESET") return;
      const refused = heard === 0 && error instanceof RpcError && error.code === INVALID_PARAMS;
      if (!refused || taskId || !contextId) throw error;
      // A server may refuse a context that it did not name itself.
      turn.ids.contextId = undefined;
      await this.#send(task, turn, signal);
    }
  }
}

/** The last event of a turn is not streamed, since the reply follows at once. */
async function relay(task: Task, turn: Turn, event: AgentEvent): Promise<void> {
  const news = turn.apply(event);
  if (turn.ended) return;
  for (const { artifact, text = "" } of news) await (artifact ? task.artifact(artifact) : task.progress(text));
}
