import { randomUUID } from "node:crypto";
import { inboundDeliveries, type Tx, inboundWebhooks as webhooks } from "@flotilla/db";
import {
  type CreateWebhook,
  cleanJsonText,
  formatBytes,
  isUuid,
  limits,
  type Triggered,
  type UpdateWebhook,
  type Webhook,
  type WebhookCreated,
  type WebhookDelivery,
} from "@flotilla/protocol";
import { and, asc, desc, eq, type SQL, sql } from "drizzle-orm";
import type { Json } from "../a2a/model.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { parseStored, stringifyExact } from "../json/exact-json.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";
import { deliver, loadFields } from "./deliver.ts";
import { notingOutcome, readDeliveries } from "./deliveries.ts";
import { newSecret } from "./secret.ts";

interface Address {
  /** The workspace. */
  id: string;
  webhookId: string;
}

const urlOf = (ctx: Ctx, id: string): string => `${ctx.app.publicUrl}/hooks/${id}`;
const notFound = (): AppError => new AppError("not_found", "webhook not found");

async function findWebhook(ctx: Ctx, tx: Tx, { id, webhookId }: Address): Promise<typeof webhooks.$inferSelect> {
  await findWorkspace(tx, ctx.orgId, id);
  if (!isUuid(webhookId)) throw notFound();
  const [row] = await tx
    .select()
    .from(webhooks)
    .where(and(eq(webhooks.id, webhookId), eq(webhooks.workspaceId, id)))
    .for("no key update");
  if (!row) throw notFound();
  ctx.audit.note({ webhook_id: row.id, name: row.name });
  return row;
}

/** The schema as it is stored, once it is known to be one that payloads can be checked against. */
async function storable(fields: Json | null | undefined): Promise<string | null | undefined> {
  if (!fields) return fields;
  const text = cleanJsonText(stringifyExact(fields));
  if (Buffer.byteLength(text) > limits.webhookSchemaBytes)
    throw invalidField("fields", `must be at most ${formatBytes(limits.webhookSchemaBytes)}`);
  (await loadFields()).compileFields(JSON.parse(text));
  return text;
}

async function readWebhooks(ctx: Ctx, tx: Tx, where: SQL): Promise<Webhook[]> {
  const latest = tx
    .select({ at: inboundDeliveries.createdAt })
    .from(inboundDeliveries)
    .where(eq(inboundDeliveries.webhookId, webhooks.id))
    .orderBy(desc(inboundDeliveries.seq))
    .limit(1)
    .as("latest");
  const rows = await tx
    .select({ row: webhooks, lastDeliveryAt: latest.at })
    .from(webhooks)
    .leftJoinLateral(latest, sql`true`)
    .where(where)
    .orderBy(asc(webhooks.createdAt), asc(webhooks.id));
  return rows.map(({ row, lastDeliveryAt }) => ({
    id: row.id,
    workspace_id: row.workspaceId,
    name: row.name,
    prompt: row.prompt,
    fields: row.fields === null ? null : (parseStored(row.fields) as Json),
    enabled: row.enabled,
    url: urlOf(ctx, row.id),
    last_delivery_at: lastDeliveryAt?.toISOString() ?? null,
    created_at: row.createdAt.toISOString(),
    updated_at: row.updatedAt.toISOString(),
  }));
}

export const listWebhooks = (ctx: Ctx, workspaceId: string): Promise<Webhook[]> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    return readWebhooks(ctx, tx, eq(webhooks.workspaceId, workspaceId));
  });

export async function createWebhook(ctx: Ctx, workspaceId: string, input: CreateWebhook): Promise<WebhookCreated> {
  const { name, prompt, enabled } = input;
  const fields = await storable(input.fields);
  const key = { id: randomUUID(), orgId: ctx.orgId };
  const { secret, sealedSecret } = await newSecret(ctx.app.keyring, key);
  await ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, workspaceId);
    const most = limits.inboundWebhooksPerWorkspace;
    if ((await tx.$count(webhooks, eq(webhooks.workspaceId, workspaceId))) >= most)
      throw new AppError("limit_reached", `a workspace can have ${most} webhooks; remove one first`);
    await tx
      .insert(webhooks)
      .values({ ...key, workspaceId, name, prompt, fields, enabled: enabled ?? true, sealedSecret });
    ctx.audit.note({ webhook_id: key.id, name });
  });
  return { id: key.id, url: urlOf(ctx, key.id), secret };
}

export async function updateWebhook(ctx: Ctx, address: Address, input: UpdateWebhook): Promise<Webhook> {
  const { name, prompt, enabled } = input;
  const fields = await storable(input.fields);
  return ctx.audited(async (tx) => {
    const it = eq(webhooks.id, (await findWebhook(ctx, tx, address)).id);
    await tx
      .update(webhooks)
      .set({ name, prompt, fields, enabled: enabled ?? undefined, updatedAt: sql`now()` })
      .where(it);
    return (await readWebhooks(ctx, tx, it))[0] as Webhook;
  });
}

export const deleteWebhook = (ctx: Ctx, address: Address): Promise<void> =>
  ctx.audited(async (tx) => {
    await tx.delete(webhooks).where(eq(webhooks.id, (await findWebhook(ctx, tx, address)).id));
  });

export const rotateSecret = (ctx: Ctx, address: Address): Promise<WebhookCreated> =>
  ctx.audited(async (tx) => {
    const webhook = await findWebhook(ctx, tx, address);
    const { secret, sealedSecret } = await newSecret(ctx.app.keyring, webhook);
    await tx.update(webhooks).set({ sealedSecret, updatedAt: sql`now()` }).where(eq(webhooks.id, webhook.id));
    return { id: webhook.id, url: urlOf(ctx, webhook.id), secret };
  });

/** The agent gets a real task, also from a webhook that is turned off. */
export async function testWebhook(ctx: Ctx, address: Address, payload: Json): Promise<Triggered> {
  const webhook = await ctx.inOrg((tx) => findWebhook(ctx, tx, address));
  const fired = await notingOutcome(ctx.app, webhook, { via: "test" }, () => deliver(ctx.app, webhook, { payload }));
  return { task_id: fired.taskId };
}

export const listDeliveries = (ctx: Ctx, address: Address, limit: number): Promise<WebhookDelivery[]> =>
  ctx.inOrg(async (tx) => readDeliveries(tx, (await findWebhook(ctx, tx, address)).id, limit));
