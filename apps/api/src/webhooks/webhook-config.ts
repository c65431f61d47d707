import { randomUUID } from "node:crypto";
import { type A2aVersion, HeaderValue, orBlank, text } from "@flotilla/protocol";
import { z } from "zod";
import type { Json } from "../a2a/model.ts";
import type { ServerConfig } from "../config.ts";
import { validate } from "../http/validate.ts";
import { checkOutboundUrl } from "../outbound/address-rules.ts";
import type { Keyring } from "../secrets/keyring.ts";
import type { SealedWebhook } from "./steps.ts";

const Scheme = z.string().regex(/^[\w.+-]{1,64}$/, "must be an HTTP authentication scheme, such as Bearer");

const WebhookSchema = z.object({
  id: orBlank(text(255)),
  url: z.string().min(1).max(2048),
  token: orBlank(HeaderValue),
  authentication: z
    .object({ scheme: orBlank(Scheme), schemes: z.array(Scheme).max(10).nullish(), credentials: orBlank(HeaderValue) })
    .nullish(),
});

export interface Webhook {
  id: string;
  url: string;
  token?: string;
  schemes?: string[];
  credentials?: string;
}

interface Owner {
  orgId: string;
  targetId: string;
}

/** Reads a push-notification config of either version. `field` is where it stood, for errors. */
export function readWebhook(
  config: ServerConfig,
  given: unknown,
  field: string,
  defaultId: string = randomUUID(),
): Webhook {
  const { id, url, token, authentication } = validate(z.object({ [field]: WebhookSchema }), { [field]: given })[
    field
  ] as z.infer<typeof WebhookSchema>;
  checkOutboundUrl(`${field}.url`, url, config.allowPrivateUrls);
  const schemes = authentication
    ? (authentication.schemes ?? (authentication.scheme ? [authentication.scheme] : []))
    : undefined;
  return { id: id ?? defaultId, url, token, schemes, credentials: authentication?.credentials };
}

export function writeWebhook(
  { id, url, token, schemes, credentials }: Webhook,
  taskId: string,
  version: A2aVersion,
): Json {
  if (version === "1.0")
    return { taskId, id, url, token, authentication: schemes && { scheme: schemes[0], credentials } };
  return { taskId, pushNotificationConfig: { id, url, token, authentication: schemes && { schemes, credentials } } };
}

const placeOf = ({ orgId, targetId }: Owner, id: string): string[] => [orgId, targetId, "webhook", id];

export async function sealWebhook(
  keyring: Keyring,
  owner: Owner,
  webhook: Webhook,
  version: A2aVersion,
): Promise<SealedWebhook> {
  return { id: webhook.id, version, sealed: await keyring.seal(JSON.stringify(webhook), placeOf(owner, webhook.id)) };
}

export async function openWebhook(keyring: Keyring, owner: Owner, { id, sealed }: SealedWebhook): Promise<Webhook> {
  const opened = await keyring.open(sealed, placeOf(owner, id));
  if (opened === null) throw new Error("a webhook cannot be decrypted with the keys in SECRETS_ENCRYPTION_KEY");
  return JSON.parse(opened);
}
