import { defineBulkRoutine } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { CLOCK_SEQ, nextSeqSql, seqTimeSql } from "../activity/append-activity.ts";
import { bellSql } from "../events/doorbell.ts";
import { SCHEDULE_CALLER } from "../schedules/history-steps.ts";
import { ORDERED_ID_SQL } from "../tasks/ordered-id.ts";
import { pushDeadlineSql, pushOrderSql } from "../tasks/steps/push-queue.ts";
import { inSecs } from "../tasks/steps/step.ts";
import { spendOf } from "../workspaces/conditions.ts";
import { mayReachSql } from "../workspaces/reach.ts";

// Most pushes are plain: a new message goes to an agent that has no queue, and its answer to a sender who is waiting.
// Most of a statement's cost is in starting it, so these take all such steps of a batch in one. They decide nothing:
// whatever has anything special about it is left to `accept` and `settlePush`, and a test holds them to the same rows.

const ITEMS =
  "rows from (jsonb_to_recordset(items) as (name text, input jsonb)) with ordinality item(name, input, place)";

const nothingWaitsFor = (target: string): string =>
  `(select true from tasks q where q.target_id = ${target} and q.state = 'submitted' limit 1) is null`;

const taskBell = (task: string): string =>
  bellSql("task", {
    org: "org",
    workspace: `${task}.target_id`,
    id: `${task}.id`,
    state: `${task}.state`,
    from: `${task}.kind`,
    source: `${task}.source_id`,
    errorCode: "null",
    queueChanged: "false",
  });

/** The sender may reach the target, and its message neither answers anything nor is part of an exchange of answers. */
const PEER_ASKS_ANEW = `(
  select source.status <> 'removed' and not coalesce(source.enrollment_open_until > now(), false) and ${mayReachSql("source", "target")}
  from workspaces source where source.id = step.source_id and source.org_id = org)
  and not step.is_answer and step.as_answer->>'task_id' is null
  and (select true from activity a where a.id = step.answers_row) is null
  and (select true from exchanges e
       where e.workspace_id = least(step.source_id, step.target_id) and e.other_id = greatest(step.source_id, step.target_id)) is null
  and (select true from tasks q
       where q.target_id = step.source_id and q.state = 'working' and q.delivery = 'poll' and q.leases is null limit 1) is null`;

export const acceptPlainPushes = defineBulkRoutine(
  "accept_plain_pushes",
  `with plain as (
     select item.place::integer, step.id, org as org_id, step.target_id, step.source_id, step.caller, step.sender_label, step.kind, step.door,
       coalesce(step.context_id, gen_random_uuid()::text) as context_id, step.summary, step.is_answer, step.fingerprint,
       step.request, step.headers::json, step.replica_id, 'working' as state,
       case when step.waits <> 'never' then step.replica_id end as awaited_by, ${pushDeadlineSql("step.timeout_secs")} as deadline_at,
       null as remote_task_id, null as remote_context_id, null as remote_version,
       target.url, target.agent_auth, target.agent_profile, target.status, target.last_heartbeat_at, target.last_seen_at
     from ${ITEMS},
       jsonb_to_record(case when item.name = 'accept' then item.input end) step(
         id uuid, target_id uuid, source_id uuid, caller text, sender_label text, kind text, door text, context_id text,
         summary text, is_answer boolean, fingerprint text, request text, headers jsonb, replica_id uuid, waits text,
         timeout_secs float8, answers_row uuid, as_answer jsonb),
       lateral (select * from workspaces w where w.id = step.target_id and w.org_id = org offset 0) target
     where step.door = 'proxy' and not item.input ?| '{continues,parent,retry,dedupe_key,webhook}'
       and target.delivery_mode = 'push' and target.status not in ('paused', 'removed') and target.url <> ''
       and not coalesce(${spendOf("target")} >= target.budget_limit, false)
       and case when ${nothingWaitsFor("target.id")} then step.source_id is null or ${PEER_ASKS_ANEW} end
   ), stored as (
     insert into tasks (id, org_id, target_id, source_id, caller, sender_label, kind, door, context_id, summary, is_answer, fingerprint,
                        request, headers, replica_id, state, awaited_by, deadline_at, lineage, turn, delivery, attempt, handed_at)
     select id, org_id, target_id, source_id, caller, sender_label, kind, door, context_id, summary, is_answer, fingerprint,
            request, headers, replica_id, state, awaited_by, deadline_at, '{}', 1, 'push', 1, now()
     from plain
   )
   select place, json_build_object('verdict', 'push', 'task_id', id, 'is_reply', false, 'push', ${pushOrderSql("plain", "plain")}) as answer,
     ${taskBell("plain")}
   from plain`,
);

