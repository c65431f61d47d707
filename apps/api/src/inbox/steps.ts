import { defineRoutine } from "@flotilla/db";
import { limits, type MessageKind, type TaskState } from "@flotilla/protocol";
import { appendActivity } from "../activity/append-activity.ts";
import { failureSql, finishTurn, type Outcome } from "../tasks/steps/finish-turn.ts";
import type { RecordActivity } from "../tasks/steps/record-activity.ts";
import { FOLLOW_AGENT } from "../tasks/steps/reroute.ts";
import { appendEvents, saveTask } from "../tasks/steps/save-task.ts";
import { defineStep, inSecs, LOAD_TASK } from "../tasks/steps/step.ts";
import { sightingDue } from "../workspaces/conditions.ts";

const DEFAULT_LEASE_SECS = 60;

/** Owns the requests to a tool server on a user's machine, which must run neither late nor twice. */
export const GATEWAY_CALLER = "tool-gateway";

export interface InboxRow {
  task_id: string;
  activity_id: string | null;
  context_id: string;
  kind: MessageKind;
  peer_id: string | null;
  peer_name: string | null;
  request: string;
  attempt: number;
  lease_id: string | null;
  created_at: string;
  traceparent: string | null;
}

const inboxRow = defineRoutine(
  "inbox_row",
  "(task tasks, lease uuid) returns json",
  `begin
     return json_build_object(
       'task_id', task.id, 'context_id', task.context_id, 'kind', task.kind, 'peer_id', task.source_id, 'request', task.request,
       'attempt', task.attempt, 'lease_id', lease, 'created_at', task.created_at, 'traceparent', task.headers->>'traceparent',
       'activity_id', (select a.id from activity a where a.workspace_id = task.target_id and a.seq = task.activity_seq),
       'peer_name', coalesce(task.sender_label, (select w.name from workspaces w where w.id = task.source_id)));
   end`,
);

const MARK_INBOX_USER =
  "update feeds f set uses_inbox = true where f.org_id = org and f.workspace_id = agent and not f.uses_inbox";
const OFFER_AGAIN = `task.state := 'submitted'; task.due_at := null; perform ${saveTask}(task, 'working')`;
const CURRENT_LEASE = "task.leases[cardinality(task.leases)]::text";

/** What waits, oldest first, without leasing it. */
export const peek = defineStep<{ workspace_id: string; limit: number; leased: boolean }, InboxRow[] | null>(
  "inbox_peek",
  `declare
     agent uuid := step->>'workspace_id';
     task tasks;
     rows json[] := '{}';
     bytes bigint := 0;
   begin
     perform from workspaces w where w.id = agent and w.org_id = org and w.status <> 'removed';
     if not found then return null; end if;
     for task in
       select * from (
         (select * from tasks t where t.target_id = agent and t.state = 'submitted' and t.delivery = 'poll'
          order by t.seq limit (step->>'limit')::integer)
         union all
         select * from tasks t where t.target_id = agent and t.state = 'working' and t.leases is not null and (step->>'leased')::boolean
       ) t order by t.seq limit (step->>'limit')::integer
     loop
       rows := rows || ${inboxRow}(task, case when task.state = 'working' then task.leases[cardinality(task.leases)] end);
       bytes := bytes + octet_length(task.request);
       exit when bytes > ${limits.messageBodyBytes};
     end loop;
     return to_json(rows);
   end`,
);

/** Leases the next messages. A paused agent gets none. */
export const receive = defineStep<
  { workspace_id: string; limit: number; lease_secs: number },
  { rows: InboxRow[]; paused: boolean; sighting_due: boolean }
