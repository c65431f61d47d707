import { defineRoutine } from "@flotilla/db";
import { ringSql } from "../../events/doorbell.ts";
import { alertTextSql, raiseAlertSql } from "../../org-webhooks/raise-alert.ts";
import { queueWebhooks } from "../../webhooks/steps.ts";

const FIXED =
  "id org_id target_id source_id caller sender_label kind door context_id lineage parent_id retry_of summary is_answer".split(
    " ",
  );
const CHANGING =
  `dedupe_key fingerprint state turn request headers delivery attempt activity_seq handed_at awaited_by response
  answer_parts error_code error leases lease_secs reply_key replica_id remote_task_id remote_context_id remote_version
  updates_bytes has_webhooks due_at deadline_at ended_at`.split(/\s+/);

/** Writes a task whose feed the caller holds, and announces a change of state. `was` is null for a new task. */
export const saveTask = defineRoutine(
  "save_task",
  "(task tasks, was text) returns void",
  `begin
     if was is null then
       insert into tasks (${[...FIXED, ...CHANGING].join(", ")})
       values (${[...FIXED, ...CHANGING].map((column) => `task.${column}`).join(", ")});
     else
       update tasks t set ${CHANGING.map((column) => `${column} = task.${column}`).join(", ")}, updated_at = now()
       where t.id = task.id;
     end if;
     if task.state is not distinct from was then return; end if;

     ${ringSql("task", {
       org: "task.org_id",
       workspace: "task.target_id",
       id: "task.id",
       state: "task.state",
       from: "task.kind",
       source: "task.source_id",
       errorCode: "task.error_code",
       queueChanged: "coalesce('submitted' in (task.state, was), false)",
     })};
     if task.has_webhooks then perform ${queueWebhooks}(task.id, null); end if;
     if task.state = 'failed' then
       perform ${raiseAlertSql("task.failed", "task.org_id", "task.target_id", {
         task_id: "task.id",
         kind: "task.kind",
         summary: alertTextSql("task.summary"),
         error_code: "task.error_code",
         error: alertTextSql("task.error"),
       })};
     end if;
   end`,
);

/** Adds streamed events, given as an array of JSON texts, and gives their size. */
export const appendEvents = defineRoutine(
  "append_task_events",
  "(task tasks, events jsonb) returns integer",
  `declare
     event text;
     bytes integer := 0;
   begin
     for event in select jsonb_array_elements_text(events) loop
       insert into task_updates (org_id, task_id, type, body) values (task.org_id, task.id, 'event', event);
       bytes := bytes + octet_length(event);
     end loop;
     if bytes > 0 then ${ringSql("progress", { id: "task.id" })}; end if;
     return bytes;
   end`,
);

/** Moves the answer of a finished turn into the task's history, before something else takes its place. */
export const KEEP_EARLIER_ANSWER = `if task.response is not null then
  insert into task_updates (org_id, task_id, type, body) values (task.org_id, task.id, 'answer', task.response);
  task.updates_bytes := task.updates_bytes + octet_length(task.response);
end if`;
