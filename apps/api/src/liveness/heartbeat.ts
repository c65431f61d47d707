import { defineBulkRoutine, defineOrgBatch, defineRoutine } from "@flotilla/db";
import type { Heartbeat } from "@flotilla/protocol";
import { invalidCredential } from "../auth/access.ts";
import type { Ctx } from "../ctx.ts";
import { workspaceNotFound } from "../errors.ts";
import { ringSql } from "../events/doorbell.ts";
import { appendEvent } from "../events/emit.ts";
import { raiseAlertSql } from "../org-webhooks/raise-alert.ts";
import { busyHead } from "../tasks/steps/push-queue.ts";
import { CURRENT_MONTH, spendOf } from "../workspaces/conditions.ts";

const DEGRADED_FROM = 0.5;
const RECOVERED_BELOW = 0.1;
// A longer text would not fit a notification, and is read from the row instead.
const INLINE_TASK_BYTES = 1000;

/** A heartbeat with its figures, or without them any other sign of life. */
export type SignOfLife = { org_id: string; workspace_id: string } & Partial<Heartbeat>;

const recordSighting = defineRoutine(
  "record_sighting",
  "(before workspaces) returns void",
  `declare
     returning_now boolean := before.status in ('provisioning', 'awaiting_agent', 'offline');
   begin
     update workspaces w set last_seen_at = now(), status = case when returning_now then 'online' else w.status end
     where w.id = before.id and w.status <> 'removed';
     if returning_now then perform ${appendEvent}(before.org_id, before.id, 'WORKSPACE_ONLINE', '{}'); end if;
   end`,
);

const recordHeartbeat = defineRoutine(
  "record_heartbeat",
  "(before workspaces, beat jsonb) returns void",
  `declare
     rate float8 := beat->'error_rate';
     wedged boolean := beat->>'runtime_state' = 'wedged';
     task text := beat->>'current_task';
     active integer := beat->'active_tasks';
     spend bigint := greatest(${spendOf("before")}, (beat->'monthly_spend')::bigint);
     next_status text := case
       when before.status in ('provisioning', 'awaiting_agent', 'offline') then 'online'
       when before.status = 'online' and (rate >= ${DEGRADED_FROM} or wedged) then 'degraded'
       when before.status = 'degraded' and rate < ${RECOVERED_BELOW} and not wedged then 'online'
       else before.status end;
   begin
     update workspaces w set
       status = next_status, last_heartbeat_at = now(), last_seen_at = now(), next_probe_at = null,
       last_error_rate = rate, last_sample_error = beat->>'sample_error', active_tasks = active,
       uptime_seconds = (beat->'uptime_seconds')::bigint, current_task = task,
       current_task_since = case when task = '' then null when task = w.current_task then w.current_task_since else now() end,
       monthly_spend = spend, spend_month = ${CURRENT_MONTH}
     where w.id = before.id and w.status <> 'removed';

     if next_status <> before.status and next_status = 'online' then
       perform ${appendEvent}(before.org_id, before.id, 'WORKSPACE_ONLINE', '{}');
     elsif next_status <> before.status then
       perform ${appendEvent}(before.org_id, before.id, 'WORKSPACE_DEGRADED', json_strip_nulls(json_build_object(
         'sample_error', beat->'sample_error',
         'error_rate', case when rate >= ${DEGRADED_FROM} then rate end,
         'runtime_state', case when wedged then 'wedged' end)));
     end if;

     if spend >= before.budget_limit and ${spendOf("before")} < before.budget_limit then
       perform ${raiseAlertSql("budget.reached", "before.org_id", "before.id", {
         budget_limit: "before.budget_limit",
         monthly_spend: "spend",
       })};
     end if;

     if before.last_heartbeat_at is null
        or (next_status, task, active, beat->>'sample_error', spend) is distinct from
           (before.status, before.current_task, before.active_tasks, before.last_sample_error, ${spendOf("before")}) then
       ${ringSql("heartbeat", {
         org: "before.org_id",
         workspace: "before.id",
         activeTasks: "active",
         uptimeSeconds: "beat->'uptime_seconds'",
         taskChanged: "task <> before.current_task",
         currentTask: `case when octet_length(task) <= ${INLINE_TASK_BYTES} then task end`,
       })};
     end if;
   end`,
);

const recordSignOfLife = defineRoutine(
  "record_sign_of_life",
  "(org uuid, sign jsonb) returns json",
  `declare
     before workspaces;
   begin
     select * into before from workspaces w
     where w.id = (sign->>'workspace_id')::uuid and w.org_id = org and w.status <> 'removed';
     if not found then return null; end if;
     if sign ? 'error_rate' then perform ${recordHeartbeat}(before, sign); else perform ${recordSighting}(before); end if;
     -- An agent with room can take the next message that waits for it.
     if before.delivery_mode = 'push' and (sign->>'active_tasks')::integer < before.max_concurrent_tasks then
       if ${busyHead("before.id")} is not null then return '"has_room"'; end if;
     end if;
     return '"noted"';
   end`,
);

/** Nearly all signs come from an agent that is online and has no news, and those need only their times noted. */
const recordQuietSigns = defineBulkRoutine(
  "record_quiet_signs",
  `update workspaces w set
     last_seen_at = now(),
     last_heartbeat_at = case when sign.rate is null then w.last_heartbeat_at else now() end,
     next_probe_at = case when sign.rate is null then w.next_probe_at end,
     last_error_rate = coalesce(sign.rate, w.last_error_rate),
     uptime_seconds = coalesce(sign.uptime, w.uptime_seconds)
   from rows from (jsonb_to_recordset(items) as (
     workspace_id uuid, error_rate float8, sample_error text, active_tasks integer, uptime_seconds bigint, current_task text,
     runtime_state text, monthly_spend bigint)) with ordinality sign(id, rate, sample_error, active, uptime, task, runtime_state, spend, place)
   where w.id = sign.id and w.status || '' = 'online' and (sign.rate is null or (
     w.last_heartbeat_at is not null and sign.rate < ${DEGRADED_FROM} and sign.runtime_state <> 'wedged'
     and (sign.task, sign.active, sign.sample_error) = (w.current_task, w.active_tasks, w.last_sample_error)
     and sign.spend <= ${spendOf("w")} and (w.delivery_mode <> 'push' or ${busyHead("w.id")} is null)))
   returning sign.place::integer, '"noted"'::json as answer`,
);

/** Gives null for a workspace that is unknown or removed. */
export const signsOfLife = defineOrgBatch<SignOfLife, "noted" | "has_room" | null>("signs_of_life", {
  lock: `perform from workspaces w
         where w.id = any(array(select (one->>'workspace_id')::uuid from jsonb_array_elements(items) one))
         order by w.id for no key update;`,
  together: `answers := ${recordQuietSigns}(org, items, answers);`,
  handle: `${recordSignOfLife}(org, item)`,
});

export async function heartbeat(ctx: Ctx, beat: Heartbeat): Promise<void> {
  const heard = await ctx.app.recordSignOfLife({ org_id: ctx.orgId, ...beat });
  if (!heard) throw ctx.isAdmin ? workspaceNotFound() : invalidCredential("own");
  if (heard === "has_room") await ctx.app.engine.dispatch(ctx.orgId, beat.workspace_id, true);
}
