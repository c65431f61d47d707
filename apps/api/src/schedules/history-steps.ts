import { defineRoutine } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { appendActivity } from "../activity/append-activity.ts";
import { ringSql } from "../events/doorbell.ts";
import { appendEvent } from "../events/emit.ts";

/** Starts the `caller` of every task that a schedule makes. */
export const SCHEDULE_CALLER = "schedule:";

const STALE_AFTER_EMPTY_ANSWERS = 3;
/** Further skips in a row reach the activity log and the events only once an hour. The history gets them all. */
const SKIPS_LOGGED_IN_FULL = 20;

// All of these run with the feed of the schedule's workspace held, and then its own row, in the variable `plan`.

const RUNNING_STATE =
  `revision next_run_at waiting_since recheck_at may_follow_up last_task_id last_run_at run_count last_status last_error
  last_entry empty_answers skips waits_lost skip_logged_at`.split(/\s+/);

export const SAVE_PLAN = `update schedules s set ${RUNNING_STATE.map((column) => `${column} = plan.${column}`).join(", ")}
  where s.id = plan.id`;

export const ANNOUNCE_PLAN = ringSql("schedules", { org: "plan.org_id", workspace: "plan.workspace_id" });

export const durationMsSql = (run: string): string =>
  `case when ${run}.task_id is not null and ${run}.ended_at is not null
     then least(extract(epoch from ${run}.ended_at - ${run}.started_at) * 1000, 2147483647)::integer end`;

/** Writes the `cron_run` row of a run, and its event. */
export const logRun = defineRoutine(
  "log_schedule_run",
  "(plan schedules, run schedule_runs) returns void",
  `declare
     entry activity;
     skipped boolean := run.status = 'skipped';
   begin
     entry.org_id := plan.org_id;
     entry.workspace_id := plan.workspace_id;
     entry.activity_type := 'cron_run';
     entry.target_id := plan.workspace_id;
     entry.method := 'cron';
     entry.summary := case when skipped then 'Schedule skipped' else 'Schedule ran' end || coalesce(': ' || nullif(plan.name, ''), '');
     entry.status := run.status;
     entry.duration_ms := ${durationMsSql("run")};
     entry.error_detail := nullif(run.error, '');
     entry.request_body := run.request;
     entry.task_id := run.task_id;
     perform ${appendActivity}(entry);
     perform ${appendEvent}(plan.org_id, plan.workspace_id, case when skipped then 'CRON_SKIPPED' else 'CRON_EXECUTED' end,
       json_build_object('schedule_id', plan.id, 'schedule_name', plan.name,
         case when skipped then 'reason' else 'status' end, case when skipped then run.error else run.status end));
   end`,
);

/** Adds the variable `run` to the history. The entry that it pushes out stays for as long as its task goes on. */
export const ADD_ENTRY = `
  plan.last_entry := plan.last_entry + 1;
  insert into schedule_runs (org_id, schedule_id, entry, task_id, status, error, request, ended_at)
  values (plan.org_id, plan.id, plan.last_entry, run.task_id, run.status, run.error, run.request, run.ended_at);
  if plan.last_entry > ${limits.scheduleHistoryEntries} then
    delete from schedule_runs r
    where r.schedule_id = plan.id and r.entry = plan.last_entry - ${limits.scheduleHistoryEntries} and r.ended_at is not null;
  end if;
  ${ANNOUNCE_PLAN}`;

/** Gives the schedule as it is afterwards, for the caller to save. */
export const skipRun = defineRoutine(
  "skip_schedule_run",
  "(plan schedules, request text, reason text) returns schedules",
  `declare
     run schedule_runs;
   begin
     run.status := 'skipped';
     run.error := reason;
     run.request := request;
     run.ended_at := now();
     ${ADD_ENTRY};
     plan.last_status := run.status;
     plan.last_error := reason;
     plan.skips := plan.skips + 1;
     if plan.skips <= ${SKIPS_LOGGED_IN_FULL} or plan.skip_logged_at <= now() - interval '1 hour' then
       plan.skip_logged_at := now();
       perform ${logRun}(plan, run);
     end if;
     return plan;
   end`,
);

/** Gives a run the outcome of its task's first turn. Like its message, a push is logged only now. */
export const settleRun = defineRoutine(
  "settle_schedule_run",
  "(task tasks, said_something boolean) returns void",
  `declare
     plan schedules;
     run schedule_runs;
     is_logged boolean;
   begin
     select * into plan from schedules s
     where s.id = substr(task.caller, ${SCHEDULE_CALLER.length + 1})::uuid and s.org_id = task.org_id for no key update;
     select * into run from schedule_runs r where r.task_id = task.id and r.ended_at is null;
     if not found then return; end if;

     is_logged := run.status <> 'running';
     run.ended_at := now();
     if task.state in ('completed', 'input-required') then
       plan.empty_answers := case when said_something then 0 else plan.empty_answers + 1 end;
       run.status := case when plan.empty_answers < ${STALE_AFTER_EMPTY_ANSWERS} then 'ok' else 'stale' end;
       if run.status = 'stale' then run.error := format('the agent gave %s empty answers in a row', plan.empty_answers); end if;
     else
       plan.empty_answers := 0;
       run.status := 'error';
       run.error := coalesce(task.error, 'the task was ' || task.state);
     end if;
     if run.entry > plan.last_entry - ${limits.scheduleHistoryEntries} then
       update schedule_runs r set status = run.status, error = run.error, ended_at = run.ended_at
       where r.schedule_id = run.schedule_id and r.entry = run.entry;
     else
       delete from schedule_runs r where r.schedule_id = run.schedule_id and r.entry = run.entry;
     end if;
     if not is_logged then perform ${logRun}(plan, run); end if;

     plan.last_status := run.status;
     plan.last_error := run.error;
     if plan.waiting_since is not null then plan.recheck_at := now(); end if;
     ${SAVE_PLAN};
     ${ANNOUNCE_PLAN};
   end`,
);
