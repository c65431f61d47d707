import type { Submit } from "@flotilla/db";
import { type Attributes, type Span, SpanKind, SpanStatusCode, type Tracer } from "@opentelemetry/api";
import { REQUEST_SPAN, type TraceHeaders } from "../a2a/headers.ts";
import type { PushOrder } from "../push/push-order.ts";
import type { Commit, StepInput, StepScope } from "../tasks/commit.ts";
import type { AcceptMessage } from "../tasks/steps/accept-message.ts";
import type { Outcome } from "../tasks/steps/finish-turn.ts";
import type { TaskTrace, TraceLookup } from "./task-traces.ts";
import { contextOf, headersOf } from "./trace-context.ts";

const ofTask = (orgId: string, workspaceId: string, taskId: string): Attributes => ({
  "flotilla.org_id": orgId,
  "flotilla.workspace_id": workspaceId,
  "flotilla.task_id": taskId,
});

/** Only the state and our own code for a failure: its reason can quote the agent. */
function endWith(span: Span, { state, error_code: code }: Outcome): void {
  span.setAttribute("flotilla.outcome", state);
  if (state === "failed") span.setStatus({ code: SpanStatusCode.ERROR }).setAttribute("error.type", code ?? state);
  span.end(performance.now());
}

/**
 * Follows tasks by watching the steps that move them, so that no other code knows of tracing. A task's stored
 * `traceparent` names the request that sent it, which is how a trace gets to another replica.
 */
export class TaskSpans {
  /** By task. Every push ends in a `settlePush` from the replica that made it. */
  readonly #pushes = new Map<string, Span>();

  constructor(
    private readonly tracer: Tracer,
    private readonly inner: Commit,
    private readonly lookUp: Submit<TraceLookup, TaskTrace | null>,
  ) {}

  readonly commit: Commit = (name, scope, input) => {
    const watcher = this.#watchers[name];
    return watcher ? (watcher(scope, input as never) as Promise<never>) : this.inner(name, scope, input);
  };

  readonly #watchers: {
    [Name in Parameters<Commit>[0]]?: (scope: StepScope, step: StepInput<Name>) => Promise<unknown>;
  } = {
    accept: (scope, step) => this.#admit("accept", scope, step),
    delegate: (scope, step) => this.#admit("delegate", scope, step),
    claimPush: async (scope, step) => {
      const claimed = await this.inner("claimPush", scope, step);
      if (claimed) this.#beginPush(claimed.push);
      return claimed;
    },
    settlePush: (scope, step) => {
      this.#endPush(step.id, step.outcome);
      return this.inner("settlePush", scope, step);
    },
    receive: (scope, step) => this.#receive(scope, step),
    reply: (scope, step) => this.#answer("reply", scope, step),
    ack: (scope, step) => this.#answer("ack", scope, step),
  };

  async #admit(
    name: "accept" | "delegate",
    scope: StepScope,
    step: StepInput<"accept" | "delegate">,
  ): Promise<unknown> {
    const request = step.headers?.[REQUEST_SPAN];
    const span = request?.begin(request.stated ?? (await this.#inheritedTrace(scope.orgId, step)));
    span?.setAttributes({ "flotilla.org_id": scope.orgId, "flotilla.workspace_id": step.target_id });
    const headers = span ? { extensions: step.headers?.extensions, ...headersOf(span) } : step.headers;
    const admission = await this.inner(name, scope, { ...step, headers });
    if (admission?.verdict === "refused") span?.setAttribute("flotilla.refusal", admission.refusal);
    else if (admission && "task_id" in admission) span?.setAttribute("flotilla.task_id", admission.task_id);
    if (admission?.verdict === "push") this.#beginPush(admission.push);
    return admission;
  }

  /** The trace of the task that a message continues, is sent on behalf of, or answers. */
  async #inheritedTrace(orgId: string, step: AcceptMessage): Promise<TraceHeaders | null | undefined> {
    if (step.continues) {
      const task = await this.lookUp({
        org_id: orgId,
        target_id: step.target_id,
        name: step.continues,
        caller: step.caller,
      });
      if (task?.state === "input-required") return task.headers;
    }
    if (!step.source_id) return undefined;
    const ofSender = { org_id: orgId, target_id: step.source_id };
    const name = step.parent ?? step.as_answer?.task_id;
    if (name) return (await this.lookUp({ ...ofSender, name }))?.headers;
    return step.answers_row ? (await this.lookUp({ ...ofSender, row: step.answers_row }))?.headers : undefined;
  }

  #beginPush(order: PushOrder): void {
    const attributes = ofTask(order.orgId, order.targetId, order.id);
    const span = this.tracer.startSpan("push", { kind: SpanKind.CLIENT, attributes }, contextOf(order.headers));
    order.headers = { extensions: order.headers?.extensions, ...headersOf(span) };
    this.#pushes.set(order.id, span);
  }

  #endPush(taskId: string, outcome: Outcome): void {
    const span = this.#pushes.get(taskId);
    this.#pushes.delete(taskId);
    if (span) endWith(span, outcome);
  }

  async #receive(scope: StepScope, step: StepInput<"receive">): Promise<unknown> {
    const startTime = performance.now();
    const taken = await this.inner("receive", scope, step);
    for (const row of taken.rows) {
      if (!row.traceparent) continue;
      const attributes = { ...ofTask(scope.orgId, step.workspace_id, row.task_id), "flotilla.attempt": row.attempt };
      const parent = contextOf({ traceparent: row.traceparent });
      const span = this.tracer.startSpan("inbox receive", { kind: SpanKind.CONSUMER, startTime, attributes }, parent);
      row.traceparent = headersOf(span).traceparent ?? row.traceparent;
      span.end(performance.now());
    }
    return taken;
  }

  /** The time that an inbox agent took. Another replica may have handed the message out, so its start is read back. */
  async #answer(name: "reply" | "ack", scope: StepScope, step: StepInput<"reply" | "ack">): Promise<unknown> {
    const task = await this.lookUp({ org_id: scope.orgId, target_id: step.workspace_id, name: step.id });
    const startTime = new Date(Date.now() - (task?.held_ms ?? 0));
    const result = await this.inner(name, scope, step);
    const wasOpen = task?.state === "submitted" || task?.state === "working";
    if (wasOpen && task.headers?.traceparent && result.verdict === "ok") {
      const options = {
        kind: SpanKind.CONSUMER,
        startTime,
        attributes: ofTask(scope.orgId, step.workspace_id, step.id),
      };
      endWith(this.tracer.startSpan("inbox process", options, contextOf(task.headers)), step.outcome);
    }
    return result;
  }
}
