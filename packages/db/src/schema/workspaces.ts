import type { AgentProfile, DeliveryMode, WorkspaceAccess, WorkspaceStatus } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
  bigint,
  boolean,
  date,
  doublePrecision,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import { bytes, createdAt, document, instant } from "./columns.ts";
import { orgId } from "./orgs.ts";
import { appendOnlyPolicies, erasePolicy, systemReadPolicy, tenantPolicy } from "./policies.ts";

export const workspaces = pgTable(
  "workspaces",
  {
    id: uuid().primaryKey(),
    orgId: orgId(),
    /** Creation order, which pages of the list follow. */
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    name: text().notNull(),
    role: text(),
    tier: integer().notNull(),
    status: text().$type<WorkspaceStatus>().notNull(),
    runtime: text().notNull(),
    template: text(),
    url: text().notNull().default(""),
    deliveryMode: text().$type<DeliveryMode>().notNull(),
    parentId: uuid(),
    /** From the root down to the parent, so that the hierarchy rule needs no recursion. */
    ancestors: uuid().array().notNull(),
    agentCard: document<Record<string, unknown>>(),
    /** What its card says of how to call it, worked out once instead of on every push. */
    agentProfile: document<AgentProfile>(),
    /** The header that its agent wants on each push, encrypted. */
    agentAuth: text(),
    publicCard: boolean().notNull().default(false),
    workspaceDir: text(),
    workspaceAccess: text().$type<WorkspaceAccess>().notNull(),
    maxConcurrentTasks: integer().notNull(),
    budgetLimit: bigint({ mode: "number" }),
    x: doublePrecision().notNull(),
    y: doublePrecision().notNull(),
    collapsed: boolean().notNull().default(false),

    activeTasks: integer().notNull().default(0),
    currentTask: text().notNull().default(""),
    currentTaskSince: instant(),
    lastErrorRate: doublePrecision().notNull().default(0),
    lastSampleError: text().notNull().default(""),
    uptimeSeconds: bigint({ mode: "number" }).notNull().default(0),
    /** Counts only while `spendMonth` is the current UTC month. */
    monthlySpend: bigint({ mode: "number" }).notNull().default(0),
    spendMonth: date(),
    lastHeartbeatAt: instant(),
    lastSeenAt: instant(),
    nextProbeAt: instant(),

    enrollmentOpenUntil: instant(),
    /** When the credential that opened enrolment expires, which the enrolled token must not outlive. */
    enrollmentTokenExpiresAt: instant(),
    registeredAt: instant(),
    createdAt: createdAt(),
    removedAt: instant(),
    /** A purged workspace keeps a blank row, so that its agent can still be told to stop. */
    purgedAt: instant(),
  },
  (t) => [
    unique("workspaces_in_org").on(t.orgId, t.id),
    foreignKey({ name: "workspaces_parent", columns: [t.orgId, t.parentId], foreignColumns: [t.orgId, t.id] }),
    index("workspaces_in_order").on(t.orgId, t.seq),
    index("workspaces_by_parent").on(t.parentId, t.orgId),
    index("workspaces_by_silence")
      .on(sql`(runtime = 'external')`, t.lastSeenAt)
      .where(sql`status in ('online', 'degraded')`),
    index("workspaces_enrolling").on(t.orgId).where(sql`enrollment_open_until is not null`),
    index("workspaces_to_probe").on(t.nextProbeAt).where(sql`next_probe_at is not null`),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);

/** Ties a row to a workspace of the same org. */
export const workspaceKey = (name: string, row: { orgId: AnyPgColumn; workspaceId: AnyPgColumn }) =>
  foreignKey({
    name,
    columns: [row.orgId, row.workspaceId],
    foreignColumns: [workspaces.orgId, workspaces.id],
  }).onDelete("cascade");

export const events = pgTable(
  "events",
  {
    id: uuid().primaryKey().defaultRandom(),
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    type: text().notNull(),
    payload: document().notNull(),
    createdAt: instant().notNull().default(sql`clock_timestamp()`),
  },
  (t) => [
    workspaceKey("events_workspace", t),
    index("events_by_org").on(t.orgId, t.seq),
    index("events_by_workspace").on(t.orgId, t.workspaceId, t.seq),
    index("events_by_age").on(t.createdAt),
    ...appendOnlyPolicies(),
    erasePolicy(),
    systemReadPolicy(),
  ],
);

export const uploads = pgTable(
  "uploads",
  {
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    /** A lookup key, never a path on the host. */
    path: text().notNull(),
    name: text().notNull(),
    mimeType: text().notNull(),
    content: bytes().notNull(),
    createdAt: createdAt(),
  },
  (t) => [
    primaryKey({ name: "uploads_pkey", columns: [t.orgId, t.workspaceId, t.path] }),
    workspaceKey("uploads_workspace", t),
    tenantPolicy(),
  ],
);
