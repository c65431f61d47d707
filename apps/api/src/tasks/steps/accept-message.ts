import { defineRoutine } from "@flotilla/db";
import { limits, type MessageKind, type WorkspaceStatus } from "@flotilla/protocol";
import type { CarriedHeaders } from "../../a2a/headers.ts";
import type { PushOrder } from "../../push/push-order.ts";
import { type SealedWebhook, storeWebhook } from "../../webhooks/steps.ts";
import { failureSql } from "./finish-turn.ts";
import { answeredSql, endAnsweredTask, type PossibleAnswer } from "./poller-answers.ts";
import { queueDepth } from "./push-queue.ts";
import { type Refusal, whyForbidden, whyNotNow } from "./refusals.ts";
import { KEEP_EARLIER_ANSWER } from "./save-task.ts";
import { startTurn } from "./start-turn.ts";
import { defineStep } from "./step.ts";
import { logFailure } from "./task-log.ts";

export type Door = "proxy" | "standard" | "delegation";

export interface Sender {
  kind: MessageKind;
  caller: string;
  source_id: string | null;
  sender_label?: string | null;
}

export interface AcceptMessage extends Sender {
  /** The id that it gets if it starts a task. */
  id: string;
  target_id: string;
  door: Door;
  /** The envelope, as JSON text. */
  request: string;
  summary: string;
  is_answer: boolean;
  headers?: CarriedHeaders | null;
  context_id?: string;
  /** Tasks are named by our id or by the agent's own. */
  continues?: string;
  parent?: string;
  /** A retry keeps the place of the task that it repeats. */
  retry?: { of: string; lineage: string[] };
  dedupe_key?: string;
  fingerprint?: string;
  webhook?: SealedWebhook;
  /** Its row alone would overflow an inbox page. */
  overflows_inbox: boolean;
  /** The envelope's id, when that could be the id of the inbox row that it answers. */
  answers_row?: string;
  as_answer?: PossibleAnswer;
  /** Whether the sender stays on the line for the outcome. */
  waits: "never" | "for_push" | "always";
  replica_id: string;
  timeout_secs?: number;
  /** In an inbox, it fails after this long and not after the usual days. */
  expires_in_secs?: number;
}

export type Admission = { task_id: string; is_reply: boolean } & (
  | { verdict: "refused"; refusal: Refusal; status: WorkspaceStatus | null }
  | { verdict: "queued" | "suppressed" | "duplicate" }
  | { verdict: "busy"; queue_depth: number }
  | { verdict: "push"; push: PushOrder }
);

/** The id of the task of a workspace that goes by this name, which is ours or the agent's own. */
export const taskNamed = defineRoutine(
  "task_named",
  "(target uuid, name text, owner text) returns uuid",
  `declare
     ours uuid := case when name ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' then name end;
   begin
     return coalesce(
       (select t.id from tasks t where t.id = ours and t.target_id = target and t.caller = coalesce(owner, t.caller)),
       (select t.id from tasks t where t.target_id = target and t.remote_task_id = name and t.caller = coalesce(owner, t.caller)
        order by t.seq desc limit 1));
   end`,
);

/** The verdict on a message that is here already, or null. */
const asRepeat = defineRoutine(
  "as_repeat",
  "(target workspaces, continued uuid, step jsonb) returns jsonb",
  `declare
     known uuid;
   begin
     if step ? 'dedupe_key' then
       known := coalesce(
         (select t.id from tasks t where t.dedupe_key = step->>'dedupe_key'),
         (select u.task_id from task_updates u where u.task_id = continued and u.dedupe_key = step->>'dedupe_key' limit 1));
     elsif step ? 'fingerprint' and target.delivery_mode = 'push' then
       select t.id into known from tasks t
       where t.target_id = target.id and t.state = 'submitted' and t.fingerprint = step->>'fingerprint' limit 1;
     end if;
     if known is null then return null; end if;
     if step->>'waits' = 'always' then
       update tasks t set awaited_by = (step->>'replica_id')::uuid where t.id = known and t.state in ('submitted', 'working');
     end if;
     return jsonb_build_object('task_id', known, 'queue_depth', ${queueDepth("target.id")},
       'verdict', case when step ? 'dedupe_key' then 'duplicate' else 'busy' end);
   end`,
);

const whyNotContinue = defineRoutine(
  "why_not_continue",
  "(task tasks, step jsonb) returns text",
  `begin
     return case
       when task.id is null then 'task_missing'
       when task.ended_at is not null then 'task_ended'
       when task.state <> 'input-required' then 'task_busy'
       when step->>'context_id' not in (task.context_id, coalesce(task.remote_context_id, task.context_id)) then 'wrong_context'
       when task.updates_bytes > ${limits.taskUpdatesBytes} then 'task_full' end;
   end`,
);

