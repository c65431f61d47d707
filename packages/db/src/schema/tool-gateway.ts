import type { ToolRule } from "@flotilla/protocol";
import { boolean, integer, pgTable, primaryKey, text, unique, uuid } from "drizzle-orm/pg-core";
import { createdAt, document } from "./columns.ts";
import { orgId } from "./orgs.ts";
import { tenantPolicy } from "./policies.ts";
import { workspaceKey } from "./workspaces.ts";

/** An MCP server behind the gateway. It has either a URL, or a workspace whose machine runs it. */
export const toolServers = pgTable(
  "tool_servers",
  {
    id: uuid().primaryKey(),
    orgId: orgId(),
    name: text().notNull(),
    workspaceId: uuid(),
    /** The URL and the headers, encrypted. */
    sealed: text(),
    maskedUrl: text(),
    headerNames: text().array().notNull(),
    timeoutSecs: integer().notNull(),
    enabled: boolean().notNull(),
    /** Rises with each change, which ends what any replica remembers of the server. */
    revision: integer().notNull().default(1),
    createdAt: createdAt(),
  },
  (t) => [
    unique("tool_servers_by_name").on(t.orgId, t.name),
    workspaceKey("tool_servers_workspace", t),
    tenantPolicy(),
  ],
);

export const toolPolicies = pgTable(
  "tool_policies",
  {
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    rules: document<ToolRule[]>().notNull(),
  },
  (t) => [
    primaryKey({ name: "tool_policies_pkey", columns: [t.orgId, t.workspaceId] }),
    workspaceKey("tool_policies_workspace", t),
    tenantPolicy(),
  ],
);
