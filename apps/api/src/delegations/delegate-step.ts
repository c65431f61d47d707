import type { DelegationStatus } from "@flotilla/protocol";
import { type AcceptMessage, type Admission, accept } from "../tasks/steps/accept-message.ts";
import type { Refusal } from "../tasks/steps/refusals.ts";
import { defineStep } from "../tasks/steps/step.ts";
import { closeDelegation, delegationEvent, openDelegation, SOURCE_IS_LIVE } from "./record-steps.ts";

/** The status of the delegation row `d`, which until it ends follows its task. */
export const statusOf = (d: string): string => `coalesce((
  select case when t.delivery = 'poll' or t.state = 'submitted' then 'queued' else 'dispatched' end
  from tasks t where t.id = ${d}.task_id and ${d}.ended_at is null), ${d}.status)`;

export interface DelegateStep extends AcceptMessage {
  task: string;
  idempotency_key?: string;
  /** The words for each refusal, which the delegation keeps as its error. */
  reasons: Partial<Record<Refusal, string>>;
}

export type Delegated =
  Admission | { verdict: "repeat"; delegation_id: string; status: DelegationStatus; target_id: string };

/** The source's feed is held from the check of the key to the insert, so racing repeats make one task. */
export const delegate = defineStep<DelegateStep, Delegated | null>(
  "delegate",
  `declare
     entry delegations;
     admission jsonb;
   begin
     if not ${SOURCE_IS_LIVE} then return null; end if;
     select * into entry from delegations d
     where d.source_id = (step->>'source_id')::uuid and d.idempotency_key = step->>'idempotency_key';
     if found then
       return json_build_object('verdict', 'repeat', 'delegation_id', entry.delegation_id, 'target_id', entry.target_id, 'status', ${statusOf("entry")});
     end if;

     admission := ${accept}(org, step);
     -- That is a fault in the request, where other refusals are the delegation's outcome.
     if admission->>'refusal' = 'bad_parent' then return admission; end if;
     entry := jsonb_populate_record(null::delegations, step);
     entry.org_id := org;
     entry.delegation_id := entry.id;
     entry.task_id := admission->>'task_id';
     entry.status := 'pending';
     perform ${openDelegation}(entry, step->>'task');
     if admission ? 'refusal' then
       perform ${closeDelegation}(entry, false, null, coalesce(step->'reasons'->>(admission->>'refusal'), admission->>'refusal'));
     else
       ${delegationEvent("DELEGATION_STATUS", "status", statusOf("entry"))};
     end if;
     return admission;
   end`,
);