const NEW_TASK = `
  task := null;
  task.id := step->>'id';
  task.org_id := org;
  task.target_id := step->>'target_id';
  task.source_id := sender;
  task.caller := step->>'caller';
  task.sender_label := step->>'sender_label';
  task.kind := step->>'kind';
  task.door := step->>'door';
  task.context_id := coalesce(step->>'context_id', gen_random_uuid()::text);
  task.summary := step->>'summary';
  task.is_answer := step->>'is_answer';
  task.dedupe_key := step->>'dedupe_key';
  task.lineage := '{}';
  if step ? 'retry' then
    task.retry_of := step->'retry'->>'of';
    task.lineage := array(select jsonb_array_elements_text(step->'retry'->'lineage')::uuid);
  elsif step ? 'parent' and refusal is null then
    select t.lineage || t.id, t.headers::jsonb - 'extensions' into task.lineage, task.headers
    from tasks t where t.id = (select ${taskNamed}(sender, step->>'parent', null));
    refusal := case when not found then 'bad_parent' when cardinality(task.lineage) >= ${limits.chainHops} then 'too_many_hops' end;
  end if;
  task.parent_id := task.lineage[cardinality(task.lineage)]`;

const NEXT_TURN = `
  if task.turn = 1 then
    insert into task_updates (org_id, task_id, seq, type, body) values (org, task.id, 0, 'request', task.request);
  end if;
  ${KEEP_EARLIER_ANSWER};
  insert into task_updates (org_id, task_id, type, body, dedupe_key) values (org, task.id, 'request', step->>'request', step->>'dedupe_key');
  task.updates_bytes := task.updates_bytes + octet_length(step->>'request');
  if task.door <> 'delegation' then task.door := step->>'door'; end if`;

/** Checks a message, and stores it as a new task or as the next turn of one that asked for input. */
export const accept = defineStep<AcceptMessage, Admission>(
  "accept_message",
  `declare
     sender uuid := step->>'source_id';
     task tasks;
     target workspaces;
     answered uuid;
     refusal text;
     verdict jsonb;
   begin
     select * into target from workspaces w where w.id = (step->>'target_id')::uuid and w.org_id = org;
     if step ? 'answers_row' then
       select a.task_id into answered from activity a
       where a.id = (step->>'answers_row')::uuid and a.workspace_id = sender
         and a.source_id = (step->>'target_id')::uuid and a.kind is not null;
       if found and step->>'waits' = 'for_push' then step := step || '{"waits":"never"}'; end if;
     end if;

     refusal := ${whyForbidden}(target, sender);
     if refusal is null and step ? 'continues' then
       select * into task from tasks t where t.id = (select ${taskNamed}(target.id, step->>'continues', step->>'caller'));
     end if;
     if refusal is null then verdict := ${asRepeat}(target, task.id, step); end if;
     if verdict is not null then return verdict || jsonb_build_object('is_reply', answered is not null); end if;

     -- The proxy leaves it to the agent what a taskId means, unless it names a task that waits for this message.
     if step ? 'continues' and (step->>'door' = 'standard' or task.state = 'input-required') then
       refusal := coalesce(refusal, ${whyNotContinue}(task, step));
     else
       ${NEW_TASK};
     end if;
     refusal := coalesce(refusal, ${whyNotNow}(target, step));

     if refusal is not null then
       if answered is not null then
         task.id := null;
         task.error := 'the reply was dropped: ' || replace(refusal, '_', ' ');
         perform ${logFailure}(task);
         perform ${endAnsweredTask}(org, sender, task.target_id, answered, ${failureSql("reply_dropped", "task.error")});
       end if;
       return json_build_object('verdict', 'refused', 'refusal', refusal, 'status', target.status, 'is_reply', answered is not null);
     end if;

     if task.state is not null then ${NEXT_TURN}; end if;
     task.request := step->>'request';
     task.fingerprint := step->>'fingerprint';
     -- A trace's state means nothing in another trace.
     if step->'headers' ? 'traceparent' then task.headers := task.headers::jsonb - 'tracestate'; end if;
     if jsonb_typeof(step->'headers') = 'object' then task.headers := coalesce(task.headers::jsonb, '{}') || (step->'headers'); end if;
     verdict := ${startTurn}(task, target, step);
     if step ? 'webhook' then perform ${storeWebhook}(org, task.id, step->'webhook'); end if;
     if step ? 'retry' then
       update delegations d set task_id = task.id, status = 'pending', error = null, ended_at = null where d.task_id = task.retry_of;
     end if;
     if step ? 'as_answer' and task.state is null then
       perform ${endAnsweredTask}(org, sender, target.id, coalesce((step->'as_answer'->>'task_id')::uuid, answered), ${answeredSql("(step->'as_answer')")});
     end if;
     return verdict || jsonb_build_object('task_id', task.id, 'is_reply', answered is not null);
   end`,
);
