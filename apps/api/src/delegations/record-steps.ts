import { defineRoutine } from "@flotilla/db";
import type { RecordDelegation, UpdateDelegation } from "@flotilla/protocol";
import { appendActivity } from "../activity/append-activity.ts";
import { appendEvent } from "../events/emit.ts";
import { defineStep } from "../tasks/steps/step.ts";

// Events are kept far longer than the log, so a very long answer is whole only in the delegation itself.
const EVENT_PREVIEW_CHARACTERS = 65_536;

/** Emits an event about the variable `entry`, a delegation, with one more field. */
export const delegationEvent = (name: string, field: string, value: string): string =>
  `perform ${appendEvent}(entry.org_id, entry.source_id, '${name}',
     json_build_object('delegation_id', entry.delegation_id, 'target_id', entry.target_id, '${field}', ${value}))`;

/** Announces that the delegation which a push carries, if any, has gone into the queue or come out of it. */
export const announceDelegation = defineRoutine(
  "announce_delegation",
  "(task tasks, new_status text) returns void",
  `declare
     entry delegations;
   begin
     select * into entry from delegations d where d.task_id = task.id and d.ended_at is null;
     if found then ${delegationEvent("DELEGATION_STATUS", "status", "new_status")}; end if;
   end`,
);

const logDelegation = defineRoutine(
  "log_delegation",
  "(entry delegations, method text, request json) returns void",
  `declare
     line activity;
   begin
     line.org_id := entry.org_id;
     line.workspace_id := entry.source_id;
     line.activity_type := 'delegation';
     line.source_id := entry.source_id;
     line.target_id := entry.target_id;
     line.method := method;
     line.summary := entry.summary;
     line.status := entry.status;
     line.error_detail := entry.error;
     line.request_body := request;
     line.response_body := case when entry.answer is not null
       then json_build_object('delegation_id', entry.delegation_id, 'text', entry.answer) end;
     line.task_id := entry.task_id;
     perform ${appendActivity}(line);
   end`,
);

/** Books a delegation on its source, whose feed the caller holds. */
export const openDelegation = defineRoutine(
  "open_delegation",
  "(entry delegations, task text) returns void",
  `begin
     insert into delegations (id, org_id, source_id, target_id, delegation_id, task_id, idempotency_key, summary, status)
     values (entry.id, entry.org_id, entry.source_id, entry.target_id, entry.delegation_id, entry.task_id,
             entry.idempotency_key, entry.summary, entry.status);
     perform ${logDelegation}(entry, 'delegate', json_build_object('delegation_id', entry.delegation_id, 'task', task));
     ${delegationEvent("DELEGATION_SENT", "task_preview", "entry.summary")};
   end`,
);

/** A failed delegation frees its key, so that the same request can be made again. */
export const closeDelegation = defineRoutine(
  "close_delegation",
  "(entry delegations, completed boolean, said text, reason text) returns void",
  `begin
     update delegations d set
       status = case when completed then 'completed' else 'failed' end,
       answer = case when completed then coalesce(said, '') end,
       error = case when not completed then reason end,
       idempotency_key = case when completed then d.idempotency_key end,
       ended_at = now()
     where d.id = entry.id returning d.* into entry;
     perform ${logDelegation}(entry, 'delegate_result', json_build_object('delegation_id', entry.delegation_id));
     if completed then
       ${delegationEvent("DELEGATION_COMPLETE", "response_preview", `left(entry.answer, ${EVENT_PREVIEW_CHARACTERS})`)};
     else
       ${delegationEvent("DELEGATION_FAILED", "error", "entry.error")};
     end if;
   end`,
);

export const SOURCE_IS_LIVE =
  "exists (select from workspaces w where w.id = (step->>'source_id')::uuid and w.org_id = org and w.status <> 'removed')";
const LOAD_DELEGATION = `select * into entry from delegations d
  where d.org_id = org and d.source_id = (step->>'source_id')::uuid and d.delegation_id = step->>'delegation_id'`;

/** Books a delegation that an agent sent by other means. A repeat changes nothing. False when there is no such source. */
export const recordDelegation = defineStep<RecordDelegation & { source_id: string; summary: string }, boolean>(
  "record_delegation",
  `declare
     entry delegations;
   begin
     if not ${SOURCE_IS_LIVE} then return 'false'; end if;
     ${LOAD_DELEGATION};
     if found then return 'true'; end if;
     entry := jsonb_populate_record(null::delegations, step);
     entry.id := gen_random_uuid();
     entry.org_id := org;
     entry.status := 'dispatched';
     perform ${openDelegation}(entry, step->>'task');
     return 'true';
   end`,
);

/** The source reports the outcome itself. The first outcome stands. Gives the status, or null for an unknown one. */
export const updateDelegation = defineStep<
  UpdateDelegation & { source_id: string; delegation_id: string },
  string | null
>(
  "update_delegation",
  `declare
     entry delegations;
   begin
     ${LOAD_DELEGATION};
     if not found or not ${SOURCE_IS_LIVE} then return null; end if;
     if entry.ended_at is not null then return to_json(entry.status); end if;
     perform ${closeDelegation}(entry, step->>'status' = 'completed', step->>'response_preview', coalesce(step->>'error', 'no reason was given'));
     return step->'status';
   end`,
);
