import type { DeliveryMode, MessageKind, TaskState } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { createdAt, instant } from "./columns.ts";
import { appendOnlyPolicies, erasePolicy, systemReadPolicy, tenantPolicy } from "./policies.ts";
import { workspaceKey } from "./workspaces.ts";

/**
 * One row per workspace, and the lock on its messages: whoever appends to its log or changes its tasks holds this
 * row until commit. That is what numbers the log in commit order.
 */
export const feeds = pgTable(
  "feeds",
  {
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    lastSeq: bigint({ mode: "number" }).notNull().default(0),
    /** How far inbox reads have got through the rows that have no task to mark. */
    handedSeq: bigint({ mode: "number" }).notNull().default(0),
    lastOutboundAt: instant(),
  },
  (t) => [
    primaryKey({ name: "feeds_pkey", columns: [t.orgId, t.workspaceId] }),
    workspaceKey("feeds_workspace", t),
    tenantPolicy(),
  ],
);

// Envelopes and answers are JSON kept as text, because jsonb would refuse some and reorder the rest.

export const activity = pgTable(
  "activity",
  {
    id: uuid().notNull(),
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    /** The order of commits. It is also `createdAt` in microseconds, so one index serves cursors and time filters. */
    seq: bigint({ mode: "number" }).notNull(),
    activityType: text().notNull(),
    sourceId: uuid(),
    targetId: uuid(),
    method: text(),
    summary: text(),
    status: text().notNull(),
    durationMs: integer(),
    errorDetail: text(),
    requestBody: text(),
    responseBody: text(),
    taskId: uuid(),
    /** Set on the rows that hold a received message. */
    kind: text().$type<MessageKind>(),
    senderLabel: text(),
    /** False for the agent's own output, which an inbox read must not hand back to it. */
    inInbox: boolean().notNull(),
    createdAt: instant().notNull(),
  },
  (t) => [
    primaryKey({ name: "activity_pkey", columns: [t.workspaceId, t.seq] }),
    foreignKey({
      name: "activity_feed",
      columns: [t.orgId, t.workspaceId],
      foreignColumns: [feeds.orgId, feeds.workspaceId],
    }).onDelete("cascade"),
    uniqueIndex("activity_by_id").on(t.id),
    index("activity_by_age").on(t.createdAt),
    index("activity_by_type").on(t.workspaceId, t.activityType, t.seq),
    index("activity_by_source").on(t.workspaceId, t.sourceId, t.seq).where(sql`source_id <> workspace_id`),
    index("activity_by_target").on(t.workspaceId, t.targetId, t.seq).where(sql`target_id <> workspace_id`),
    index("activity_inbox_without_task").on(t.workspaceId, t.seq).where(sql`in_inbox and task_id is null`),
    ...appendOnlyPolicies(),
    erasePolicy(),
    systemReadPolicy(),
  ],
);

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
    state: text().$type<TaskState>().notNull(),
    delivery: text().$type<DeliveryMode>().notNull(),
    method: text().notNull(),
    summary: text().notNull(),
    request: text().notNull(),
    response: text(),
    errorCode: text(),
    error: text(),
    /** The row of the target's log that holds the message. */
    activitySeq: bigint({ mode: "number" }),
    /** When the agent was first given the message. */
    handedAt: instant(),
    /** The replica that is pushing it now. */
    replicaId: uuid(),
    deadlineAt: instant().notNull(),
    createdAt: createdAt(),
    updatedAt: createdAt(),
    endedAt: instant(),
  },
  (t) => [
    foreignKey({
      name: "tasks_feed",
      columns: [t.orgId, t.targetId],
      foreignColumns: [feeds.orgId, feeds.workspaceId],
    }).onDelete("cascade"),
    index("tasks_by_target").on(t.targetId, t.seq),
    index("tasks_waiting").on(t.targetId, t.seq).where(sql`state = 'submitted'`),
    index("tasks_in_hand").on(t.targetId, t.seq).where(sql`state = 'working' and delivery = 'poll'`),
    index("tasks_by_deadline").on(t.deadlineAt).where(sql`ended_at is null`),
    index("tasks_in_flight").on(t.replicaId).where(sql`replica_id is not null`),
    index("tasks_by_end").on(t.endedAt).where(sql`ended_at is not null`),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);
