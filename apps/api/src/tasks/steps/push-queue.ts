import { defineRoutine } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { ringSql } from "../../events/doorbell.ts";
import { sightingDue } from "../../workspaces/conditions.ts";
import { inSecs } from "./step.ts";

// Pushes that wait are tasks in the state `submitted`. Those behind a busy agent go first in, first out, and only
// their head has a timer. Those that could not connect each have their own.

// The pushing replica ends a task at its deadline. The sweep steps in only this much later.
const DEADLINE_GRACE_SECS = 15;

/** The id of the first task in a target's busy queue. */
export const busyHead = (target: string): string =>
  `(select q.id from tasks q where q.target_id = ${target} and q.state = 'submitted' and q.error_code = 'agent_busy' order by q.seq limit 1)`;

export const queueDepth = (target: string): string =>
  `(select count(*) from tasks q where q.target_id = ${target} and q.state = 'submitted')`;

export const queueIsFull = (target: string): string => `${queueDepth(target)} >= ${limits.waitingTasksPerWorkspace}`;

export const ringDispatch = (task: string): string =>
  ringSql("dispatch", { org: `${task}.org_id`, workspace: `${task}.target_id` });

export const pushDeadlineSql = (timeoutSecs: string): string =>
  inSecs(`coalesce(${timeoutSecs}, ${limits.pushDeadlineSecs}) + ${DEADLINE_GRACE_SECS}`);

/** Gives the variable `task` to the replica that the step names. */
export const TAKE_FOR_PUSH = `
  task.state := 'working';
  task.replica_id := step->>'replica_id';
  task.attempt := task.attempt + 1;
  task.handed_at := now();
  task.due_at := null;
  task.error_code := null;
  task.error := null;
  task.deadline_at := ${pushDeadlineSql("(step->>'timeout_secs')::float8")}`;

/** A `PushOrder`, from the rows of a task and of its target. */
export const pushOrderSql = (task: string, target: string): string => `json_build_object(
  'id', ${task}.id, 'orgId', ${task}.org_id, 'targetId', ${task}.target_id, 'sourceId', ${task}.source_id, 'caller', ${task}.caller,
  'door', ${task}.door, 'headers', ${task}.headers, 'remoteTaskId', ${task}.remote_task_id,
  'remoteContextId', ${task}.remote_context_id, 'remoteVersion', ${task}.remote_version,
  'url', ${target}.url, 'agentAuth', ${target}.agent_auth, 'profile', ${target}.agent_profile,
  'sightingDue', ${target}.last_heartbeat_at is null and ${sightingDue(target)})`;

/** All that a replica needs to push a task, but for its request. */
export const describePush = defineRoutine(
  "describe_push",
  "(task tasks, target workspaces) returns json",
  `begin
     -- An agent that named a conversation itself must get its own name for it back.
     if task.remote_context_id is null and task.door = 'standard' then
       select t.remote_context_id into task.remote_context_id from tasks t
       where t.target_id = task.target_id and t.context_id = task.context_id and t.remote_context_id <> t.context_id
         and t.caller = task.caller
         and t.door = 'standard'
       limit 1;
       -- To the agent all callers are one client, so a name that another caller used first would join their conversation.
       if not found and task.caller <> (
         select t.caller from tasks t
         where t.target_id = task.target_id and t.context_id = task.context_id and t.door = 'standard' order by t.seq limit 1)
       then
         task.remote_context_id := left(encode(sha256(convert_to(task.caller || ' ' || task.context_id, 'UTF8')), 'hex'), 32)::uuid;
       end if;
     end if;
     return ${pushOrderSql("task", "target")};
   end`,
);

/** Lets the next waiting push go, when a task has just freed the agent or left the queue without a timer. */
export const releaseNext = defineRoutine(
  "release_next",
  "(task tasks, agent_freed boolean) returns void",
  `begin
     update tasks t set due_at = now() where t.id = ${busyHead("task.target_id")} and (agent_freed or t.due_at is null);
     if found then ${ringDispatch("task")}; end if;
   end`,
);
