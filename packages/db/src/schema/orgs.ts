import type { Viewport } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import { bigint, boolean, index, integer, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { createdAt, document } from "./columns.ts";
import { appendOnlyPolicies, systemReadPolicy, tenantPolicy } from "./policies.ts";

export const orgs = pgTable(
  "orgs",
  {
    id: uuid().primaryKey(),
    name: text().notNull(),
    isDefault: boolean().notNull().default(false),
    workspaceCount: integer().notNull().default(0),
    viewport: document<Viewport>(),
    createdAt: createdAt(),
  },
  (t) => [
    uniqueIndex("orgs_one_default").on(t.isDefault).where(sql`is_default`),
    tenantPolicy("id"),
    systemReadPolicy(),
  ],
);

export const orgId = () =>
  uuid()
    .notNull()
    .references(() => orgs.id, { onDelete: "cascade" });

export const auditLog = pgTable(
  "audit_log",
  {
    id: uuid().primaryKey().defaultRandom(),
    orgId: orgId(),
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    actor: text().notNull(),
    via: text().$type<"token" | "session">().notNull(),
    action: text().notNull(),
    method: text().notNull(),
    path: text().notNull(),
    workspaceId: uuid(),
    details: document().notNull(),
    requestId: text().notNull(),
    createdAt: createdAt(),
  },
  (t) => [index("audit_log_by_org").on(t.orgId, t.seq), ...appendOnlyPolicies()],
);
