import { isUuid, limits } from "@flotilla/protocol";
import { bearerToken, header } from "../auth/authenticate.ts";
import { randomToken } from "../auth/principal.ts";
import { AppError } from "../errors.ts";
import { readBody } from "../http/body.ts";
import type { Admitted, CountAgainst, Http } from "../http/route.ts";
import type { Services } from "../services.ts";
import { claimOf } from "../shares/claim.ts";
import { weigh } from "../shares/weigh.ts";
import type { LiveWebhook } from "./look-up-webhooks.ts";
import { isSame, isSignedWith, openSecret } from "./secret.ts";

export interface Proven {
  webhook: LiveWebhook;
  via: "bearer" | "signature";
  bytes: Buffer;
}

const wrongSecret = (): AppError => new AppError("unauthenticated", "unknown webhook, or wrong secret");

/** Checks the secret, and reads the body without parsing it. An unknown webhook has a secret that nobody knows. */
export async function admitSender(app: Services, http: Http, countAgainst: CountAgainst): Promise<Admitted<Proven>> {
  const [token, signature] = [bearerToken(http), header(http, "x-hub-signature-256")];
  if (token === undefined && signature === undefined)
    throw new AppError(
      "unauthenticated",
      "send the webhook's secret as a bearer token, or sign with X-Hub-Signature-256",
    );

  const id = http.req.param("webhookId");
  const find = async (): Promise<{ webhook: LiveWebhook | null; secret: string }> => {
    const webhook = isUuid(id) ? await app.findWebhook(id) : null;
    return { webhook, secret: (webhook && (await openSecret(app.keyring, webhook))) ?? randomToken() };
  };
  const hasToken = (secret: string): boolean => token !== undefined && isSame(token, secret);

  let { webhook, secret } = await find();
  if (signature === undefined && !hasToken(secret)) throw wrongSecret();
  // A signature proves nothing until the body is in. Whoever merely knows the URL must not use up the org's share.
  countAgainst(webhook ? `${webhook.orgId}${hasToken(secret) ? "" : " unproven"}` : undefined);
  const { incoming } = http.env;
  const hadArrived = incoming.complete;
  const bytes = await readBody(incoming, limits.jsonBodyBytes);
  // A sender can take minutes over its body, and must not outlast a rotation that way.
  if (!hadArrived) ({ webhook, secret } = await find());

  const via = hasToken(secret) ? "bearer" : signature && isSignedWith(secret, bytes, signature) && "signature";
  if (!via || !webhook) throw wrongSecret();
  countAgainst(webhook.orgId);
  claimOf(incoming)?.growTo(weigh(bytes));
  return { sender: `webhook:${webhook.id}`, body: { webhook, via, bytes } };
}
