import type { OrgTokenScope } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import { boolean, check, index, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { createdAt, instant } from "./columns.ts";
import { orgId } from "./orgs.ts";
import { systemReadPolicy, tenantPolicy } from "./policies.ts";
import { workspaceKey } from "./workspaces.ts";

export const tokens = pgTable(
  "tokens",
  {
    id: uuid().primaryKey().defaultRandom(),
    orgId: orgId(),
    workspaceId: uuid(),
    scope: text().$type<OrgTokenScope | "workspace">().notNull(),
    hash: text().notNull().unique(),
    prefix: text().notNull(),
    name: text(),
    workspaceIds: uuid().array(),
    createdBy: text().notNull(),
    createdAt: createdAt(),
    lastUsedAt: instant(),
    expiresAt: instant(),
    revokedAt: instant(),
    /** Such a token may still learn that its workspace is gone, and nothing else. */
    revokedByRemoval: boolean().notNull().default(false),
  },
  (t) => [
    workspaceKey("tokens_workspace", t),
    check("tokens_scope_fits_owner", sql`(scope = 'workspace') = (workspace_id is not null)`),
    index("tokens_by_owner").on(t.orgId, t.workspaceId),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);

export const secrets = pgTable(
  "secrets",
  {
    orgId: orgId(),
    /** Null for a secret of the whole org. */
    workspaceId: uuid(),
    key: text().notNull(),
    ciphertext: text().notNull(),
    setByAdmin: boolean().notNull(),
    createdAt: createdAt(),
    updatedAt: createdAt(),
  },
  (t) => [
    unique("secrets_key").on(t.orgId, t.workspaceId, t.key).nullsNotDistinct(),
    workspaceKey("secrets_workspace", t),
    tenantPolicy(),
  ],
);
