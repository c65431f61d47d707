import { defineRoutine } from "@flotilla/db";
import { startTurn } from "./start-turn.ts";
import { logFailure } from "./task-log.ts";

/** Sends the outcome of a task to the agent that asked for it, as a message of kind `result`. */
const sendResult = defineRoutine(
  "send_result",
  "(task tasks, sender workspaces) returns void",
  `declare
     result tasks;
     -- Parts are joined as text, since Postgres would refuse to parse some that are valid JSON.
     parts text := nullif(task.answer_parts, '[]');
   begin
     result.id := gen_random_uuid();
     result.org_id := task.org_id;
     result.target_id := task.source_id;
     result.source_id := task.target_id;
     result.caller := 'workspace:' || task.target_id;
     result.kind := 'result';
     result.door := case when task.door = 'delegation' then 'delegation' else 'proxy' end;
     result.context_id := task.context_id;
     result.parent_id := task.id;
     result.lineage := task.lineage || task.id;
     result.is_answer := true;
     result.headers := task.headers::jsonb - 'extensions';
     result.summary := format('Result (%s): %s', task.state, task.summary);
     if task.error_code is not null or parts is null then
       parts := json_build_array(json_build_object('kind', 'text', 'text', format('[Platform notice] The task is %s%s',
         task.state, case when task.error_code = 'canceled' then '.' else coalesce(': ' || task.error, ', with nothing to say.') end)))::text;
     end if;
     result.request := format(
       '{"jsonrpc":"2.0","id":"%s","method":"message/send","params":{"message":{"kind":"message","role":"agent","messageId":"%1$s","parts":%s,"metadata":%s}}}',
       result.id, parts, json_strip_nulls(json_build_object(
         'result_of', task.id, 'state', task.state, 'error_code', task.error_code,
         'delegation_id', (select d.delegation_id from delegations d where d.task_id = task.id))));
     -- The results of questions cannot loop, however many cross between two agents.
     perform ${startTurn}(result, sender, case when task.is_answer then '{}' else '{"asked_for":true}' end::jsonb);
   end`,
);

/** Makes sure that a sender who is not on the line learns how its message fared. */
export const tellSender = defineRoutine(
  "tell_sender",
  "(task tasks, row_shows_it boolean) returns void",
  `declare
     sender workspaces;
   begin
     if task.kind = 'result' then return; end if;
     if task.state = 'failed' and task.error_code is not null and task.door <> 'delegation'
        and (task.source_id is not null or not row_shows_it) then
       perform ${logFailure}(task);
     end if;

     select * into sender from workspaces w where w.id = task.source_id and w.status <> 'removed';
     -- A push agent that delegated, or used the standard door, has a route to ask and expects no message.
     if found and (sender.delivery_mode = 'poll' or task.door = 'proxy')
        and (task.door = 'delegation' or task.state <> 'completed' or task.answer_parts <> '[]') then
       perform ${sendResult}(task, sender);
     end if;
   end`,
);
