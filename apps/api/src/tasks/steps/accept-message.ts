import { defineRoutine } from "@flotilla/db";
import { limits, type MessageKind, type WorkspaceStatus } from "@flotilla/protocol";
import { mayReachSql } from "../../workspaces/reach.ts";
import { failureSql } from "./end-task.ts";
import { endAnsweredTask } from "./poller-answers.ts";
import { logFailure, logMessage, ringTask } from "./task-log.ts";

// The pushing replica ends a task at its deadline. The sweep steps in only this much later.
const DEADLINE_GRACE_SECS = 15;

export interface Sender {
  kind: MessageKind;
  caller: string;
  source_id: string | null;
  sender_label?: string;
}

export interface AcceptMessage extends Sender {
  id: string;
  target_id: string;
  method: string;
  summary: string;
  /** The envelope, as JSON text. */
  request: string;
  /** Its row alone would overflow an inbox page. */
  overflows_inbox: boolean;
  /** The envelope's id, when that could be the id of the inbox row that it answers. */
  answers_row?: string;
  answers_task?: string;
  /** What the sender's own task gets as its result, if this message turns out to answer one. */
  as_answer?: string;
  replica_id: string;
  timeout_secs: number;
}

export type Refusal =
  | "target_missing"
  | "sender_missing"
  | "sender_enrolling"
  | "out_of_reach"
  | "too_large"
  | "inbox_full"
  | "unavailable";

export type Admission = { is_reply: boolean } & (
  | { verdict: "refused"; refusal: Refusal; status: WorkspaceStatus | null }
  | { verdict: "queued" }
  | { verdict: "push"; url: string; sighting_due: boolean }
);

const whyRefuse = defineRoutine(
  "why_refuse",
  "(target workspaces, step jsonb) returns text",
  `declare
     source workspaces;
   begin
     if target.id is null or target.status = 'removed' then return 'target_missing'; end if;
     if step->>'source_id' is not null then
       select * into source from workspaces w where w.id = (step->>'source_id')::uuid and w.org_id = target.org_id;
       if not found or source.status = 'removed' then return 'sender_missing'; end if;
       if source.enrollment_open_until > now() then return 'sender_enrolling'; end if;
       if not ${mayReachSql("source", "target")} then return 'out_of_reach'; end if;
     end if;
     if target.delivery_mode = 'push' then
       return case when target.status = 'paused' or target.url = '' then 'unavailable' end;
     end if;
     if (step->>'overflows_inbox')::boolean then return 'too_large'; end if;
     if (select count(*) from tasks t where t.target_id = target.id and t.state = 'submitted') >= ${limits.waitingTasksPerWorkspace} then
       return 'inbox_full';
     end if;
     return null;
   end`,
);

/** Checks a message, and stores it as a task: in the target's inbox, or claimed by this replica for pushing. */
export const acceptMessage = defineRoutine(
  "accept_message",
  "(org uuid, step jsonb) returns json",
  `declare
     task tasks;
     target workspaces;
     answered uuid;
     refusal text;
   begin
     task.id := step->>'id';
     task.org_id := org;
     task.target_id := step->>'target_id';
     task.source_id := step->>'source_id';
     task.sender_label := step->>'sender_label';
     task.kind := step->>'kind';
     task.method := step->>'method';
     task.summary := step->>'summary';
     task.request := step->>'request';
     select * into target from workspaces w where w.id = task.target_id and w.org_id = org;
     if step ? 'answers_row' then
       select a.task_id into answered from activity a
       where a.id = (step->>'answers_row')::uuid and a.workspace_id = task.source_id
         and a.source_id = task.target_id and a.kind is not null;
     end if;

     refusal := ${whyRefuse}(target, step);
     if refusal is not null then
       if answered is not null then
         task.id := null;
         task.error := 'the reply was dropped: ' || replace(refusal, '_', ' ');
         perform ${logFailure}(task);
         perform ${endAnsweredTask}(task.source_id, task.target_id, answered, ${failureSql("reply_dropped", "task.error")});
       end if;
       return json_build_object('verdict', 'refused', 'refusal', refusal, 'status', target.status, 'is_reply', answered is not null);
     end if;

     if target.delivery_mode = 'poll' then
       task.state := 'submitted';
       task.deadline_at := now() + interval '${limits.inboxDeadlineSecs} seconds';
       task.activity_seq := ${logMessage}(task, 'ok', null);
       update feeds f set last_outbound_at = now() where f.org_id = org and f.workspace_id = task.source_id;
     else
       task.state := 'working';
       task.deadline_at := now() + make_interval(secs => (step->>'timeout_secs')::float8 + ${DEADLINE_GRACE_SECS});
       task.replica_id := step->>'replica_id';
       task.handed_at := now();
     end if;
     if step ? 'as_answer' then
       perform ${endAnsweredTask}(task.source_id, task.target_id, coalesce((step->>'answers_task')::uuid, answered),
         jsonb_build_object('state', 'completed', 'response', step->'as_answer'));
     end if;
     insert into tasks (id, org_id, target_id, source_id, caller, sender_label, kind, state, delivery, method, summary,
                        request, activity_seq, handed_at, replica_id, deadline_at)
     values (task.id, org, task.target_id, task.source_id, step->>'caller', task.sender_label, task.kind, task.state,
             target.delivery_mode, task.method, task.summary, task.request, task.activity_seq, task.handed_at,
             task.replica_id, task.deadline_at);
     ${ringTask("task", "task.state = 'submitted'")};

     return json_build_object(
       'verdict', case when task.state = 'submitted' then 'queued' else 'push' end,
       'is_reply', answered is not null,
       'url', target.url,
       'sighting_due', target.last_heartbeat_at is null
         and (target.status <> 'online' or target.last_seen_at < now() - interval '250 milliseconds'));
   end`,
);
