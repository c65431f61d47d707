import { defineRoutine } from "@flotilla/db";
import { type A2aVersion, limits } from "@flotilla/protocol";
import { announceDelegation } from "../delegations/record-steps.ts";
import { finishTurn, LOG_PUSH, type Outcome } from "../tasks/steps/finish-turn.ts";
import { busyHead, describePush, queueDepth, queueIsFull, TAKE_FOR_PUSH } from "../tasks/steps/push-queue.ts";
import { FOLLOW_AGENT } from "../tasks/steps/reroute.ts";
import { appendEvents, saveTask } from "../tasks/steps/save-task.ts";
import { defineStep, inSecs, LOAD_TASK } from "../tasks/steps/step.ts";
import type { PushOrder } from "./push-order.ts";

const PAUSED_RECHECK_SECS = 2;

/** A push agent's own names for a task. */
export interface Remote {
  task_id?: string;
  context_id?: string;
  version?: A2aVersion;
}

/** Only a task that this replica still holds is changed, so a late or repeated report does nothing. */
interface OfHeldTask {
  id: string;
  replica_id: string;
  remote?: Remote;
}

const loadHeldTask = (otherwise: string): string => `
  ${LOAD_TASK};
  if task.replica_id is distinct from (step->>'replica_id')::uuid then return '${otherwise}'; end if;
  task.remote_task_id := coalesce(step->'remote'->>'task_id', task.remote_task_id);
  task.remote_context_id := coalesce(step->'remote'->>'context_id', task.remote_context_id);
  task.remote_version := coalesce(step->'remote'->>'version', task.remote_version)`;

/** Puts back a push that the agent certainly did not take. A busy agent waits 2, 8, 32, 128 s; a dead one 1, 2, 4, 8. */
const requeue = defineRoutine(
  "requeue_push",
  "(task tasks, outcome jsonb, at_least_secs float8) returns void",
  `declare
     busy boolean := outcome->>'error_code' = 'agent_busy';
     next_try timestamptz := ${inSecs("greatest(at_least_secs, case when busy then 0.5 * 4 ^ task.attempt else 0.5 * 2 ^ task.attempt end)")};
   begin
     task.state := 'submitted';
     task.replica_id := null;
     task.handed_at := null;
     task.error_code := outcome->>'error_code';
     task.error := outcome->>'error';
     task.due_at := case when not busy then next_try end;
     task.deadline_at := ${inSecs(limits.pushDeadlineSecs)};
     perform ${saveTask}(task, 'working');
     update tasks t set due_at = next_try where t.id = ${busyHead("task.target_id")} and t.due_at is null;
     perform ${announceDelegation}(task, 'queued');
     ${FOLLOW_AGENT};
   end`,
);

export type Settlement = { result: "finished" | "lost" } | { result: "requeued"; queue_depth: number };

export const settlePush = defineStep<OfHeldTask & { outcome: Outcome; retry_after_secs?: number }, Settlement>(
  "settle_push",
  `declare
     task tasks;
     code text := step->'outcome'->>'error_code';
   begin
     ${loadHeldTask('{"result":"lost"}')};
     -- A sender that can see the failure decides for itself whether to try a dead agent again.
     if task.attempt < ${limits.deliveryTries} and (code = 'agent_busy' or (code = 'agent_unreachable'
          and (task.attempt > 1 or task.door = 'delegation' or (task.door = 'proxy' and task.awaited_by is null)))) then
       if not ${queueIsFull("task.target_id")} then
         perform ${requeue}(task, step->'outcome', (step->>'retry_after_secs')::float8);
         return json_build_object('result', 'requeued', 'queue_depth', ${queueDepth("task.target_id")});
       end if;
     end if;
     perform ${finishTurn}(task, step->'outcome');
     return '{"result":"finished"}';
   end`,
);

/** Stores what a working agent has said so far. With `logged`, the row is written now, for a sender that is leaving. */
export const pushProgress = defineStep<
  OfHeldTask & { events: string[]; logged?: Omit<Outcome, "state"> },
  "stored" | "full" | "lost"
>(
  "push_progress",
  `declare
     task tasks;
     outcome jsonb := step->'logged';
   begin
     ${loadHeldTask('"lost"')};
     if task.updates_bytes > ${limits.taskUpdatesBytes} then return '"full"'; end if;
     task.updates_bytes := task.updates_bytes + ${appendEvents}(task, step->'events');
     if outcome is not null then
       task.response := outcome->>'response';
       ${LOG_PUSH};
       task.response := null;
     end if;
     perform ${saveTask}(task, task.state);
     return '"stored"';
   end`,
);

/** Takes a waiting push whose time has come. With `now`, the head of the busy queue goes whatever its timer says. */
export const claimPush = defineStep<
  { target_id: string; replica_id: string; now: boolean },
  { push: PushOrder; request: string } | null
>(
  "claim_push",
  `declare
     target workspaces;
     task tasks;
     forced boolean := step->>'now';
   begin
     select * into target from workspaces w where w.id = (step->>'target_id')::uuid and w.org_id = org;
     if not forced then
       select * into task from tasks t
       where t.target_id = target.id and t.state = 'submitted' and t.delivery = 'push' and t.due_at <= now() order by t.seq limit 1;
     end if;
     if forced or task.error_code = 'agent_busy' then
       select * into task from tasks t where t.id = ${busyHead("target.id")};
     end if;
     if task.id is null then return null; end if;
     ${FOLLOW_AGENT};
     if target.status in ('paused', 'removed') or target.url = '' or target.delivery_mode <> 'push' then
       update tasks t set due_at = ${inSecs(PAUSED_RECHECK_SECS)} where t.target_id = target.id and t.state = 'submitted' and t.due_at <= now();
       return null;
     end if;

     -- However this push goes, it sets the queue's next timer.
     if task.error_code = 'agent_busy' then
       update tasks t set due_at = null
       where t.target_id = target.id and t.state = 'submitted' and t.error_code = 'agent_busy' and t.due_at is not null;
     end if;
     ${TAKE_FOR_PUSH};
     perform ${saveTask}(task, 'submitted');
     perform ${announceDelegation}(task, 'dispatched');
     return json_build_object('push', ${describePush}(task, target), 'request', task.request);
   end`,
);
