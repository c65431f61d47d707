import { appendActivity } from "../activity/append-activity.ts";
import { spendPing } from "../pings/bucket.ts";
import { finishTurn } from "../tasks/steps/finish-turn.ts";
import { answeredSql, findAnsweredTask, type PossibleAnswer } from "../tasks/steps/poller-answers.ts";
import type { RecordActivity } from "../tasks/steps/record-activity.ts";
import { defineStep } from "../tasks/steps/step.ts";

interface NotifyStep {
  entry: RecordActivity["entry"];
  /** The columns that differ when the message is kept out of the chat. */
  held_back: Partial<RecordActivity["entry"]>;
  as_answer: PossibleAnswer;
  critical: boolean;
}

interface Notified {
  /** Set when it was held back: the seconds until the agent has a ping again. */
  wait_secs: number | null;
  ended_task: boolean;
}

/** Logs an agent's message to its person, and ends the task that it answers. Gives null for an unknown workspace. */
export const notifyStep = defineStep<NotifyStep, Notified | null>(
  "notify",
  `declare
     entry activity := jsonb_populate_record(null::activity, step->'entry');
     agent uuid := entry.workspace_id;
     answered tasks;
     wait_secs float8;
   begin
     entry.org_id := org;
     if not exists (select from workspaces w where w.id = agent and w.org_id = org and w.status <> 'removed') then
       return null;
     end if;
     answered := ${findAnsweredTask}(org, agent, null, (step->'as_answer'->>'task_id')::uuid);
     -- The answer to a trigger is a ping like any other, since no person asked for it.
     if not (step->>'critical')::boolean and coalesce(answered.kind, 'trigger') = 'trigger'
        and exists (select from ping_budgets b where b.org_id = org and b.workspace_id = agent and b.enabled) then
       perform from tasks t where t.target_id = agent and t.kind = 'canvas_user' and t.ended_at is null order by t.seq desc limit 1;
       if not found then wait_secs := ${spendPing}(org, agent); end if;
     end if;
     if wait_secs is not null then entry := jsonb_populate_record(entry, step->'held_back'); end if;
     perform ${appendActivity}(entry);
     if answered.id is not null then perform ${finishTurn}(answered, ${answeredSql("(step->'as_answer')")}); end if;
     return json_build_object('wait_secs', wait_secs, 'ended_task', answered.id is not null);
   end`,
);
