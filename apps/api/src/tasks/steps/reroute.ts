import { busyHead, ringDispatch } from "./push-queue.ts";
import { saveTask } from "./save-task.ts";
import { PUT_IN_INBOX } from "./start-turn.ts";
import { defineStep } from "./step.ts";

/** An agent has registered, perhaps in the other mode. What waits for it follows it there, in order. */
export const reroute = defineStep<{ target_id: string }, boolean>(
  "reroute",
  `declare
     mode text := (select w.delivery_mode from workspaces w where w.id = (step->>'target_id')::uuid and w.org_id = org and w.status <> 'removed');
     task tasks;
   begin
     for task in
       select * from tasks t where t.target_id = (step->>'target_id')::uuid and t.state = 'submitted' and t.delivery <> mode order by t.seq
     loop
       task.attempt := 0;
       task.leases := null;
       task.due_at := null;
       task.error := null;
       task.error_code := case when mode = 'push' then 'agent_busy' end;
       if mode = 'poll' then ${PUT_IN_INBOX}; else task.delivery := 'push'; end if;
       perform ${saveTask}(task, 'rerouted');
     end loop;
     if found and mode = 'push' then
       update tasks t set due_at = now() where t.id = ${busyHead("task.target_id")};
       ${ringDispatch("task")};
     end if;
     return 'true';
   end`,
);

/** For the variable `task`, which was in its agent's hands, and so stayed behind if the agent changed its mode. */
export const FOLLOW_AGENT = `if exists (select from workspaces w where w.id = task.target_id and w.delivery_mode <> task.delivery) then
  perform ${reroute}(task.org_id, jsonb_build_object('target_id', task.target_id));
end if`;
