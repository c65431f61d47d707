import type { Json } from "../a2a/model.ts";
import type { Services } from "../services.ts";
import { type Fired, fireTrigger } from "../triggers/fire-trigger.ts";
import type { LiveWebhook } from "./look-up-webhooks.ts";

/** The validator and its regular expression engine load when the first schema is met. */
export const loadFields = (): Promise<typeof import("./fields/index.ts")> => import("./fields/index.ts");

/** Checks a payload, and makes it a task of the webhook's agent. */
export async function deliver(
  app: Services,
  webhook: LiveWebhook,
  { event, payload, key }: { event?: string; payload: Json; key?: string },
): Promise<Fired> {
  if (webhook.fields !== null) {
    const { checkPayload, compileFields } = await loadFields();
    payload = checkPayload(compileFields(JSON.parse(webhook.fields)), payload);
  }
  const trigger = {
    caller: `webhook:${webhook.id}`,
    label: webhook.name,
    targetId: webhook.workspaceId,
    text: webhook.prompt,
    data: { event, payload },
    metadata: { webhook_id: webhook.id },
  };
  return fireTrigger(app, webhook.orgId, trigger, key);
}
