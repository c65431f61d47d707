import type { TaskState } from "@flotilla/protocol";
import { addJobSql } from "../../jobs/job.ts";
import { failureSql, finishTurn } from "./finish-turn.ts";
import { defineStep, LOAD_TASK } from "./step.ts";
import { tellSender } from "./tell-sender.ts";

/** Ends a task that is past its deadline, or whose target was removed. */
export const expire = defineStep<{ id: string }, boolean>(
  "expire_task",
  `declare
     task tasks;
     removed boolean;
   begin
     ${LOAD_TASK};
     removed := exists (select from workspaces w where w.id = task.target_id and w.status = 'removed');
     if task.id is null or task.ended_at is not null or (task.deadline_at > now() and not removed) then return 'false'; end if;
     perform ${finishTurn}(task, case
       when removed then ${failureSql("workspace_removed", "'the workspace was removed before it answered'")}
       when task.state = 'input-required' then ${failureSql("expired", "'the agent asked for input, and got none in time'")}
       when task.delivery = 'push' then ${failureSql("agent_timeout", "'the agent did not answer in time'")}
       when task.state = 'submitted' then ${failureSql("expired", "'the agent did not collect the message before it expired'")}
       when task.leases is not null then ${failureSql("expired", "'the agent did not finish the task before it expired'")}
       -- An agent that polls the log has no way to say that a message needs no answer.
       else '{"state":"completed"}'::jsonb end);
     return 'true';
   end`,
);

/** Gives the state that the task is in afterwards, or null when there is no such task. */
export const cancel = defineStep<{ id: string; by: string }, TaskState | null>(
  "cancel_task",
  `declare
     task tasks;
   begin
     ${LOAD_TASK};
     if task.id is null or task.ended_at is not null then return to_json(task.state); end if;
     perform ${finishTurn}(task, jsonb_strip_nulls(jsonb_build_object(
       'state', 'canceled', 'error_code', 'canceled', 'error', 'the task was canceled',
       'known_to_sender', nullif(step->>'by' = task.caller, false))));
     -- While it is in flight, the replica that pushes it knows more and tells the agent itself.
     if task.remote_task_id is not null and task.replica_id is null then
       ${addJobSql("cancel_remote_task", { orgId: "org", taskId: "task.id" })};
     end if;
     return '"canceled"';
   end`,
);

/**
 * A sender stops waiting. Gives true when the outcome has come meanwhile: then it is the caller's to pass on, unless
 * the sender is `gone`.
 */
export const stopWaiting = defineStep<{ id: string; replica_id: string; gone: boolean }, boolean>(
  "stop_waiting",
  `declare
     task tasks;
     settled boolean;
   begin
     ${LOAD_TASK};
     settled := coalesce(task.state not in ('submitted', 'working'), true);
     if task.awaited_by = (step->>'replica_id')::uuid then
       update tasks t set awaited_by = null where t.id = task.id;
       if settled and (step->>'gone')::boolean then perform ${tellSender}(task, task.delivery = 'push'); end if;
     end if;
     return to_json(settled);
   end`,
);
