import { boolean, integer, pgTable, primaryKey, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";
import { tenantPolicy } from "./policies.ts";
import { workspaceKey } from "./workspaces.ts";

/** A token bucket for an agent's unprompted messages. A workspace without a row has none. */
export const pingBudgets = pgTable(
  "ping_budgets",
  {
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    enabled: boolean().notNull(),
    capacity: integer().notNull(),
    refillSecs: integer().notNull(),
    /** When it is full again. Each ping moves this on by `refillSecs`, so nothing has to run to refill it. */
    fullAt: instant().notNull(),
  },
  (t) => [
    primaryKey({ name: "ping_budgets_pkey", columns: [t.orgId, t.workspaceId] }),
    workspaceKey("ping_budgets_workspace", t),
    tenantPolicy(),
  ],
);
