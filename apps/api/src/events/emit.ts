import { defineRoutine, type Tx } from "@flotilla/db";
import { cleanJsonText, type StoredEventPayloads } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import { stringifyExact } from "../json/exact-json.ts";
import { alertTextSql, alertTimeSql, raiseAlertSql } from "../org-webhooks/raise-alert.ts";
import { ringSql } from "./doorbell.ts";

export type NewEvent = {
  [Type in keyof StoredEventPayloads]: { workspaceId: string; type: Type; payload: StoredEventPayloads[Type] };
}[keyof StoredEventPayloads];

export const appendEvent = defineRoutine(
  "append_event",
  "(org uuid, workspace uuid, name text, body json) returns void",
  `declare
     event_id uuid;
   begin
     insert into events (org_id, workspace_id, type, payload) values (org, workspace, name, body) returning id into event_id;
     ${ringSql("event", { org: "org", workspace: "workspace", id: "event_id" })};
     if name = 'APPROVAL_REQUESTED' then
       perform ${raiseAlertSql("approval.requested", "org", "workspace", {
         approval_id: "body->>'approval_id'",
         action: alertTextSql("body->>'action'"),
         reason: alertTextSql("body->>'reason'"),
         task_id: "nullif(body->>'task_id', '')",
       })};
     elsif name = 'WORKSPACE_OFFLINE' then
       perform ${raiseAlertSql("agent.offline", "org", "workspace", {
         last_seen_at: `(select ${alertTimeSql("w.last_seen_at")} from workspaces w where w.id = workspace)`,
       })};
     end if;
   end`,
);

/** Stores events with the change that they report. Viewers get them once it commits. */
export async function emit(tx: Tx, orgId: string, events: NewEvent[]): Promise<void> {
  if (events.length === 0) return;
  await tx.execute(sql`
    select ${sql.raw(`${appendEvent}`)}(${orgId}::uuid, (event->>'workspaceId')::uuid, event->>'type', event->'payload')
    from json_array_elements(${cleanJsonText(stringifyExact(events))}::text::json) event`);
}
