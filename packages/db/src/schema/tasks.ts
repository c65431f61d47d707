import type { A2aVersion, DelegationStatus, DeliveryMode, MessageKind, TaskState } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
  bigint,
  boolean,
  doublePrecision,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  unique,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { createdAt, document, instant } from "./columns.ts";
import { feedKey } from "./messages.ts";
import { systemReadPolicy, tenantPolicy } from "./policies.ts";

// Envelopes, answers and parts are JSON kept as text, as in the activity log.

export const tasks = pgTable(
  "tasks",
  {
    id: uuid().primaryKey(),
    orgId: uuid().notNull(),
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    targetId: uuid().notNull(),
    /** The sending workspace; null for a person or an outside caller. */
    sourceId: uuid(),
    /** Whose task it is: `canvas`, `workspace:<id>` or `token:<id>`. */
    caller: text().notNull(),
    senderLabel: text(),
    kind: text().$type<MessageKind>().notNull(),
    /** How it came in, which decides how its sender hears back. */
    door: text().$type<"proxy" | "standard" | "delegation">().notNull(),
    contextId: text().notNull(),
    /** The chain of tasks that led to it, from the first down to its parent. */
    lineage: uuid().array().notNull(),
    parentId: uuid(),
    retryOf: uuid(),
    summary: text().notNull(),
    /** Its message has the role `agent`, and so needs no answer. */
    isAnswer: boolean().notNull(),
    /** A hash of the caller and its `messageId`. */
    dedupeKey: text(),
    /** A hash of the caller and the whole message, to spot a repeat in the busy queue. */
    fingerprint: text(),

    state: text().$type<TaskState>().notNull(),
    /** Rises with each message that continues the task. The columns from here to `replyKey` are of the latest. */
    turn: integer().notNull(),
    request: text().notNull(),
    headers: document<Record<string, string>>(),
    delivery: text().$type<DeliveryMode>().notNull(),
    attempt: integer().notNull(),
    /** The row of the target's log that holds the message. */
    activitySeq: bigint({ mode: "number" }),
    /** When the agent was first given the message. */
    handedAt: instant(),
    /** The replica on which its sender is waiting for the outcome. */
    awaitedBy: uuid(),
    response: text(),
    /** The whole answer as one list of parts, for a sender that is not waiting. */
    answerParts: text(),
    errorCode: text(),
    error: text(),
    /** Every lease given for this message; the last is the current one. */
    leases: uuid().array(),
    leaseSecs: doublePrecision(),
    /** A hash of the agent's reply, to tell a repeat from a second opinion. */
    replyKey: text(),

    /** The replica that is pushing it now. */
    replicaId: uuid(),
    /** A push agent's own names for it, and the version in which it took the message. */
    remoteTaskId: text(),
    remoteContextId: text(),
    remoteVersion: text().$type<A2aVersion>(),
    updatesBytes: integer().notNull().default(0),
    hasWebhooks: boolean().notNull().default(false),

    /** When its lease lapses, or its push is to be tried again. */
    dueAt: instant(),
    deadlineAt: instant().notNull(),
    createdAt: createdAt(),
    updatedAt: createdAt(),
    endedAt: instant(),
  },
  (t) => [
    feedKey("tasks_feed", t.orgId, t.targetId),
    unique("tasks_in_org").on(t.id, t.orgId),
    index("tasks_by_org").on(t.orgId, t.seq),
    index("tasks_by_target").on(t.targetId, t.seq),
    index("tasks_by_source").on(t.sourceId, t.seq).where(sql`source_id is not null`),
    index("tasks_from_people").on(t.targetId, t.seq).where(sql`kind = 'canvas_user'`),
    index("tasks_gone_wrong").on(t.orgId, t.state, t.seq).where(sql`state in ('failed', 'canceled', 'rejected')`),
    index("tasks_by_parent").on(t.parentId).where(sql`parent_id is not null`),
    uniqueIndex("tasks_by_message").on(t.dedupeKey).where(sql`dedupe_key is not null`),
    index("tasks_by_remote_task").on(t.targetId, t.remoteTaskId).where(sql`remote_task_id is not null`),
    index("tasks_by_context").on(t.targetId, t.contextId, t.seq).where(sql`door = 'standard'`),
    index("tasks_by_remote_context").on(t.targetId, t.contextId).where(sql`remote_context_id <> context_id`),
    index("tasks_waiting").on(t.targetId, t.seq).where(sql`state = 'submitted'`),
    index("tasks_fetched").on(t.targetId, t.seq).where(sql`state = 'working' and delivery = 'poll' and leases is null`),
    index("tasks_leased").on(t.targetId, t.contextId).where(sql`state = 'working' and leases is not null`),
    index("tasks_due").on(t.dueAt).where(sql`due_at is not null`),
    index("tasks_by_deadline").on(t.deadlineAt).where(sql`ended_at is null`),
    index("tasks_in_flight").on(t.replicaId).where(sql`replica_id is not null`),
    index("tasks_by_end").on(t.endedAt).where(sql`ended_at is not null`),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);

const taskKey = (name: string, row: { orgId: AnyPgColumn; taskId: AnyPgColumn }) =>
  foreignKey({ name, columns: [row.taskId, row.orgId], foreignColumns: [tasks.id, tasks.orgId] }).onDelete("cascade");

/** What happened in a task besides its latest request and answer: streamed events, and earlier turns. */
export const taskUpdates = pgTable(
  "task_updates",
  {
    orgId: uuid().notNull(),
    taskId: uuid().notNull(),
    /** 0 is the first request of a task that has had more. */
    seq: bigint({ mode: "number" }).generatedByDefaultAsIdentity(),
    type: text().$type<"request" | "event" | "answer" | "restart">().notNull(),
    body: text().notNull(),
    dedupeKey: text(),
  },
  (t) => [
    primaryKey({ name: "task_updates_pkey", columns: [t.taskId, t.seq] }),
    taskKey("task_updates_task", t),
    tenantPolicy(),
  ],
);

export const taskWebhooks = pgTable(
  "task_webhooks",
  {
    orgId: uuid().notNull(),
    taskId: uuid().notNull(),
    id: text().notNull(),
    version: text().$type<A2aVersion>().notNull(),
    /** The URL, token and credentials, encrypted. */
    sealed: text().notNull(),
    createdAt: createdAt(),
  },
  (t) => [
    primaryKey({ name: "task_webhooks_pkey", columns: [t.taskId, t.id] }),
    taskKey("task_webhooks_task", t),
    tenantPolicy(),
  ],
);

/** A source's record of what it delegated. One that was refused, or only reported, has no task. */
export const delegations = pgTable(
  "delegations",
  {
    id: uuid().primaryKey(),
    orgId: uuid().notNull(),
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    sourceId: uuid().notNull(),
    targetId: uuid().notNull(),
    delegationId: text().notNull(),
    taskId: uuid(),
    idempotencyKey: text(),
    summary: text().notNull(),
    status: text().$type<DelegationStatus>().notNull(),
    answer: text(),
    error: text(),
    createdAt: createdAt(),
    endedAt: instant(),
  },
  (t) => [
    feedKey("delegations_feed", t.orgId, t.sourceId),
    uniqueIndex("delegations_by_name").on(t.sourceId, t.delegationId),
    uniqueIndex("delegations_by_key").on(t.sourceId, t.idempotencyKey).where(sql`idempotency_key is not null`),
    index("delegations_by_source").on(t.sourceId, t.seq),
    index("delegations_by_task").on(t.taskId),
    index("delegations_by_end").on(t.endedAt).where(sql`ended_at is not null`),
    index("delegations_only_recorded").on(t.createdAt).where(sql`ended_at is null and task_id is null`),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);

/** Two agents that are answering each other's answers. `workspaceId` is the lower id of the two. */
export const exchanges = pgTable(
  "exchanges",
  {
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    otherId: uuid().notNull(),
    lastSenderId: uuid().notNull(),
    turns: integer().notNull(),
    lastAt: instant().notNull(),
  },
  (t) => [
    primaryKey({ name: "exchanges_pkey", columns: [t.workspaceId, t.otherId] }),
    feedKey("exchanges_feed", t.orgId, t.workspaceId),
    tenantPolicy(),
  ],
);
