import { defineRoutine } from "@flotilla/db";
import { limits, type WorkspaceStatus } from "@flotilla/protocol";
import { type AcceptMessage, accept } from "../tasks/steps/accept-message.ts";
import { type Refusal, whyForbidden, whyNotNow } from "../tasks/steps/refusals.ts";
import { defineStep, inSecs } from "../tasks/steps/step.ts";
import { ADD_ENTRY, ANNOUNCE_PLAN, logRun, SAVE_PLAN, skipRun } from "./history-steps.ts";

/** After this many waits in vain, the next run is sent to an agent that says it is busy, so that none starves. */
const MOST_WAITS_LOST = 3;
/** A waiting run is looked at again after a tenth of its wait so far, within these bounds. */
const RECHECK_SECS = { least: 1, most: 20 };

export interface Firing {
  id: string;
  /** It names no replica, so a push is stored as waiting, and any replica that lives sends it. */
  message: Omit<AcceptMessage, "replica_id">;
  /** For the history, as JSON text. */
  request: string;
}

const LOAD_PLAN = `
  select * into plan from schedules s where s.id = (step->>'id')::uuid and s.org_id = org for no key update;
  select * into target from workspaces w where w.id = plan.workspace_id and w.org_id = org`;

const REFUSAL = `coalesce(${whyForbidden}(target, null), ${whyNotNow}(target, step->'message'))`;

/** Makes the task, which `REFUSAL` has nothing against. Gives the schedule as it is afterwards, for the caller to save. */
const startRun = defineRoutine(
  "start_schedule_run",
  "(plan schedules, target workspaces, step jsonb) returns schedules",
  `declare
     run schedule_runs;
     -- The workspace may have been paused since the caller looked. The step then fails whole, and is due again.
     refusal text := ${accept}(plan.org_id, step->'message')->>'refusal';
   begin
     if refusal is not null then raise exception 'the run was refused after all: %', refusal using errcode = 'serialization_failure'; end if;
     run.task_id := step->'message'->>'id';
     run.status := case when target.delivery_mode = 'poll' then 'ok' else 'running' end;
     run.error := '';
     run.request := step->>'request';
     ${ADD_ENTRY};
     if run.status = 'ok' then
       perform ${logRun}(plan, run);
       -- Only a good answer clears a failure.
       if plan.last_status in ('', 'skipped') then plan.last_status := 'ok'; plan.last_error := ''; end if;
     end if;
     plan.last_task_id := run.task_id;
     plan.last_run_at := now();
     plan.run_count := plan.run_count + 1;
     plan.may_follow_up := plan.chain_depth < plan.max_chain;
     plan.skips := 0;
     plan.waits_lost := 0;
     return plan;
   end`,
);

export interface DueFiring extends Firing {
  revision: number;
  /** Present when the next run's time has come: the one after it, or null. Else a waiting run is looked at again. */
  following?: string | null;
}

const skip = (reason: string): string => `plan := ${skipRun}(plan, step->>'request', ${reason})`;

/**
 * One turn of a schedule: it moves on, and its run starts, waits or is skipped, all in one commit. Of replicas that
 * read the same revision only the first does anything, and a replica that dies leaves all of it or none.
 */
export const fireSchedule = defineStep<DueFiring, boolean>(
  "fire_schedule",
  `declare
     plan schedules;
     target workspaces;
     previous tasks;
     repeats boolean;
     waited_secs float8;
     patient boolean;
     obstacle text;
     waits boolean := false;
   begin
     ${LOAD_PLAN};
     if plan.revision is distinct from (step->>'revision')::bigint then return 'false'; end if;
     plan.revision := plan.revision + 1;
     repeats := plan.run_at is null;
     if step ? 'following' then
       plan.next_run_at := step->>'following';
       if plan.waiting_since is not null then ${skip("'an earlier run was still waiting'")}; end if;
     end if;
     waited_secs := coalesce(extract(epoch from now() - plan.waiting_since), 0);
     patient := waited_secs < ${limits.scheduleWaitSecs};
     if repeats then select * into previous from tasks t where t.id = plan.last_task_id; end if;

     obstacle := case when target.status = 'paused' then 'paused' else ${REFUSAL} end;
     if obstacle is not null then
       -- A reminder has no next time, so it waits for as long as it takes.
       waits := not repeats;
       obstacle := case obstacle
         when 'paused' then 'the workspace was paused'
         when 'unavailable' then 'the workspace had no URL'
         when 'over_budget' then 'the workspace was over its budget'
         when 'inbox_full' then 'the inbox was full'
         when 'queue_full' then 'the queue of pushes was full'
         else replace(obstacle, '_', ' ') end;
     elsif previous.state = 'submitted' then
       obstacle := 'the agent had not yet taken the previous run';
     -- An agent that polls its log need never answer, so what it has read holds nothing up.
     elsif previous.state = 'working' and (previous.delivery = 'push' or previous.leases is not null) then
       waits := patient;
       obstacle := 'the previous run was still going after ${limits.scheduleWaitSecs} seconds of waiting';
     elsif target.status in ('online', 'degraded') and target.active_tasks >= target.max_concurrent_tasks
           and (patient or (repeats and plan.waits_lost < ${MOST_WAITS_LOST})) then
       waits := patient;
       obstacle := 'the agent was still at full capacity after ${limits.scheduleWaitSecs} seconds of waiting';
       if not waits then plan.waits_lost := plan.waits_lost + 1; end if;
     end if;

     if obstacle is null then
       plan := ${startRun}(plan, target, step);
     elsif not waits then
       ${skip("obstacle")};
     elsif plan.waiting_since is null then
       ${ANNOUNCE_PLAN};
     end if;
     plan.waiting_since := case when waits then coalesce(plan.waiting_since, now()) end;
     plan.recheck_at := case when waits then least(
       ${inSecs(`least(greatest(waited_secs / 10, ${RECHECK_SECS.least}), ${RECHECK_SECS.most})`)},
       case when patient then plan.waiting_since + interval '${limits.scheduleWaitSecs} seconds' end) end;
     ${SAVE_PLAN};
     return 'true';
   end`,
);

export type Ran = { refusal?: undefined } | { refusal: Refusal; status: WorkspaceStatus | null };

/** A run by hand. It waits for nothing, and leaves the next run where it is. Null when there is no such schedule. */
export const runSchedule = defineStep<Firing, Ran | null>(
  "run_schedule",
  `declare
     plan schedules;
     target workspaces;
     refusal text;
   begin
     ${LOAD_PLAN};
     if plan.id is null then return null; end if;
     refusal := ${REFUSAL};
     if refusal is not null then return json_build_object('refusal', refusal, 'status', target.status); end if;
     plan := ${startRun}(plan, target, step);
     ${SAVE_PLAN};
     return '{}';
   end`,
);
