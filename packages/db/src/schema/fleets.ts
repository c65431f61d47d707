import { index, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { createdAt, document } from "./columns.ts";
import { orgId } from "./orgs.ts";
import { tenantPolicy } from "./policies.ts";
import { workspaceKey } from "./workspaces.ts";

/** The workspaces that came from a fleet's file. */
export const fleetMembers = pgTable(
  "fleet_members",
  {
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    /** The fleet that owns it. An import leaves this null, so any fleet may adopt what it made. */
    fleet: text(),
    /** Which node it was and what that node spoke of, as JSON text. It holds no prompts or other values. */
    declared: text().notNull(),
  },
  (t) => [
    primaryKey({ name: "fleet_members_pkey", columns: [t.workspaceId] }),
    workspaceKey("fleet_members_workspace", t),
    index("fleet_members_by_fleet").on(t.orgId, t.fleet),
    tenantPolicy(),
  ],
);

export interface TemplateSettings {
  description?: string;
  tier?: number;
  runtime?: string;
  model?: string;
  skills: string[];
}

export const templates = pgTable(
  "templates",
  {
    orgId: orgId(),
    id: text().notNull(),
    name: text().notNull(),
    /** What its `config.yaml` says. */
    settings: document<TemplateSettings>().notNull(),
    files: document<[path: string, content: string][]>().notNull(),
    createdAt: createdAt(),
  },
  (t) => [primaryKey({ name: "templates_pkey", columns: [t.orgId, t.id] }), tenantPolicy()],
);