export const settlePlainPushes = defineBulkRoutine(
  "settle_plain_pushes",
  `with plain as (
     select item.place::integer, task.id, task.target_id, task.source_id, step.remote,
       outcome.response, outcome.answer_parts, outcome.duration_ms, ${ORDERED_ID_SQL} as entry_id
     from ${ITEMS},
       jsonb_to_record(case when item.name = 'settlePush' then item.input end) step(id uuid, replica_id uuid, remote jsonb, outcome jsonb),
       jsonb_to_record(step.outcome) outcome(state text, row_status text, response text, answer_parts text, duration_ms integer),
       lateral (select * from tasks t where t.id = step.id and t.org_id = org offset 0) task
     where outcome.state = 'completed' and outcome.row_status = 'ok' and not step.outcome ?| '{events,error,error_code}'
       and task.replica_id = step.replica_id and task.door <> 'delegation' and not task.has_webhooks
       and task.activity_seq is null and task.response is null and not starts_with(task.caller, '${SCHEDULE_CALLER}')
       and (task.source_id is null or task.awaited_by = any(array(select r.id from replicas r)))
       and ${nothingWaitsFor("task.target_id")}
   ), numbered as (
     select plain.*, ${nextSeqSql("feed.last_seq", "clock", "row_number() over (partition by target_id order by place)")} as seq
     from (select ${CLOCK_SEQ} as clock offset 0) moment, plain,
       lateral (select f.last_seq from feeds f where f.org_id = org and f.workspace_id = plain.target_id offset 0) feed
   ), advanced as (
     update feeds f set last_seq = coalesce(touched.seq, f.last_seq), last_outbound_at = coalesce(touched.sent_at, f.last_outbound_at)
     from (select feed, max(ends.seq) as seq, max(sent_at) as sent_at
           from numbered, lateral (values (target_id, numbered.seq, null), (source_id, null, now())) ends(feed, seq, sent_at)
           group by feed) touched
     where f.org_id = org and f.workspace_id = touched.feed
   ), ended as (
     update tasks t set state = 'completed', response = n.response, answer_parts = n.answer_parts, activity_seq = n.seq,
       remote_task_id = coalesce(n.remote->>'task_id', t.remote_task_id),
       remote_context_id = coalesce(n.remote->>'context_id', t.remote_context_id),
       remote_version = coalesce(n.remote->>'version', t.remote_version),
       replica_id = null, deadline_at = ${inSecs(limits.inboxDeadlineSecs)}, ended_at = now(), updated_at = now()
     from numbered n where t.id = n.id
     returning n.place, n.entry_id, n.duration_ms, t.id, t.target_id, t.source_id, t.state, t.kind, t.sender_label, t.summary,
       t.request, t.response, t.activity_seq
   ), logged as (
     insert into activity (id, org_id, workspace_id, seq, activity_type, source_id, target_id, method, summary, status,
                           duration_ms, request_body, response_body, task_id, kind, sender_label, in_inbox, created_at)
     select entry_id, org, target_id, activity_seq, 'a2a_receive', source_id, target_id, 'message/send', summary, 'ok',
            duration_ms, request, response, id, kind, sender_label, true, ${seqTimeSql("activity_seq")}
     from ended
   )
   select place, '{"result":"finished"}'::json as answer,
     ${bellSql("activity", { org: "org", workspace: "target_id", id: "entry_id" })}, ${taskBell("ended")}
   from (select place, entry_id, id, target_id, source_id, state, kind from ended order by place) ended`,
);
