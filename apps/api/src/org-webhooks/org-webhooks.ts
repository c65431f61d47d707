import { randomUUID } from "node:crypto";
import { orgWebhooks, type Tx } from "@flotilla/db";
import {
  type CreateOrgWebhook,
  limits,
  type OrgWebhook,
  type OrgWebhookWithSecret,
  type UpdateOrgWebhook,
} from "@flotilla/protocol";
import { asc, eq } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { checkSecretUrl, maskUrl } from "../outbound/secret-url.ts";
import { selectDeliveries } from "./deliveries.ts";
import { countPending, failPending, fromNow } from "./delivery-queue.ts";
import { findWebhook, type LoadedWebhook, lockWebhook, webhookColumns } from "./find-webhook.ts";
import { newSigningSecret } from "./signature.ts";
import { openTarget, sealTarget } from "./target.ts";

async function view(ctx: Ctx, tx: Tx, webhook: LoadedWebhook): Promise<OrgWebhook> {
  const [last = null] = await selectDeliveries(ctx, tx, webhook.id, 1);
  return {
    id: webhook.id,
    name: webhook.name,
    url: webhook.maskedUrl,
    events: webhook.events,
    format: webhook.format,
    enabled: webhook.enabled,
    disabled_reason: webhook.disabledReason,
    old_secret_expires_at: (webhook.hasOldSecret && webhook.oldSecretExpiresAt?.toISOString()) || null,
    pending_deliveries: await countPending(tx, webhook.id),
    last_delivery: last,
    created_at: webhook.createdAt.toISOString(),
  };
}

const readBack = async (ctx: Ctx, tx: Tx, id: string): Promise<OrgWebhook> =>
  view(ctx, tx, await findWebhook(tx, ctx.orgId, id));

export const listOrgWebhooks = (ctx: Ctx): Promise<OrgWebhook[]> =>
  ctx.inOrg(async (tx) => {
    const webhooks = await tx
      .select(webhookColumns)
      .from(orgWebhooks)
      .where(eq(orgWebhooks.orgId, ctx.orgId))
      .orderBy(asc(orgWebhooks.createdAt));
    return Promise.all(webhooks.map((webhook) => view(ctx, tx, webhook)));
  });

export async function createOrgWebhook(ctx: Ctx, { url, ...fields }: CreateOrgWebhook): Promise<OrgWebhookWithSecret> {
  checkSecretUrl(ctx, url);
  const owner = { orgId: ctx.orgId, id: randomUUID() };
  const secret = newSigningSecret();
  const sealed = await sealTarget(ctx.app.keyring, owner, { url, secret });
  return ctx.audited(async (tx) => {
    await lockOrg(tx, ctx.orgId);
    if ((await tx.$count(orgWebhooks, eq(orgWebhooks.orgId, ctx.orgId))) >= limits.alertWebhooksPerOrg)
      throw new AppError("limit_reached", `an org can have ${limits.alertWebhooksPerOrg} webhooks; remove one first`);
    await tx.insert(orgWebhooks).values({ ...owner, ...fields, sealed, maskedUrl: maskUrl(url) });
    ctx.audit.note({ webhook_id: owner.id, ...fields });
    return { ...(await readBack(ctx, tx, owner.id)), secret };
  });
}

export const updateOrgWebhook = (ctx: Ctx, id: string, { url, ...fields }: UpdateOrgWebhook): Promise<OrgWebhook> =>
  ctx.audited(async (tx) => {
    const { keyring } = ctx.app;
    const webhook = await lockWebhook(tx, ctx.orgId, id);
    const changes: Partial<typeof orgWebhooks.$inferInsert> = { ...fields, name: fields.name ?? webhook.name };
    // A client may send back the masked URL that it was shown.
    const isNewUrl = url !== undefined && url !== webhook.maskedUrl;
    if (isNewUrl) {
      checkSecretUrl(ctx, url);
      changes.sealed = await sealTarget(keyring, webhook, { ...(await openTarget(keyring, webhook)), url });
      changes.maskedUrl = maskUrl(url);
      changes.quietUntil = null;
    }
    if (fields.enabled) changes.disabledReason = null;
    if (fields.enabled === false) await failPending(tx, id);
    await tx.update(orgWebhooks).set(changes).where(eq(orgWebhooks.id, id));
    ctx.audit.note({ webhook_id: id, ...fields, url_changed: isNewUrl });
    return readBack(ctx, tx, id);
  });

export const rotateOrgWebhook = (ctx: Ctx, id: string, overlapSecs: number): Promise<OrgWebhookWithSecret> =>
  ctx.audited(async (tx) => {
    const { keyring } = ctx.app;
    const webhook = await lockWebhook(tx, ctx.orgId, id);
    const old = await openTarget(keyring, webhook);
    const target = { url: old.url, secret: newSigningSecret(), oldSecret: overlapSecs > 0 ? old.secret : undefined };
    await tx
      .update(orgWebhooks)
      .set({ sealed: await sealTarget(keyring, webhook, target), oldSecretExpiresAt: fromNow(overlapSecs) })
      .where(eq(orgWebhooks.id, id));
    ctx.audit.note({ webhook_id: id, overlap_secs: overlapSecs });
    return { ...(await readBack(ctx, tx, id)), secret: target.secret };
  });

export const deleteOrgWebhook = (ctx: Ctx, id: string): Promise<void> =>
  ctx.audited(async (tx) => {
    const { name } = await lockWebhook(tx, ctx.orgId, id);
    await tx.delete(orgWebhooks).where(eq(orgWebhooks.id, id));
    ctx.audit.note({ webhook_id: id, name });
  });
