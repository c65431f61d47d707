import { defineRoutine } from "@flotilla/db";
import { formatBytes, limits } from "@flotilla/protocol";
import { failureSql, finishTurn } from "./finish-turn.ts";
import { saveTask } from "./save-task.ts";
import { defineStep, inSecs, LOAD_TASK } from "./step.ts";

// An agent that polls the activity log has no reply route. Reading a message starts its task, and the agent's next
// message to that sender ends it. None of this is guessed for an agent that has used the inbox routes.

/** What a task gets as its result if a message turns out to answer it. */
export interface PossibleAnswer {
  answer_parts: string;
  answer_text: string;
  /** The task that the message says it answers. */
  task_id?: string;
}

const usesInbox = (agent: string): string =>
  `(select f.uses_inbox from feeds f where f.org_id = org and f.workspace_id = ${agent})`;

/** Records that an inbox read was given these messages. */
export const handOver = defineStep<{ workspace_id: string; task_ids: string[]; through_seq: number }, boolean>(
  "hand_over",
  `declare
     reader uuid := step->>'workspace_id';
     guessing boolean := not ${usesInbox("reader")};
     task tasks;
   begin
     update feeds f set handed_seq = (step->>'through_seq')::bigint
     where f.org_id = org and f.workspace_id = reader and f.handed_seq < (step->>'through_seq')::bigint;
     for task in
       select * from tasks t
       where t.id = any(array(select jsonb_array_elements_text(step->'task_ids')::uuid))
         and t.target_id = reader and t.state = 'submitted' and t.delivery = 'poll'
         and t.activity_seq <= (step->>'through_seq')::bigint
       order by t.seq
     loop
       task.handed_at := coalesce(task.handed_at, now());
       if guessing and task.kind = 'result' then
         task.state := 'completed';
         task.ended_at := now();
       elsif guessing then
         task.state := 'working';
         task.deadline_at := ${inSecs(limits.fetchedTaskSecs)};
       end if;
       perform ${saveTask}(task, 'submitted');
     end loop;
     return 'true';
   end`,
);

/** Fails a message that its agent can never read, since it only polls its log and no page of that can hold it. */
export const failUnreadable = defineStep<{ id: string }, boolean>(
  "fail_unreadable",
  `declare
     task tasks;
   begin
     ${LOAD_TASK} and t.state = 'submitted' and t.delivery = 'poll' and t.handed_at is null;
     if not found or ${usesInbox("task.target_id")} then return 'false'; end if;
     perform ${finishTurn}(task, ${failureSql("too_large", `'this agent polls its log, where a message can be ${formatBytes(limits.inboxPageBytes)}; send a file instead'`)});
     return 'true';
   end`,
);

/** The open task that an agent's message to `sender` answers: the one it names, else the oldest that it has read. */
export const findAnsweredTask = defineRoutine(
  "find_answered_task",
  "(org uuid, agent uuid, sender uuid, named uuid) returns tasks",
  `declare
     task tasks;
   begin
     if named is not null then
       select * into task from tasks t
       where t.id = coalesce((select d.task_id from delegations d where d.source_id = sender and d.delegation_id = named::text), named)
         and t.target_id = agent and t.source_id is not distinct from sender and t.delivery = 'poll';
     end if;
     if task.id is null then
       -- A question comes before an answer, which may never get one of its own.
       select * into task from tasks t
       where t.target_id = agent and t.state = 'working' and t.delivery = 'poll' and t.leases is null
         and t.source_id is not distinct from sender
       order by t.is_answer, t.seq limit 1;
     end if;
     if task.state in ('submitted', 'working') and not ${usesInbox("agent")} then return task; end if;
     return null;
   end`,
);

export const endAnsweredTask = defineRoutine(
  "end_answered_task",
  "(org uuid, agent uuid, sender uuid, named uuid, outcome jsonb) returns void",
  `declare
     task tasks := ${findAnsweredTask}(org, agent, sender, named);
   begin
     if task.id is not null then perform ${finishTurn}(task, outcome); end if;
   end`,
);

/** The outcome, as an SQL expression, of a task that the `PossibleAnswer` in `answer` completes. */
export const answeredSql = (answer: string): string =>
  `${answer} || jsonb_build_object('state', 'completed', 'known_to_sender', true, 'response',
     '{"result":{"kind":"task","status":{"state":"completed","message":{"messageId":"' || gen_random_uuid() || '","parts":'
       || (${answer}->>'answer_parts') || '}}}}')`;
