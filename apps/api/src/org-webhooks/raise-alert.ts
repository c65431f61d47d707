import { defineRoutine, type Tx } from "@flotilla/db";
import { type AlertData, type AlertEvent, limits } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import { addJobSql } from "../jobs/job.ts";
import { spendOf } from "../workspaces/conditions.ts";

const DROPPED = `${limits.pendingAlertsPerWebhook.toLocaleString("en-US")} deliveries were waiting; others that found no room in the next minute are not listed`;

/** The job's priority is the `backlog` that it joins, so one org's storm waits behind another's first alerts. */
export const queueDelivery = defineRoutine(
  "queue_alert_delivery",
  "(org uuid, delivery uuid, due timestamptz, backlog integer) returns void",
  `begin
     ${addJobSql("deliver_alert", { orgId: "org", deliveryId: "delivery" }, { runAt: "due", priority: "backlog" })};
   end`,
);

/** It never waits for a lock, so it can be called with any held. */
const raiseAlert = defineRoutine(
  "raise_alert",
  // A storm grows the table within one transaction, long after its statements were planned.
  "(org uuid, workspace uuid, alert text, details jsonb) returns void set enable_seqscan = off set enable_bitmapscan = off set jit = off",
  `declare
     hook uuid;
     told jsonb;
     waiting integer;
     backlog integer := 0;
     delivery uuid;
   begin
     -- Only a deletion locks a webhook against this, and the insert below would then fail its caller's transaction.
     for hook in
       select h.id from org_webhooks h where h.org_id = org and h.enabled and alert = any(h.events) for key share skip locked
     loop
       told := coalesce(told, details || (
         select jsonb_build_object('workspace_id', w.id, 'workspace_name', w.name) from workspaces w where w.id = workspace));
       select count(*) into waiting from alert_deliveries d where d.webhook_id = hook and d.state = 'pending';
       if waiting < ${limits.pendingAlertsPerWebhook} then
         insert into alert_deliveries (org_id, webhook_id, event, workspace_id, data, state, next_try_at)
         values (org, hook, alert, workspace, told, 'pending', now()) returning id into delivery;
         backlog := backlog + waiting;
         perform ${queueDelivery}(org, delivery, now(), backlog);
       elsif coalesce((select d.created_at < now() - interval '1 minute' from alert_deliveries d
                       where d.webhook_id = hook and d.state = 'dropped' order by d.seq desc limit 1), true) then
         insert into alert_deliveries (org_id, webhook_id, event, workspace_id, data, state, reason, ended_at)
         values (org, hook, alert, workspace, told, 'dropped', '${DROPPED}', now());
       end if;
     end loop;
   end`,
);

type Details<Event extends AlertEvent> = Record<
  Exclude<keyof AlertData[Event], "workspace_id" | "workspace_name">,
  string
>;

/** A call that queues the event for each webhook that wants it, in its caller's transaction. All arguments are SQL. */
export function raiseAlertSql<Event extends AlertEvent>(
  event: Event,
  org: string,
  workspace: string,
  details: Details<Event>,
): string {
  const pairs = Object.entries(details).map(([field, expression]) => `'${field}', ${expression}`);
  return `${raiseAlert}(${org}, ${workspace}, '${event}', jsonb_build_object(${pairs.join(", ")}))`;
}

export const alertTextSql = (text: string): string => `left(${text}, ${limits.alertTextCharacters})`;

/** A time as the API writes it, whatever zone the session has. */
export const alertTimeSql = (time: string): string =>
  `to_char(${time} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

/** Raises `budget.reached` for those that their new limit stops. Call it with the rows locked, before changing them. */
export async function alertLoweredBudgets(
  tx: Tx,
  orgId: string,
  changes: readonly { id: string; budgetLimit: number | null }[],
): Promise<void> {
  if (changes.length === 0) return;
  const details = { budget_limit: 'next."budgetLimit"', monthly_spend: spendOf("w") };
  const spend = sql.raw(spendOf("w"));
  await tx.execute(sql`
    select ${sql.raw(raiseAlertSql("budget.reached", "w.org_id", "w.id", details))}
    from json_to_recordset(${JSON.stringify(changes)}::text::json) as next(id uuid, "budgetLimit" bigint)
      join workspaces w on w.org_id = ${orgId} and w.id = next.id
    where ${spend} >= next."budgetLimit" and not coalesce(${spend} >= w.budget_limit, false)`);
}
