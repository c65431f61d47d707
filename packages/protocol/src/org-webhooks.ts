import { z } from "zod";
import { Id, orDefault, pageSize, requiredLine, Timestamp } from "./fields.ts";
import { limits } from "./limits.ts";
import type { MessageKind } from "./tasks.ts";

export const AlertEvent = z.enum(["approval.requested", "agent.offline", "task.failed", "budget.reached"]);
export type AlertEvent = z.infer<typeof AlertEvent>;

export const AlertFormat = z.enum(["standard", "slack", "discord"]);
export type AlertFormat = z.infer<typeof AlertFormat>;

type AboutAgent = { workspace_id: string; workspace_name: string };

/** What each event tells, besides the `org_id` and the `url` of the canvas that all have. */
export interface AlertData {
  "approval.requested": AboutAgent & { approval_id: string; action: string; reason: string; task_id: string | null };
  "agent.offline": AboutAgent & { last_seen_at: string | null };
  "task.failed": AboutAgent & {
    task_id: string;
    kind: MessageKind;
    summary: string;
    error_code: string | null;
    error: string | null;
  };
  "budget.reached": AboutAgent & { budget_limit: number; monthly_spend: number };
  "webhook.test": { webhook_name: string };
}

/** The body of a delivery in the `standard` format. */
export type Alert = {
  [Type in keyof AlertData]: { type: Type; timestamp: string; data: AlertData[Type] & { org_id: string; url: string } };
}[keyof AlertData];

const Name = requiredLine(100);
const Url = z.string().trim().min(1).max(2048).describe("Kept as a secret, and never shown again");
const Events = z
  .array(AlertEvent)
  .min(1)
  .overwrite((events) => AlertEvent.options.filter((event) => events.includes(event)));

export const CreateOrgWebhook = z.object({
  name: Name,
  url: Url,
  events: orDefault(Events, [...AlertEvent.options]),
  format: orDefault(AlertFormat, "standard"),
});
export type CreateOrgWebhook = z.infer<typeof CreateOrgWebhook>;

export const UpdateOrgWebhook = z.object({
  name: Name.optional(),
  url: Url.optional(),
  events: Events.optional(),
  format: AlertFormat.optional(),
  enabled: z.boolean().optional().describe("Turning it off fails the deliveries that wait"),
});
export type UpdateOrgWebhook = z.infer<typeof UpdateOrgWebhook>;

export const RotateOrgWebhook = z.object({
  overlap_secs: orDefault(z.int().min(0).max(limits.alertSecretOverlapSecs), 24 * 3600).describe(
    "For how long deliveries are also signed with the old secret",
  ),
});

export const AlertDeliveryState = z.enum(["pending", "delivered", "failed", "dropped"]);
export type AlertDeliveryState = z.infer<typeof AlertDeliveryState>;

export const AlertDelivery = z
  .object({
    id: Id.describe("Sent as `webhook-id`"),
    event: z.enum([...AlertEvent.options, "webhook.test"]),
    workspace_id: Id.nullable(),
    workspace_name: z.string().nullable(),
    state: AlertDeliveryState.describe("`dropped`: too many were waiting"),
    tries: z.int(),
    last_status: z.int().nullable().describe("The HTTP status of the last try, if it got one"),
    reason: z.string().nullable().describe("Why it has not been delivered"),
    next_try_at: Timestamp.nullable(),
    created_at: Timestamp,
    ended_at: Timestamp.nullable(),
  })
  .meta({ id: "AlertDelivery" });
export type AlertDelivery = z.infer<typeof AlertDelivery>;

export const AlertDeliveryQuery = z.object({
  state: AlertDeliveryState.optional(),
  before: Id.optional().describe("The last id of the page before"),
  limit: pageSize(50, limits.alertPageRows),
});
export type AlertDeliveryQuery = z.infer<typeof AlertDeliveryQuery>;

export const OrgWebhook = z
  .object({
    id: Id,
    name: z.string(),
    url: z.string().describe("Its origin, with `/…` in place of the rest"),
    events: z.array(AlertEvent),
    format: AlertFormat,
    enabled: z.boolean(),
    disabled_reason: z.string().nullable(),
    old_secret_expires_at: Timestamp.nullable().describe("Set while deliveries are signed with two secrets"),
    pending_deliveries: z.int(),
    last_delivery: AlertDelivery.nullable(),
    created_at: Timestamp,
  })
  .meta({ id: "OrgWebhook" });
export type OrgWebhook = z.infer<typeof OrgWebhook>;

export const OrgWebhookWithSecret = OrgWebhook.extend({ secret: z.string().describe("`whsec_…`, shown once") });
export type OrgWebhookWithSecret = z.infer<typeof OrgWebhookWithSecret>;
