import type { Plugin } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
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
import { bytes, createdAt, document, instant } from "./columns.ts";
import { orgId } from "./orgs.ts";
import { tenantPolicy } from "./policies.ts";
import { workspaceKey } from "./workspaces.ts";

/** A version in the org's registry, or with `workspaceId` and `source` what was fetched for one workspace. */
export const pluginVersions = pgTable(
  "plugin_versions",
  {
    id: uuid().primaryKey().defaultRandom(),
    orgId: orgId(),
    workspaceId: uuid(),
    source: text(),
    name: text().notNull(),
    version: text().notNull(),
    listing: document<Omit<Plugin, "name" | "version">>().notNull(),
    /** The links that were left out. */
    skipped: document<string[]>().notNull(),
    contentHash: text().notNull(),
    manifestHash: text().notNull(),
    /** Also covers the manifest and the execute bits, which the content hash does not. */
    fingerprint: text().notNull(),
    size: integer().notNull(),
    createdAt: createdAt(),
    /** The row outlives its tarball, so that its number is never given to other content. */
    removedAt: instant(),
  },
  (t) => [
    unique("plugin_versions_in_org").on(t.orgId, t.id),
    workspaceKey("plugin_versions_workspace", t),
    uniqueIndex("plugin_versions_published").on(t.orgId, t.name, t.version).where(sql`workspace_id is null`),
    uniqueIndex("plugin_versions_fetched").on(t.workspaceId, t.source),
    tenantPolicy(),
  ],
);

const versionKey = (name: string, t: Record<"orgId" | "versionId", AnyPgColumn>) =>
  foreignKey({
    name,
    columns: [t.orgId, t.versionId],
    foreignColumns: [pluginVersions.orgId, pluginVersions.id],
  }).onDelete("cascade");

/** A tarball in pieces, so that neither a download nor a backup holds all of it. */
export const pluginParts = pgTable(
  "plugin_parts",
  { orgId: uuid().notNull(), versionId: uuid().notNull(), seq: integer().notNull(), content: bytes().notNull() },
  (t) => [
    primaryKey({ name: "plugin_parts_pkey", columns: [t.versionId, t.seq] }),
    versionKey("plugin_parts_version", t),
    tenantPolicy(),
  ],
);

export const workspacePlugins = pgTable(
  "workspace_plugins",
  {
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    name: text().notNull(),
    source: text().notNull(),
    versionId: uuid().notNull(),
  },
  (t) => [
    primaryKey({ name: "workspace_plugins_pkey", columns: [t.workspaceId, t.name] }),
    workspaceKey("workspace_plugins_workspace", t),
    versionKey("workspace_plugins_version", t),
    index("workspace_plugins_by_version").on(t.versionId),
    tenantPolicy(),
  ],
);
