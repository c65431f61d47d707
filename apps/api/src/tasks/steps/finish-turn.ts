import { defineRoutine } from "@flotilla/db";
import { limits, type TaskState } from "@flotilla/protocol";
import { closeDelegation } from "../../delegations/record-steps.ts";
import { SCHEDULE_CALLER, settleRun } from "../../schedules/history-steps.ts";
import { releaseNext } from "./push-queue.ts";
import { appendEvents, KEEP_EARLIER_ANSWER, saveTask } from "./save-task.ts";
import { inSecs } from "./step.ts";
import { logLateAnswer, logMessage } from "./task-log.ts";
import { tellSender } from "./tell-sender.ts";

export interface Outcome {
  state: Exclude<TaskState, "submitted" | "working">;
  /** The agent's answer, its last streamed events, and the answer's parts, each as JSON text. */
  response?: string;
  events?: string[];
  answer_parts?: string;
  /** The answer as a delegation or a chat shows it. */
  answer_text?: string;
  /** For a schedule's run, whose answer is not sent anywhere: it is more than blank text. */
  has_content?: boolean;
  /** Set when the failure is not the agent's own verdict on the task. */
  error_code?: string;
  error?: string;
  /** For the row that a push writes at its outcome. */
  row_status?: "ok" | "error";
  duration_ms?: number;
  /** The sender knows already, having caused it or been sent the answer. */
  known_to_sender?: boolean;
}

/** Writes the row of a push, unless it has one, into the log of the variable `task`. It reads `outcome`. */
export const LOG_PUSH = `if task.activity_seq is null then
  task.activity_seq := ${logMessage}(task, coalesce(outcome->>'row_status', 'error'), (outcome->>'duration_ms')::integer);
  if outcome->>'row_status' = 'ok' and task.source_id is not null then
    update feeds f set last_outbound_at = now() where f.org_id = task.org_id and f.workspace_id = task.source_id;
  end if;
end if`;

/**
 * The one way that a task ends, or stops to ask for input.
 * The caller holds the feeds of both its ends, and has seen under them that it has not ended.
 */
export const finishTurn = defineRoutine(
  "finish_turn",
  "(task tasks, outcome jsonb) returns void",
  `declare
     was text := task.state;
     was_logged boolean := task.activity_seq is not null;
   begin
     ${KEEP_EARLIER_ANSWER};
     if outcome ? 'events' then task.updates_bytes := task.updates_bytes + ${appendEvents}(task, outcome->'events'); end if;
     task.state := outcome->>'state';
     task.response := outcome->>'response';
     task.answer_parts := outcome->>'answer_parts';
     task.error_code := outcome->>'error_code';
     task.error := outcome->>'error';
     task.replica_id := null;
     task.due_at := null;
     task.deadline_at := ${inSecs(limits.inboxDeadlineSecs)};
     task.ended_at := case when task.state <> 'input-required' then now() end;
     -- The agent never had it, so its sender may try the same messageId again.
     if task.error_code in ('agent_unreachable', 'agent_address_refused', 'agent_busy') then task.dedupe_key := null; end if;
     if was = 'input-required' then task.awaited_by := null; end if;
     ${LOG_PUSH};
     if was_logged and task.delivery = 'push' and task.kind = 'canvas_user' and outcome->>'answer_text' <> '' then
       perform ${logLateAnswer}(task, outcome->>'answer_text');
     end if;
     perform ${saveTask}(task, was);

     if task.delivery = 'push' then perform ${releaseNext}(task, was = 'working'); end if;
     if task.door = 'delegation' and task.ended_at is not null then
       perform ${closeDelegation}(d, task.state = 'completed', outcome->>'answer_text', coalesce(task.error, 'the task was ' || task.state))
       from delegations d where d.task_id = task.id and d.ended_at is null;
     end if;
     if starts_with(task.caller, '${SCHEDULE_CALLER}') then
       perform ${settleRun}(task, coalesce((outcome->>'has_content')::boolean, outcome->>'answer_text' <> '', false));
     end if;
     if outcome ? 'known_to_sender' then return; end if;
     if task.awaited_by is null or not exists (select from replicas r where r.id = task.awaited_by) then
       perform ${tellSender}(task, not was_logged);
     end if;
   end`,
);

/** An outcome, as an SQL expression, for a task that failed on our side. */
export const failureSql = (code: string, reasonSql: string): string =>
  `jsonb_build_object('state', 'failed', 'error_code', '${code}', 'error', ${reasonSql})`;
