import { setImmediate as nextTurn } from "node:timers/promises";
import type { Submit } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import type { SendRequest } from "../a2a/send-request.ts";
import type { Delegated, DelegateStep } from "../delegations/delegate-step.ts";
import { loggable } from "../errors.ts";
import type { Doorbell } from "../events/doorbell.ts";
import type { SignOfLife } from "../liveness/heartbeat.ts";
import { Delivery, type DeliveryDependencies } from "../push/delivery.ts";
import { failureOutcome } from "../push/outcomes.ts";
import { PushFailure, type PushOrder } from "../push/push-order.ts";
import type { Pushes } from "../shares/pushes.ts";
import { bothEnds, type StepScope, type TaskKey } from "./commit.ts";
import { InFlight } from "./in-flight.ts";
import { orderedId } from "./ordered-id.ts";
import type { AcceptMessage, Admission } from "./steps/accept-message.ts";
import type { Waits } from "./waits.ts";

/** The ways in which a sweep or another request can fail a task that is in flight here. */
const ENDED_ELSEWHERE = {
  platform_unavailable: "the server stopped while the agent had the message; it may have been handled",
  workspace_removed: "the workspace was removed before it answered",
  agent_timeout: "the agent did not answer in time",
};
type EndedElsewhere = keyof typeof ENDED_ELSEWHERE;

const endedElsewhere = (code: EndedElsewhere): PushFailure => new PushFailure(code, ENDED_ELSEWHERE[code]);
const stopped = (): PushFailure => endedElsewhere("platform_unavailable");

const scopeOf = (orgId: string, step: AcceptMessage): StepScope =>
  bothEnds({ orgId, targetId: step.target_id, sourceId: step.source_id }, step.request.length);

export type NewMessage = Omit<AcceptMessage, "id" | "replica_id">;

export type Submission =
  Exclude<Admission, { verdict: "push" }> | (Extract<Admission, { verdict: "push" }> & { delivery: Delivery });

interface Dependencies extends Omit<DeliveryDependencies, "isStopped"> {
  doorbell: Doorbell;
  pushes: Pushes;
  waits: Waits;
  recordSignOfLife: Submit<SignOfLife, unknown>;
}

/** Makes every message a task, and sees each push through to its end. */
export class TaskEngine {
  readonly #deps: Dependencies & DeliveryDependencies;
  readonly #inFlight = new InFlight<Delivery>();
  /** The commits under way whose answer may hand this replica a push. */
  readonly #taking = new Set<Promise<unknown>>();
  readonly #running = new Set<Promise<void>>();
  #draining = false;
  #stopped = false;

  constructor(deps: Dependencies) {
    this.#deps = { ...deps, isStopped: () => this.#stopped };
    deps.doorbell.on("task", ({ id, errorCode }) => {
      const delivery = this.#inFlight.get(id);
      if (errorCode === "canceled") delivery?.cancel();
      else if (errorCode && Object.hasOwn(ENDED_ELSEWHERE, errorCode))
        delivery?.abort(endedElsewhere(errorCode as EndedElsewhere));
    });
    deps.doorbell.on("dispatch", ({ org, workspace }) => void this.dispatch(org, workspace));
  }

  get pushesInFlight(): number {
    return this.#inFlight.size;
  }

  heldIds(): string[] {
    return this.#inFlight.keys();
  }

