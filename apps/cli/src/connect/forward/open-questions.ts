import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { limits } from "@flotilla/protocol";
import { type Agent, ApiError, type Task } from "@flotilla/sdk";
import { isTransient } from "@flotilla/sdk/internal";
import { asJson, asText } from "./json.ts";
import type { UpstreamIds } from "./turn.ts";
import type { Upstream } from "./upstream.ts";

const FIRST_CHECK_MS = 500;
const LONGEST_CHECK_MS = 60_000;

const keyOf = (taskId: string): string => `flotilla.connect.task.${taskId}`;

/** The tasks that wait for their sender's input. Their ids are in the workspace's memory, to outlast this process. */
export class OpenQuestions {
  readonly #watches = new Map<string, AbortController>();

  constructor(
    private readonly agent: Agent,
    private readonly upstream: Upstream,
  ) {}

  /** The server's task that this message answers, if any. */
  async find(task: Task): Promise<UpstreamIds | undefined> {
    this.#watches.get(task.id)?.abort();
    const saved = asJson((await this.agent.getValue(keyOf(task.id)))?.value);
    const taskId = asText(saved.taskId);
    return taskId ? { taskId, contextId: asText(saved.contextId) } : undefined;
  }

  async keep(task: Task, ids: UpstreamIds): Promise<void> {
    await this.agent.setValue(keyOf(task.id), ids, { ttlSecs: limits.inboxDeadlineSecs });
    const watch = new AbortController();
    this.#watches.set(task.id, watch);
    void this.#watch(task.id, ids, watch.signal)
      .catch(() => {})
      .finally(() => this.#watches.get(task.id) === watch && this.#watches.delete(task.id));
  }

  /** Never rejects, since the entry expires anyway. */
  async forget(taskId: string): Promise<void> {
    await this.agent.deleteValue(keyOf(taskId)).catch(() => {});
  }

  /** No message tells of a cancel while no lease is held, so it has to be asked for. */
  async #watch(taskId: string, ids: UpstreamIds, signal: AbortSignal): Promise<void> {
    const expiresAt = Date.now() + limits.inboxDeadlineSecs * 1000;
    for (let waitMs = FIRST_CHECK_MS; ; waitMs = Math.min(waitMs * 2, LONGEST_CHECK_MS)) {
      await sleep(waitMs, undefined, { signal, ref: false });
      if (await this.#wasCanceled(taskId, signal)) break;
      // Another process took the answer.
      if (Date.now() > expiresAt) return;
    }
    if (ids.taskId) await this.upstream.cancel(ids.taskId);
    await this.forget(taskId);
  }

  async #wasCanceled(taskId: string, signal: AbortSignal): Promise<boolean> {
    try {
      // With a lease that nobody holds, asking changes nothing.
      return await this.agent.inbox.progress({ task_id: taskId, lease_id: randomUUID() }, {}, { signal, retrySecs: 0 });
    } catch (error) {
      if (isTransient(error) || isStillOpen(error)) return false;
      throw error;
    }
  }
}

const isStillOpen = (error: unknown): boolean =>
  error instanceof ApiError && (error.code === "lease_lost" || error.body.state === "input-required");
