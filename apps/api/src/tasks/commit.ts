import { batchByOrg, type Database, defineOrgBatch, type Routine } from "@flotilla/db";
import { type AcceptMessage, type Admission, acceptMessage } from "./steps/accept-message.ts";
import { expireTask, type SettlePush, settlePush } from "./steps/end-task.ts";
import { type HandOver, handOver } from "./steps/poller-answers.ts";
import { type RecordActivity, recordActivity } from "./steps/record-activity.ts";

/** Every way that tasks and logs change, with what each step takes and gives. */
interface Steps {
  accept: [AcceptMessage, Admission];
  settlePush: [SettlePush, boolean];
  expire: [{ id: string }, boolean];
  handOver: [HandOver, boolean];
  record: [RecordActivity, boolean];
}

const routines: Record<keyof Steps, Routine> = {
  accept: acceptMessage,
  settlePush,
  expire: expireTask,
  handOver,
  record: recordActivity,
};

// The feeds of a whole batch are locked first and in id order, so that batches on different replicas cannot deadlock.
const applySteps = defineOrgBatch<{ org_id: string; name: string; feeds: (string | null)[]; input: unknown }, unknown>(
  "apply_steps",
  {
    lock: `perform from feeds f
         where f.org_id = org and f.workspace_id = any(array(
           select jsonb_array_elements_text(one->'feeds')::uuid from jsonb_array_elements(items) one))
         order by f.workspace_id for no key update;`,
    handle: `case item->>'name' ${Object.entries(routines)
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

/** Runs a step, and resolves once it is durable. Steps that arrive together share one commit. */
export type Commit = <Name extends keyof Steps>(
  name: Name,
  scope: StepScope,
  input: Steps[Name][0],
) => Promise<Steps[Name][1]>;

export function createCommit(db: Database): Commit {
  const submit = batchByOrg(db, applySteps);
  return (name, { orgId, feeds, bytes }, input) =>
    submit({ org_id: orgId, name, feeds, input }, bytes) as Promise<never>;
}
