import type { ApprovalStatus, MemoryScope } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import { bigint, index, integer, pgTable, primaryKey, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { createdAt, instant } from "./columns.ts";
import { systemReadPolicy, tenantPolicy } from "./policies.ts";
import { workspaceKey } from "./workspaces.ts";

const owner = () => ({ orgId: uuid().notNull(), workspaceId: uuid().notNull() });

export const memories = pgTable(
  "memories",
  {
    id: uuid().primaryKey(),
    ...owner(),
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    scope: text().$type<MemoryScope>().notNull(),
    namespace: text().notNull(),
    content: text().notNull(),
    /** The content with its case folded here, since how the database folds depends on its locale. */
    folded: text().notNull(),
    supersedes: uuid(),
    supersededBy: uuid(),
    createdAt: createdAt(),
  },
  (t) => [
    workspaceKey("memories_workspace", t),
    index("memories_by_workspace").on(t.workspaceId, t.seq),
    index("memories_global").on(t.orgId, t.seq).where(sql`scope = 'GLOBAL'`),
    tenantPolicy(),
  ],
);

/**
 * The search index of memories. Postgres will not use a GIN index under row-level security, so it stands apart and
 * holds no text: only hashes of letter groups, salted by org. What it finds is read from `memories`, under the fence.
 */
export const memoryIndex = pgTable(
  "memory_index",
  {
    memoryId: uuid()
      .primaryKey()
      .references(() => memories.id, { onDelete: "cascade" }),
    grams: integer().array().notNull(),
  },
  // Every search reads the list of pending entries whole, and at its default 4 MB the planner gives up on the index.
  (t) => [index("memory_index_grams").using("gin", t.grams).with({ gin_pending_list_limit: 256 })],
);

export const storedValues = pgTable(
  "stored_values",
  {
    id: uuid().notNull().defaultRandom().unique(),
    ...owner(),
    key: text().notNull(),
    /** JSON, kept as text so that its numbers keep their digits. */
    value: text().notNull(),
    version: bigint({ mode: "number" }).notNull(),
    expiresAt: instant(),
    updatedAt: createdAt(),
  },
  (t) => [
    primaryKey({ name: "stored_values_pkey", columns: [t.workspaceId, t.key] }),
    workspaceKey("stored_values_workspace", t),
    index("stored_values_by_expiry").on(t.expiresAt).where(sql`expires_at is not null`),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);

export const approvals = pgTable(
  "approvals",
  {
    id: uuid().primaryKey().defaultRandom(),
    ...owner(),
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    idempotencyKey: text(),
    taskId: text(),
    action: text().notNull(),
    reason: text(),
    /** JSON as text: whoever decides must see the very numbers that the agent will use. */
    context: text(),
    /** On an approval that the tool gateway raised. */
    tool: text(),
    /** Identifies the tool call that it answers for, until that call has had its answer. */
    callKey: text(),
    status: text().$type<ApprovalStatus>().notNull(),
    decidedBy: text(),
    decidedAt: instant(),
    createdAt: createdAt(),
  },
  (t) => [
    workspaceKey("approvals_workspace", t),
    index("approvals_by_workspace").on(t.workspaceId, t.seq),
    uniqueIndex("approvals_by_key").on(t.workspaceId, t.idempotencyKey),
    uniqueIndex("approvals_by_call").on(t.workspaceId, t.callKey).where(sql`call_key is not null`),
    index("approvals_pending").on(t.workspaceId).where(sql`status = 'pending'`),
    index("approvals_pending_by_age").on(t.createdAt).where(sql`status = 'pending'`),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);

export const configs = pgTable(
  "configs",
  {
    ...owner(),
    /** JSON, kept as text so that its numbers keep their digits. */
    data: text().notNull(),
  },
  (t) => [
    primaryKey({ name: "configs_pkey", columns: [t.workspaceId] }),
    workspaceKey("configs_workspace", t),
    tenantPolicy(),
  ],
);

export const files = pgTable(
  "files",
  {
    ...owner(),
    root: text().notNull(),
    /** Relative to the root. A lookup key, never a path on the host. */
    path: text().notNull(),
    content: text().notNull(),
    updatedAt: createdAt(),
  },
  (t) => [
    primaryKey({ name: "files_pkey", columns: [t.workspaceId, t.root, t.path] }),
    workspaceKey("files_workspace", t),
    tenantPolicy(),
  ],
);