>(
  "inbox_receive",
  `declare
     agent uuid := step->>'workspace_id';
     standing text;
     sighting_due boolean;
     task tasks;
     lease uuid;
     rows json[] := '{}';
     bytes bigint := 0;
   begin
     select w.status, ${sightingDue("w")} into standing, sighting_due from workspaces w where w.id = agent and w.org_id = org;
     ${MARK_INBOX_USER};
     -- What it read from its log before, and never answered, could not be finished by a guess any more.
     for task in
       select * from tasks t where t.target_id = agent and t.state = 'working' and t.delivery = 'poll' and t.leases is null
     loop
       task.deadline_at := ${inSecs(limits.inboxDeadlineSecs)};
       ${OFFER_AGAIN};
     end loop;
     -- A task that has had its last try needs its sender's feed to fail, so that is left to the sweep.
     for task in
       select * from tasks t
       where t.target_id = agent and t.state = 'working' and t.leases is not null and t.due_at <= now() and t.attempt < ${limits.deliveryTries}
     loop
       ${OFFER_AGAIN};
     end loop;

     while standing not in ('paused', 'removed') and cardinality(rows) < (step->>'limit')::integer and bytes <= ${limits.messageBodyBytes} loop
       -- One at a time in a context. Results and the held task's own descendants pass it, or it could never finish.
       select * into task from tasks t
       where t.target_id = agent and t.state = 'submitted' and t.delivery = 'poll'
         and (t.caller <> '${GATEWAY_CALLER}' or t.deadline_at > now())
         and (t.kind = 'result' or not exists (
           select from tasks held
           where held.target_id = agent and held.context_id = t.context_id and held.state = 'working' and held.leases is not null
             and held.caller = t.caller and held.kind <> 'result' and held.id <> all(t.lineage)))
       order by t.seq limit 1;
       exit when not found;

       -- What an earlier try streamed is no part of this one's answer.
       if task.leases is not null and task.updates_bytes > 0 then
         insert into task_updates (org_id, task_id, type, body) values (org, task.id, 'restart', '');
       end if;
       lease := gen_random_uuid();
       task.state := 'working';
       task.attempt := task.attempt + 1;
       task.handed_at := coalesce(task.handed_at, now());
       task.leases := task.leases || lease;
       task.lease_secs := step->>'lease_secs';
       task.due_at := ${inSecs("task.lease_secs")};
       perform ${saveTask}(task, 'submitted');
       rows := rows || ${inboxRow}(task, lease);
       bytes := bytes + octet_length(task.request);
     end loop;
     return json_build_object('rows', rows, 'paused', standing = 'paused', 'sighting_due', sighting_due);
   end`,
);

/** Takes back a lease that its agent never got or has given up, without counting the try, unless a tool may have run. */
export const release = defineStep<{ id: string; lease_id: string }, boolean>(
  "inbox_release",
  `declare
     task tasks;
   begin
     ${LOAD_TASK};
     if task.state = 'working' and ${CURRENT_LEASE} = step->>'lease_id' then
       if task.caller <> '${GATEWAY_CALLER}' then task.attempt := task.attempt - 1; end if;
       task.leases := nullif(trim_array(task.leases, 1), '{}');
       ${OFFER_AGAIN};
     end if;
     return 'true';
   end`,
);

export const lapse = defineStep<{ id: string }, boolean>(
  "inbox_lapse",
  `declare
     task tasks;
   begin
     ${LOAD_TASK};
     if task.state = 'working' and task.due_at <= now() then
       if task.attempt < ${limits.deliveryTries} then
         ${OFFER_AGAIN};
         ${FOLLOW_AGENT};
       else
         perform ${finishTurn}(task, ${failureSql("lease_expired", `'the agent took the message ${limits.deliveryTries} times, and never finished it'`)});
       end if;
     end if;
     return 'true';
   end`,
);

interface OfOwnTask {
  id: string;
  workspace_id: string;
  lease_id?: string;
}

export interface Verdict {
  verdict: "ok" | "missing" | "lease_lost" | "settled" | "canceled" | "full";
  state: TaskState | null;
}

const verdict = (name: Verdict["verdict"]): string =>
  `return json_build_object('verdict', '${name}', 'state', task.state)`;

