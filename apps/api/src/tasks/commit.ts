import { batchByOrg, type Database, defineOrgBatch } from "@flotilla/db";
import { notifyStep } from "../chat/notify-step.ts";
import { delegate } from "../delegations/delegate-step.ts";
import { recordDelegation, updateDelegation } from "../delegations/record-steps.ts";
import { answerIdleReceives } from "../inbox/idle-receives.ts";
import { ack, lapse, peek, progress, receive, release, reply } from "../inbox/steps.ts";
import { acceptPlainPushes, settlePlainPushes } from "../push/plain-pushes.ts";
import { claimPush, pushProgress, settlePush } from "../push/steps.ts";
import { fireSchedule, runSchedule } from "../schedules/fire-steps.ts";
import { setWebhook } from "../webhooks/steps.ts";
import { accept } from "./steps/accept-message.ts";
import { cancel, expire, stopWaiting } from "./steps/end-early.ts";
import { failUnreadable, handOver } from "./steps/poller-answers.ts";
import { record } from "./steps/record-activity.ts";
import { reroute } from "./steps/reroute.ts";

/** Every way that tasks and logs change. */
const steps = {
  accept,
  settlePush,
  pushProgress,
  claimPush,
  reroute,
  receive,
  peek,
  progress,
  reply,
  ack,
  release,
  lapse,
  handOver,
  failUnreadable,
  record,
  notify: notifyStep,
  delegate,
  recordDelegation,
  updateDelegation,
  setWebhook,
  fireSchedule,
  runSchedule,
  stopWaiting,
  cancel,
  expire,
};

type StepName = keyof typeof steps;
export type StepInput<Name extends StepName> = NonNullable<(typeof steps)[Name]["types"]>[0];
type StepOutput<Name extends StepName> = NonNullable<(typeof steps)[Name]["types"]>[1];

// The feeds of a whole batch are locked first and in id order, so that batches on different replicas cannot deadlock.
const applySteps = defineOrgBatch<{ org_id: string; name: string; feeds: (string | null)[]; input: unknown }, unknown>(
  "apply_steps",
  {
    unlocked: `if items @> '[{"name":"receive"}]' then answers := ${answerIdleReceives}(org, items, answers); end if;`,
    lock: `perform from feeds f
         where f.org_id = org and f.workspace_id = any(array(
           select jsonb_array_elements_text(one->'feeds')::uuid from jsonb_array_elements(items) with ordinality each(one, nth)
           where answers[nth] is null))
         order by f.workspace_id for no key update;`,
    together: `
      if items @> '[{"name":"accept","input":{"door":"proxy"}}]' then answers := ${acceptPlainPushes}(org, items, answers); end if;
      if items @> '[{"name":"settlePush"}]' then answers := ${settlePlainPushes}(org, items, answers); end if;`,
    handle: `case item->>'name' ${Object.entries(steps)
      .map(([name, routine]) => `when '${name}' then ${routine}(org, item->'input')`)
      .join(" ")} end`,
  },
);

export interface StepScope {
  orgId: string;
  /** Every workspace whose tasks or log the step may touch. */
  feeds: (string | null)[];
  /** Roughly how large the step is, so that a batch stays bounded. */
  bytes?: number;
}

export interface TaskKey {
  id: string;
  orgId: string;
  targetId: string;
  sourceId: string | null;
}

/** A step that may finish a task's turn needs the feeds of both its ends. */
export const bothEnds = (task: Omit<TaskKey, "id">, bytes?: number): StepScope => ({
  orgId: task.orgId,
  feeds: [task.targetId, task.sourceId],
  bytes,
});

/** Runs a step, and resolves once it is durable. Steps that arrive together share one commit. */
export type Commit = <Name extends StepName>(
  name: Name,
  scope: StepScope,
  input: StepInput<Name>,
) => Promise<StepOutput<Name>>;

export function createCommit(db: Database): Commit {
  const submit = batchByOrg(db, applySteps);
  return (name, { orgId, feeds, bytes }, input) =>
    submit({ org_id: orgId, name, feeds, input }, bytes) as Promise<never>;
}
