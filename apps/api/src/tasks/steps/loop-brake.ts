import { defineRoutine } from "@flotilla/db";
import { limits } from "@flotilla/protocol";

const QUIET_SECS = 60;

export const LOOP_BRAKE_REASON = `not delivered: these two agents have answered each other's answers more than ${limits.agentExchangeTurns} times in a row`;

/** Counts a message between two agents, and says whether they are only answering each other's answers by now. */
export const isRunaway = defineRoutine(
  "is_runaway",
  "(task tasks) returns boolean",
  `declare
     low uuid := least(task.source_id, task.target_id);
     high uuid := greatest(task.source_id, task.target_id);
     counted integer;
   begin
     if not task.is_answer then
       delete from exchanges e where e.workspace_id = low and e.other_id = high;
       return false;
     end if;
     insert into exchanges as e (org_id, workspace_id, other_id, last_sender_id, turns, last_at)
     values (task.org_id, low, high, task.source_id, 0, now())
     on conflict (workspace_id, other_id) do update set
       turns = case
         when e.last_at < now() - interval '${QUIET_SECS} seconds' then 0
         -- An agent that answers itself changes direction with every message.
         when e.last_sender_id <> task.source_id or low = high then e.turns + 1
         else e.turns end,
       last_sender_id = task.source_id, last_at = now()
     returning e.turns into counted;
     return counted > ${limits.agentExchangeTurns};
   end`,
);
