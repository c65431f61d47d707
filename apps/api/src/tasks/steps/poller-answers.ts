import { defineRoutine } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { endTask } from "./end-task.ts";
import { ringTask } from "./task-log.ts";

// An agent that polls the activity log has no reply route. Reading a message starts its task, and the agent's next
// message to that sender ends it.

export interface HandOver {
  workspace_id: string;
  task_ids: string[];
  through_seq: number;
}

/** Records that an inbox read was given these messages. */
export const handOver = defineRoutine(
  "hand_over",
  "(org uuid, step jsonb) returns json",
  `declare
     reader uuid := step->>'workspace_id';
     task tasks;
   begin
     update feeds f set handed_seq = (step->>'through_seq')::bigint
     where f.org_id = org and f.workspace_id = reader and f.handed_seq < (step->>'through_seq')::bigint;
     for task in
       update tasks t set state = 'working', handed_at = now(), updated_at = now(),
         deadline_at = now() + interval '${limits.fetchedTaskSecs} seconds'
       where t.id = any(array(select jsonb_array_elements_text(step->'task_ids')::uuid))
         and t.target_id = reader and t.state = 'submitted'
       returning t.*
     loop
       ${ringTask("task", "true")};
     end loop;
     return 'true';
   end`,
);

/** Ends the task that an agent's message to `sender` answers: the one it names, else the oldest that it has read. */
export const endAnsweredTask = defineRoutine(
  "end_answered_task",
  "(agent uuid, sender uuid, named uuid, outcome jsonb) returns void",
  `declare
     task tasks;
   begin
     if named is not null then
       select * into task from tasks t
       where t.id = named and t.target_id = agent and t.source_id is not distinct from sender and t.delivery = 'poll';
     end if;
     if task.id is null then
       select * into task from tasks t
       where t.target_id = agent and t.state = 'working' and t.delivery = 'poll' and t.source_id is not distinct from sender
       order by t.seq limit 1;
     end if;
     if task.id is not null and task.ended_at is null then perform ${endTask}(task, outcome); end if;
   end`,
);
