import type { MessageKind } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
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
import { instant } from "./columns.ts";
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
    /** Its agent answers through the inbox routes, so nothing needs to be guessed from its other messages. */
    usesInbox: boolean().notNull().default(false),
  },
  (t) => [
    primaryKey({ name: "feeds_pkey", columns: [t.orgId, t.workspaceId] }),
    workspaceKey("feeds_workspace", t),
    tenantPolicy(),
  ],
);

/** Ties a row to the feed that guards it. */
export const feedKey = (name: string, orgId: AnyPgColumn, workspaceId: AnyPgColumn) =>
  foreignKey({ name, columns: [orgId, workspaceId], foreignColumns: [feeds.orgId, feeds.workspaceId] }).onDelete(
    "cascade",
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
    feedKey("activity_feed", t.orgId, t.workspaceId),
    uniqueIndex("activity_by_id").on(t.id),
    index("activity_by_age").on(t.createdAt),
    index("activity_by_type").on(t.workspaceId, t.activityType, t.seq),
    index("activity_by_source").on(t.workspaceId, t.sourceId, t.seq).where(sql`source_id <> workspace_id`),
    index("activity_by_target").on(t.workspaceId, t.targetId, t.seq).where(sql`target_id <> workspace_id`),
    index("activity_from_people")
      .on(t.workspaceId, t.activityType, t.seq)
      .where(sql`source_id is null and coalesce(kind, 'canvas_user') = 'canvas_user'`),
    index("activity_inbox_without_task").on(t.workspaceId, t.seq).where(sql`in_inbox and task_id is null`),
    ...appendOnlyPolicies(),
    erasePolicy(),
    systemReadPolicy(),
  ],
);
