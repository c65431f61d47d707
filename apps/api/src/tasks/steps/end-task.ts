import { defineRoutine } from "@flotilla/db";
import type { TaskState } from "@flotilla/protocol";
import { logFailure, logMessage, ringTask } from "./task-log.ts";

export interface Outcome {
  state: Exclude<TaskState, "submitted" | "working" | "input-required">;
  /** The agent's answer, as JSON text. */
  response?: string;
  error_code?: string;
  error?: string;
  /** For the row that a push writes at its outcome. */
  row_status?: "ok" | "error";
  duration_ms?: number;
  /** The sender is still on the line, and hears of a failure there. */
  awaited?: boolean;
}

/** The one way that a task ends. The caller holds the feeds of both ends, and has seen under them that it is open. */
export const endTask = defineRoutine(
  "end_task",
  "(task tasks, outcome jsonb) returns void",
  `declare
     was_waiting boolean := task.state = 'submitted';
     was_logged boolean := task.activity_seq is not null;
   begin
     task.state := outcome->>'state';
     task.response := outcome->>'response';
     task.error_code := outcome->>'error_code';
     task.error := outcome->>'error';
     if not was_logged then
       task.activity_seq := ${logMessage}(task, coalesce(outcome->>'row_status', 'error'), (outcome->>'duration_ms')::integer);
       if outcome->>'row_status' = 'ok' and task.source_id is not null then
         update feeds f set last_outbound_at = now() where f.org_id = task.org_id and f.workspace_id = task.source_id;
       end if;
     end if;

     update tasks t set state = task.state, response = task.response, error_code = task.error_code, error = task.error,
       activity_seq = task.activity_seq, replica_id = null, updated_at = now(), ended_at = now()
     where t.id = task.id;
     ${ringTask("task", "was_waiting")};

     if task.error is not null and not coalesce((outcome->>'awaited')::boolean, false)
        and (was_logged or task.source_id is not null) then
       perform ${logFailure}(task);
     end if;
   end`,
);

/** An outcome, as an SQL expression, for a task that failed on our side. */
export const failureSql = (code: string, reasonSql: string): string =>
  `jsonb_build_object('state', 'failed', 'error_code', '${code}', 'error', ${reasonSql})`;

export interface SettlePush {
  id: string;
  /** Only a task that this replica still holds is ended, so a late or repeated report does nothing. */
  replica_id: string;
  outcome: Outcome;
}

export const settlePush = defineRoutine(
  "settle_push",
  "(org uuid, step jsonb) returns json",
  `declare
     task tasks;
   begin
     select * into task from tasks t where t.id = (step->>'id')::uuid and t.org_id = org;
     if task.replica_id is distinct from (step->>'replica_id')::uuid then return 'false'; end if;
     perform ${endTask}(task, step->'outcome');
     return 'true';
   end`,
);

/** Ends a task that is past its deadline, which is also how the removal of its target ends it. */
export const expireTask = defineRoutine(
  "expire_task",
  "(org uuid, step jsonb) returns json",
  `declare
     task tasks;
   begin
     select * into task from tasks t where t.id = (step->>'id')::uuid and t.org_id = org;
     if not found or task.ended_at is not null or task.deadline_at > now() then return 'false'; end if;
     perform ${endTask}(task, case
       when exists (select from workspaces w where w.id = task.target_id and w.status = 'removed')
         then ${failureSql("workspace_removed", "'the workspace was removed before it answered'")}
       when task.delivery = 'push'
         then ${failureSql("agent_timeout", "'the agent did not answer in time'")}
       when task.state = 'submitted'
         then ${failureSql("expired", "'the agent did not collect the message before it expired'")}
       -- A poller that read a message has no way to say that it needs no answer.
       else '{"state":"completed"}'::jsonb end);
     return 'true';
   end`,
);
