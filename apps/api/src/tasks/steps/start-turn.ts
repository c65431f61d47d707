import { defineRoutine } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { isRunaway, LOOP_BRAKE_REASON } from "./loop-brake.ts";
import { busyHead, describePush, queueDepth, ringDispatch, TAKE_FOR_PUSH } from "./push-queue.ts";
import { saveTask } from "./save-task.ts";
import { inSecs } from "./step.ts";
import { logMessage } from "./task-log.ts";

/** Puts the variable `task` in its target's inbox. */
export const PUT_IN_INBOX = `
  task.state := 'submitted';
  task.delivery := 'poll';
  task.deadline_at := ${inSecs(limits.inboxDeadlineSecs)};
  task.activity_seq := coalesce(task.activity_seq, ${logMessage}(task, 'ok', null))`;

/**
 * Sends a task's latest message on its way, and saves the task: into an inbox, into the push queue, or into the hands
 * of the replica that `step` names. `task.state` is null for a new one. What was `asked_for` passes the loop brake.
 */
export const startTurn = defineRoutine(
  "start_turn",
  "(task tasks, target workspaces, step jsonb) returns jsonb",
  `declare
     was text := task.state;
     runaway boolean := false;
     verdict jsonb;
   begin
     task.turn := coalesce(task.turn, 0) + 1;
     task.delivery := target.delivery_mode;
     task.attempt := 0;
     task.updates_bytes := coalesce(task.updates_bytes, 0);
     task.has_webhooks := coalesce(task.has_webhooks, false);
     task.deadline_at := ${inSecs(limits.pushDeadlineSecs)};
     task.activity_seq := null;
     task.handed_at := null;
     task.response := null;
     task.answer_parts := null;
     task.leases := null;
     task.awaited_by := case when step->>'waits' = 'always' then (step->>'replica_id')::uuid end;

     if task.source_id is not null and not step ? 'asked_for' then runaway := ${isRunaway}(task); end if;
     if runaway then
       task.state := 'rejected';
       task.ended_at := now();
       task.error_code := 'loop_brake';
       task.error := $reason$${LOOP_BRAKE_REASON}$reason$;
       task.activity_seq := ${logMessage}(task, 'suppressed', null);
       verdict := '{"verdict":"suppressed"}';
     elsif target.delivery_mode = 'poll' then
       ${PUT_IN_INBOX};
       if step ? 'expires_in_secs' then task.deadline_at := ${inSecs("step->>'expires_in_secs'")}; end if;
       update feeds f set last_outbound_at = now() where f.org_id = task.org_id and f.workspace_id = task.source_id;
       verdict := '{"verdict":"queued"}';
     elsif ${busyHead("target.id")} is not null then
       task.state := 'submitted';
       task.error_code := 'agent_busy';
       verdict := jsonb_build_object('verdict', 'busy', 'queue_depth', ${queueDepth("target.id")} + 1);
     elsif step ? 'replica_id' then
       ${TAKE_FOR_PUSH};
       if step->>'waits' = 'for_push' then task.awaited_by := task.replica_id; end if;
       verdict := jsonb_build_object('verdict', 'push', 'push', ${describePush}(task, target));
     else
       task.state := 'submitted';
       task.due_at := now();
       ${ringDispatch("task")};
     end if;
     perform ${saveTask}(task, was);
     return verdict;
   end`,
);
