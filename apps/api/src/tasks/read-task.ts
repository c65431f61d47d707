import { defineOrgBatch, defineRoutine } from "@flotilla/db";
import type { DeliveryMode, MessageKind, TaskState } from "@flotilla/protocol";
import type { TaskKey } from "./commit.ts";
import { type Door, taskNamed } from "./steps/accept-message.ts";

export interface TaskUpdate {
  seq: number;
  type: "request" | "event" | "answer" | "restart";
  body: string;
}

export interface TaskRecord extends TaskKey {
  caller: string;
  senderLabel: string | null;
  lineage: string[];
  traceparent: string | null;
  kind: MessageKind;
  door: Door;
  state: TaskState;
  delivery: DeliveryMode;
  contextId: string;
  remoteTaskId: string | null;
  response: string | null;
  errorCode: string | null;
  error: string | null;
  /** Unix milliseconds. */
  updatedAt: number;
  /** Its first request included, unless `after` was given. */
  updates: TaskUpdate[];
}

export interface TaskLookup {
  org_id: string;
  /** Our id, or with `target_id` also the agent's own. */
  id: string;
  target_id?: string;
  /** Only this caller's. */
  caller?: string;
  /** Only the updates after this one. */
  after?: number;
}

// One statement, so that the row and its updates are of the same moment.
const readTask = defineRoutine(
  "read_task",
  "(org uuid, wanted jsonb) returns json",
  `declare
     task_id_wanted uuid := case when wanted ? 'target_id'
       then ${taskNamed}((wanted->>'target_id')::uuid, wanted->>'id', wanted->>'caller') else (wanted->>'id')::uuid end;
     after bigint := coalesce((wanted->>'after')::bigint, -1);
   begin
     return (select json_build_object(
       'id', t.id, 'orgId', t.org_id, 'targetId', t.target_id, 'sourceId', t.source_id, 'caller', t.caller, 'kind', t.kind,
       'senderLabel', t.sender_label, 'lineage', t.lineage, 'traceparent', t.headers->>'traceparent',
       'door', t.door, 'state', t.state, 'delivery', t.delivery, 'contextId', t.context_id, 'remoteTaskId', t.remote_task_id,
       'response', t.response, 'errorCode', t.error_code, 'error', t.error,
       'updatedAt', floor(extract(epoch from t.updated_at) * 1000),
       'updates', (select coalesce(json_agg(u order by u.seq), '[]') from (
         select 0::bigint as seq, 'request' as type, t.request as body where t.turn = 1 and after < 0
         union all select u.seq, u.type, u.body from task_updates u where u.task_id = t.id and u.seq > after) u))
     from tasks t where t.id = task_id_wanted and t.org_id = org);
   end`,
);

export const readTasks = defineOrgBatch<TaskLookup, TaskRecord | null>("read_tasks", {
  handle: `${readTask}(org, item)`,
});