  /** Of tasks that were just read as this replica's, those that it is neither pushing nor about to. */
  async strays(tasks: TaskKey[]): Promise<TaskKey[]> {
    await Promise.allSettled(this.#taking);
    await nextTurn();
    return tasks.filter(({ id }) => !this.#inFlight.get(id));
  }

  /** Resolves once the task is committed or refused. Nothing is delivered before that. */
  async submit(orgId: string, message: NewMessage & { id?: string }, request?: SendRequest): Promise<Submission> {
    const step = { id: orderedId(), replica_id: this.#deps.replicaId, ...message };
    const admission = await this.#store(orgId, step, (scope) => this.#deps.commit("accept", scope, step));
    if (admission.verdict !== "push") return admission;
    return { delivery: this.#push(admission.push, message.request, message.timeout_secs, request), ...admission };
  }

  /** The same for a delegation, which its source books in the same commit. Null when there is no such source. */
  async delegate(orgId: string, delegation: Omit<DelegateStep, "replica_id">): Promise<Delegated | null> {
    const step = { ...delegation, replica_id: this.#deps.replicaId };
    const delegated = await this.#store(orgId, step, (scope) => this.#deps.commit("delegate", scope, step));
    if (delegated?.verdict === "push") this.#push(delegated.push, step.request);
    return delegated;
  }

  /** Pushes a workspace's waiting task whose time has come, or with `now` its first. Never rejects: the sweep comes again. */
  async dispatch(orgId: string, targetId: string, now = false): Promise<void> {
    if (this.#draining) return;
    const step = { target_id: targetId, replica_id: this.#deps.replicaId, now };
    const claiming = this.#deps.pushes
      .whenRoom(orgId, async () => {
        if (this.#draining) return;
        const claimed = await this.#take(this.#deps.commit("claimPush", { orgId, feeds: [targetId] }, step));
        if (claimed) this.#push(claimed.push, claimed.request);
      })
      .catch((error: unknown) =>
        this.#deps.log.warn({ error: loggable(error) }, "a waiting push could not be claimed"),
      );
    await this.#track(claiming);
  }

  /** Ends a task that is past its deadline, or whose target was removed. */
  expire(task: TaskKey): Promise<boolean> {
    return this.#deps.commit("expire", bothEnds(task), { id: task.id });
  }

  /** Fails a push that a dead replica held. It may have arrived, so it is not sent again. */
  async abandon(task: TaskKey, replicaId: string, why = stopped()): Promise<void> {
    await this.#deps.commit("settlePush", bothEnds(task), {
      id: task.id,
      replica_id: replicaId,
      outcome: failureOutcome(why),
    });
  }

  /** Leaves waiting pushes to other replicas from now on, and resolves when none is in flight here. */
  async drain(): Promise<void> {
    this.#draining = true;
    while (this.#running.size > 0) await Promise.all(this.#running);
  }

  /** Fails the pushes that are still in flight. */
  async stop(): Promise<void> {
    this.#stopped = true;
    for (const delivery of this.#inFlight.values()) delivery.abort(stopped());
    await this.drain();
  }

  #store<T>(orgId: string, step: AcceptMessage, commit: (scope: StepScope) => Promise<T>): Promise<T> {
    const free = this.#deps.pushes.admit(orgId, step.request);
    this.#deps.waits.expectMessage(step.target_id);
    return this.#take(commit(scopeOf(orgId, step)), free);
  }

  /** `free` gives back the place that was kept in case the message turns out to be a push. */
  async #take<T>(commit: Promise<T>, free?: () => void): Promise<T> {
    this.#taking.add(commit);
    try {
      return await commit;
    } finally {
      this.#taking.delete(commit);
      free?.();
    }
  }

  #push(
    order: PushOrder,
    stored: string,
    timeoutSecs: number = limits.pushDeadlineSecs,
    request?: SendRequest,
  ): Delivery {
    const delivery = new Delivery(this.#deps, order, stored, request);
    const free = this.#deps.pushes.adopt(order.orgId, stored);
    const landed = this.#inFlight.add(order.id, delivery);
    if (this.#stopped) delivery.abort(stopped());
    void this.#track(
      delivery.run(timeoutSecs).then(async () => {
        free();
        landed();
        if (!delivery.link.heard || !order.sightingDue) return;
        await this.#deps.recordSignOfLife({ org_id: order.orgId, workspace_id: order.targetId }).catch(() => {});
      }),
    );
    return delivery;
  }

  async #track(work: Promise<void>): Promise<void> {
    this.#running.add(work);
    await work;
    this.#running.delete(work);
  }
}
