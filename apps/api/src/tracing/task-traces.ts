import { defineOrgBatch, defineRoutine } from "@flotilla/db";
import type { TaskState } from "@flotilla/protocol";
import type { CarriedHeaders } from "../a2a/headers.ts";
import { taskNamed } from "../tasks/steps/accept-message.ts";

/** A task addressed to a workspace: by its name, or by the row of that workspace's log that holds its message. */
export type TraceLookup = { org_id: string; target_id: string } & ({ name: string; caller?: string } | { row: string });

export interface TaskTrace {
  headers: CarriedHeaders | null;
  state: TaskState;
  /** For how long its agent has had it, by the database's clock. */
  held_ms: number | null;
}

const taskTrace = defineRoutine(
  "task_trace",
  "(item jsonb) returns json",
  `declare
     target uuid := item->>'target_id';
     wanted uuid;
   begin
     if item ? 'row' then
       select a.task_id into wanted from activity a where a.id = (item->>'row')::uuid and a.workspace_id = target;
     else
       wanted := ${taskNamed}(target, item->>'name', item->>'caller');
     end if;
     return (
       select json_build_object('headers', t.headers, 'state', t.state, 'held_ms', extract(epoch from now() - t.handed_at) * 1000)
       from tasks t where t.id = wanted);
   end`,
);

export const readTaskTraces = defineOrgBatch<TraceLookup, TaskTrace | null>("read_task_traces", {
  handle: `${taskTrace}(item)`,
});
