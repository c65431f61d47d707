import type { AlertData, AlertDeliveryState, AlertEvent, AlertFormat } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import { bigint, boolean, foreignKey, index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { createdAt, document, instant } from "./columns.ts";
import { orgId } from "./orgs.ts";
import { systemReadPolicy, tenantPolicy } from "./policies.ts";

/** Where an org wants to be told of events. */
export const orgWebhooks = pgTable(
  "org_webhooks",
  {
    id: uuid().primaryKey(),
    orgId: orgId(),
    name: text().notNull(),
    events: text().array().$type<AlertEvent[]>().notNull(),
    format: text().$type<AlertFormat>().notNull(),
    /** The URL and the signing secrets, encrypted. */
    sealed: text().notNull(),
    maskedUrl: text().notNull(),
    oldSecretExpiresAt: instant(),
    enabled: boolean().notNull().default(true),
    disabledReason: text(),
    /** Its receiver has asked for a rest, or has shown that it needs one. */
    quietUntil: instant(),
    createdAt: createdAt(),
  },
  (t) => [unique("org_webhooks_in_org").on(t.orgId, t.id), tenantPolicy()],
);

export const alertDeliveries = pgTable(
  "alert_deliveries",
  {
    id: uuid().primaryKey().defaultRandom(),
    orgId: uuid().notNull(),
    webhookId: uuid().notNull(),
    seq: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    event: text().$type<keyof AlertData>().notNull(),
    workspaceId: uuid(),
    data: document<AlertData[keyof AlertData]>().notNull(),
    state: text().$type<AlertDeliveryState>().notNull(),
    tries: integer().notNull().default(0),
    lastStatus: integer(),
    reason: text(),
    nextTryAt: instant(),
    createdAt: createdAt(),
    endedAt: instant(),
  },
  (t) => [
    foreignKey({
      name: "alert_deliveries_webhook",
      columns: [t.orgId, t.webhookId],
      foreignColumns: [orgWebhooks.orgId, orgWebhooks.id],
    }).onDelete("cascade"),
    index("alert_deliveries_in_order").on(t.webhookId, t.seq),
    index("alert_deliveries_by_state").on(t.webhookId, t.state, t.seq),
    index("alert_deliveries_by_workspace").on(t.workspaceId),
    index("alert_deliveries_by_end").on(t.endedAt).where(sql`ended_at is not null`),
    tenantPolicy(),
    systemReadPolicy(),
  ],
);
