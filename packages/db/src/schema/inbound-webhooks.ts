import type { WebhookDelivery } from "@flotilla/protocol";
import { bigint, boolean, foreignKey, index, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { createdAt } from "./columns.ts";
import { systemReadPolicy, tenantPolicy } from "./policies.ts";
import { workspaceKey } from "./workspaces.ts";

export const inboundWebhooks = pgTable(
  "inbound_webhooks",
  {
    id: uuid().primaryKey(),
    orgId: uuid().notNull(),
    workspaceId: uuid().notNull(),
    name: text().notNull(),
    prompt: text().notNull(),
    /** JSON as it was given, kept as text so that its numbers keep their digits. */
    fields: text(),
    enabled: boolean().notNull(),
    /** Encrypted and not hashed, since checking a signature takes the secret itself. */
    sealedSecret: text().notNull(),
    createdAt: createdAt(),
    updatedAt: createdAt(),
  },
  (t) => [
    workspaceKey("inbound_webhooks_workspace", t),
    unique("inbound_webhooks_in_org").on(t.id, t.orgId),
    index("inbound_webhooks_by_workspace").on(t.workspaceId),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);

/** The latest requests that had a webhook's secret. A payload is kept only in its task. */
export const inboundDeliveries = pgTable(
  "inbound_deliveries",
  {
    id: uuid().primaryKey().defaultRandom(),
    orgId: uuid().notNull(),
    webhookId: uuid().notNull(),
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    status: text().$type<WebhookDelivery["status"]>().notNull(),
    via: text().$type<WebhookDelivery["via"]>().notNull(),
    event: text(),
    reason: text(),
    taskId: uuid(),
    createdAt: createdAt(),
  },
  (t) => [
    foreignKey({
      name: "inbound_deliveries_webhook",
      columns: [t.webhookId, t.orgId],
      foreignColumns: [inboundWebhooks.id, inboundWebhooks.orgId],
    }).onDelete("cascade"),
    index("inbound_deliveries_by_webhook").on(t.webhookId, t.seq),
    tenantPolicy(),
  ],
);
