import { defineRoutine } from "@flotilla/db";
import { appendActivity } from "../../activity/append-activity.ts";

export const CHAT_SUMMARY_CHARACTERS = 80;

/** Puts a task's message in its target's log, with whatever outcome the task has by now. */
export const logMessage = defineRoutine(
  "log_message",
  "(task tasks, row_status text, took_ms integer) returns bigint",
  `declare
     entry activity;
   begin
     entry.org_id := task.org_id;
     entry.workspace_id := task.target_id;
     entry.activity_type := 'a2a_receive';
     entry.source_id := task.source_id;
     entry.target_id := task.target_id;
     entry.method := case when task.kind = 'result' and task.door = 'delegation' then 'delegate_result' else 'message/send' end;
     entry.summary := task.summary;
     entry.status := row_status;
     entry.duration_ms := took_ms;
     entry.error_detail := task.error;
     entry.request_body := task.request;
     entry.response_body := task.response;
     entry.task_id := task.id;
     entry.kind := task.kind;
     entry.sender_label := task.sender_label;
     entry.in_inbox := row_status <> 'suppressed';
     return ${appendActivity}(entry);
   end`,
);

/** Puts a push agent's answer in its person's chat, when the message's row was written too early to hold it. */
export const logLateAnswer = defineRoutine(
  "log_late_answer",
  "(task tasks, said text) returns void",
  `declare
     entry activity;
   begin
     entry.org_id := task.org_id;
     entry.workspace_id := task.target_id;
     entry.activity_type := 'a2a_receive';
     entry.method := 'notify';
     entry.summary := 'Agent message: ' || left(said, ${CHAT_SUMMARY_CHARACTERS});
     entry.status := 'ok';
     entry.response_body := json_build_object('result', said);
     entry.task_id := task.id;
     perform ${appendActivity}(entry);
   end`,
);

/** Tells a sender that is no longer waiting why its message failed: an agent in its own log, anyone else in the target's. */
export const logFailure = defineRoutine(
  "log_failure",
  "(task tasks) returns void",
  `declare
     entry activity;
   begin
     entry.org_id := task.org_id;
     entry.workspace_id := coalesce(task.source_id, task.target_id);
     entry.activity_type := 'error';
     entry.source_id := task.source_id;
     entry.target_id := task.target_id;
     entry.method := 'message/send';
     entry.summary := 'Message failed: ' || task.summary;
     entry.status := 'error';
     entry.error_detail := task.error;
     entry.task_id := task.id;
     if exists (select from workspaces w where w.id = entry.workspace_id and w.status <> 'removed') then
       perform ${appendActivity}(entry);
     end if;
   end`,
);
