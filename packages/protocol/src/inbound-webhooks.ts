import { z } from "zod";
import { Id, JsonObject, line, orBlank, requiredLine, Timestamp, text } from "./fields.ts";
import { TaskState } from "./tasks.ts";

const saying = (max: number) => text(max).refine((value) => value.trim() !== "", "is required");

export const CreateWebhook = z.object({
  name: requiredLine(255).describe("The agent sees it as the sender"),
  prompt: saying(65_536).describe("What the agent is to do with each payload"),
  fields: JsonObject.nullish().describe(
    "A JSON Schema of the payload, or only its `properties`. Without it, any JSON object is taken",
  ),
  enabled: z.boolean().nullish().describe("Default true"),
});
export type CreateWebhook = z.infer<typeof CreateWebhook>;

export const UpdateWebhook = CreateWebhook.partial();
export type UpdateWebhook = z.infer<typeof UpdateWebhook>;

export const WebhookCreated = z.object({ id: Id, url: z.string(), secret: z.string().describe("Shown once") });
export type WebhookCreated = z.infer<typeof WebhookCreated>;

export const Webhook = z
  .object({
    id: Id,
    workspace_id: Id,
    name: z.string(),
    prompt: z.string(),
    fields: JsonObject.nullable(),
    enabled: z.boolean(),
    url: z.string(),
    last_delivery_at: Timestamp.nullable(),
    created_at: Timestamp,
    updated_at: Timestamp,
  })
  .meta({ id: "Webhook" });
export type Webhook = z.infer<typeof Webhook>;

export const TestWebhook = z.object({ payload: JsonObject.nullish().describe("Default `{}`") });
export type TestWebhook = z.infer<typeof TestWebhook>;

export const Triggered = z.object({ task_id: Id });
export type Triggered = z.infer<typeof Triggered>;

export const WebhookDelivery = z
  .object({
    id: Id,
    status: z.enum(["accepted", "duplicate", "refused", "ping"]),
    via: z.enum(["bearer", "signature", "test"]),
    event: z.string().nullable().describe("Its `X-GitHub-Event`"),
    reason: z.string().nullable().describe("Why it was refused"),
    task_id: Id.nullable(),
    task_state: TaskState.nullable().describe("Null also once the task is past its retention"),
    created_at: Timestamp,
  })
  .meta({ id: "WebhookDelivery" });
export type WebhookDelivery = z.infer<typeof WebhookDelivery>;

export const Wake = z.object({
  text: saying(262_144),
  label: orBlank(line(255)).describe("The agent sees it as the sender. Default `wake`"),
  idempotency_key: orBlank(line(255)).describe("A repeat with the same key gives the first task"),
});
export type Wake = z.infer<typeof Wake>;