const LOAD_OWN_TASK = `
  ${LOAD_TASK} and t.target_id = agent and t.delivery = 'poll';
  if not found then ${verdict("missing")}; end if;
  ${MARK_INBOX_USER}`;
const REFUSE_LOST_LEASE = `if step ? 'lease_id' and step->>'lease_id' is distinct from ${CURRENT_LEASE} then ${verdict("lease_lost")}; end if`;
const LOG_ANSWER = `entry := jsonb_populate_record(null::activity, step->'entry');
  entry.org_id := org;
  entry.task_id := task.id;
  perform ${appendActivity}(entry)`;
const IS_SETTLED = "task.state not in ('submitted', 'working')";

/** Renews the lease, also one that has lapsed but not gone to another, and streams to the caller. */
export const progress = defineStep<OfOwnTask & { events: string[]; lease_secs?: number | null }, Verdict>(
  "inbox_progress",
  `declare
     agent uuid := step->>'workspace_id';
     task tasks;
     was text;
   begin
     ${LOAD_OWN_TASK};
     -- Canceled, or failed by the platform: either way the agent should stop.
     if task.ended_at is not null and task.error_code is not null then ${verdict("canceled")}; end if;
     ${REFUSE_LOST_LEASE};
     if ${IS_SETTLED} then ${verdict("settled")}; end if;
     if task.updates_bytes > ${limits.taskUpdatesBytes} and step->'events' <> '[]' then ${verdict("full")}; end if;

     was := task.state;
     task.state := 'working';
     task.attempt := greatest(task.attempt, 1);
     task.handed_at := coalesce(task.handed_at, now());
     task.leases := coalesce(task.leases, array[gen_random_uuid()]);
     task.lease_secs := coalesce((step->>'lease_secs')::float8, task.lease_secs, ${DEFAULT_LEASE_SECS});
     task.due_at := ${inSecs("task.lease_secs")};
     task.updates_bytes := task.updates_bytes + ${appendEvents}(task, step->'events');
     perform ${saveTask}(task, was);
     ${verdict("ok")};
   end`,
);

/** The first reply wins, even on a lapsed lease. `entry` is the row that shows it in the agent's log. */
export const reply = defineStep<OfOwnTask & { key: string; outcome: Outcome; entry: RecordActivity["entry"] }, Verdict>(
  "inbox_reply",
  `declare
     agent uuid := step->>'workspace_id';
     task tasks;
     entry activity;
     of_earlier_turn boolean;
   begin
     ${LOAD_OWN_TASK};
     of_earlier_turn := task.turn > 1 and step ? 'lease_id' and not coalesce(step->>'lease_id' = any(task.leases::text[]), false);
     if task.reply_key = step->>'key' and (${IS_SETTLED} or of_earlier_turn or task.attempt = 0) then ${verdict("ok")}; end if;
     if ${IS_SETTLED} then ${verdict("settled")}; end if;
     if of_earlier_turn then ${verdict("lease_lost")}; end if;

     ${LOG_ANSWER};
     task.reply_key := step->>'key';
     task.handed_at := coalesce(task.handed_at, now());
     perform ${finishTurn}(task, step->'outcome');
     task.state := step->'outcome'->>'state';
     ${verdict("ok")};
   end`,
);

/** It has an `entry` when the agent has streamed an answer. */
export const ack = defineStep<OfOwnTask & { outcome: Outcome; entry?: RecordActivity["entry"] }, Verdict>(
  "inbox_ack",
  `declare
     agent uuid := step->>'workspace_id';
     task tasks;
     entry activity;
   begin
     ${LOAD_OWN_TASK};
     ${REFUSE_LOST_LEASE};
     if ${IS_SETTLED} then ${verdict("ok")}; end if;
     if step ? 'entry' then ${LOG_ANSWER}; end if;
     task.handed_at := coalesce(task.handed_at, now());
     perform ${finishTurn}(task, step->'outcome');
     task.state := 'completed';
     ${verdict("ok")};
   end`,
);
