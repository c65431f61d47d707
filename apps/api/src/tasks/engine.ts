import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { isOutage, type Submit } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import type { Logger } from "pino";
import { loggable } from "../errors.ts";
import type { Doorbell } from "../events/doorbell.ts";
import type { SignOfLife } from "../liveness/heartbeat.ts";
import type { OutboundClient } from "../outbound/client.ts";
import type { Commit } from "./commit.ts";
import { type PushFailure, type PushResult, push } from "./push.ts";
import { outcomeOf } from "./push-outcome.ts";
import type { AcceptMessage, Admission } from "./steps/accept-message.ts";
import type { Outcome } from "./steps/end-task.ts";

const RETRY_MS = 500;
const STOPPED: PushFailure = {
  code: "platform_unavailable",
  reason: "the server stopped while the agent had the message; it may have been handled",
};
const REMOVED: PushFailure = { code: "workspace_removed", reason: "the workspace was removed before it answered" };
const OVERDUE: PushFailure = { code: "agent_timeout", reason: "the agent did not answer in time" };

export interface TaskKey {
  id: string;
  orgId: string;
  targetId: string;
  sourceId: string | null;
}

export interface NewMessage extends Omit<AcceptMessage, "id" | "replica_id" | "timeout_secs"> {
  orgId: string;
  timeoutSecs?: number;
  /** Sent on with a push. */
  headers: Record<string, string>;
  /** Whether the sender will see the outcome by itself. Asked when the outcome is known. */
  isAwaited(): boolean;
}

export type Submission = { taskId: string; isReply: boolean } & (
  | Extract<Admission, { verdict: "refused" | "queued" }>
  /** `result` resolves once the outcome is logged, and never rejects. */
  | { verdict: "push"; result: Promise<PushResult> }
);

interface Dependencies {
  commit: Commit;
  outbound: OutboundClient;
  doorbell: Doorbell;
  replicaId: string;
  recordSignOfLife: Submit<SignOfLife, boolean>;
  log: Logger;
}

/** Makes every message a task, and sees each push through to its end. */
export class TaskEngine {
  readonly #inFlight = new Map<string, { abort: AbortController; done: Promise<PushResult> }>();
  #stopped = false;

  constructor(private readonly deps: Dependencies) {
    deps.doorbell.on("task", ({ id, errorCode }) => {
      const failure = [REMOVED, OVERDUE, STOPPED].find(({ code }) => code === errorCode);
      if (failure) this.#inFlight.get(id)?.abort.abort(failure);
    });
  }

  /** Resolves once the task is committed or refused. Nothing is delivered before that. */
  async submit({ orgId, headers, isAwaited, timeoutSecs, ...message }: NewMessage): Promise<Submission> {
    const task: TaskKey = { id: randomUUID(), orgId, targetId: message.target_id, sourceId: message.source_id };
    const timeout = Math.min(timeoutSecs ?? Infinity, limits.pushDeadlineSecs);
    const step = { ...message, id: task.id, replica_id: this.deps.replicaId, timeout_secs: timeout };
    const admission = await this.deps
      .commit("accept", scopeOf(task, message.request.length), step)
      .catch((error: unknown) => {
        // The commit may have got through without its answer, leaving a push that nobody makes.
        const unsent: Outcome = {
          state: "failed",
          error_code: "platform_unavailable",
          error: "the database failed before the message was sent",
        };
        if (isOutage(error)) void this.#settle(task, unsent, 20);
        throw error;
      });
    const known = { taskId: task.id, isReply: admission.is_reply };
    if (admission.verdict !== "push") return { ...known, ...admission };

    const abort = new AbortController();
    const done = this.#deliver(
      task,
      { url: admission.url, body: message.request, headers },
      abort,
      timeout,
      async (result, outcome) => {
        await this.#settle(task, { ...outcome, awaited: !admission.is_reply && !this.#stopped && isAwaited() });
        if (result.kind === "answered" && admission.sighting_due) {
          await this.deps.recordSignOfLife({ org_id: orgId, workspace_id: task.targetId }).catch(() => {});
        }
      },
    );
    this.#inFlight.set(task.id, { abort, done });
    return { ...known, verdict: "push", result: done };
  }

  /** Ends a task that is past its deadline. */
  expire(task: TaskKey): Promise<boolean> {
    return this.deps.commit("expire", scopeOf(task), { id: task.id });
  }

  /** Fails a push that a dead replica held. It may have arrived, so it is not sent again. */
  abandon(task: TaskKey, replicaId: string): Promise<boolean> {
    const outcome: Outcome = { state: "failed", error_code: STOPPED.code, error: STOPPED.reason };
    return this.deps.commit("settlePush", scopeOf(task), { id: task.id, replica_id: replicaId, outcome });
  }

  /** Resolves when no push is in flight. */
  async idle(): Promise<void> {
    while (this.#inFlight.size > 0) await Promise.all([...this.#inFlight.values()].map(({ done }) => done));
  }

  /** Fails the pushes that are still in flight. */
  async stop(): Promise<void> {
    this.#stopped = true;
    for (const { abort } of this.#inFlight.values()) abort.abort(STOPPED);
    await this.idle();
  }

  async #deliver(
    task: TaskKey,
    request: { url: string; body: string; headers: Record<string, string> },
    abort: AbortController,
    timeoutSecs: number,
    record: (result: PushResult, outcome: Outcome) => Promise<void>,
  ): Promise<PushResult> {
    const startedAt = performance.now();
    const timedOut: PushFailure = {
      code: "agent_timeout",
      reason: `the agent did not answer within ${timeoutSecs} seconds`,
    };
    const deadline = setTimeout(() => abort.abort(timedOut), timeoutSecs * 1000);
    if (this.#stopped) abort.abort(STOPPED);
    const result = await push(this.deps.outbound, { ...request, signal: abort.signal });
    clearTimeout(deadline);
    await record(result, { ...outcomeOf(result), duration_ms: Math.round(performance.now() - startedAt) });
    this.#inFlight.delete(task.id);
    return result;
  }

  /** Stores an outcome. During an outage it resolves at once, so the caller has its answer, and keeps trying. */
  async #settle(task: TaskKey, outcome: Outcome, triesLeft = Infinity): Promise<void> {
    try {
      const step = { id: task.id, replica_id: this.deps.replicaId, outcome };
      await this.deps.commit("settlePush", scopeOf(task, outcome.response?.length), step);
    } catch (error) {
      if (!isOutage(error))
        this.deps.log.error({ task_id: task.id, error: loggable(error) }, "an outcome could not be stored");
      else if (!this.#stopped && triesLeft > 0)
        void sleep(RETRY_MS).then(() => this.#settle(task, outcome, triesLeft - 1));
    }
  }
}

const scopeOf = (task: TaskKey, bytes?: number) => ({
  orgId: task.orgId,
  feeds: [task.targetId, task.sourceId],
  bytes,
});
