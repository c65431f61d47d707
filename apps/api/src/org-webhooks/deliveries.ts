import { randomUUID } from "node:crypto";
import { alertDeliveries, orgWebhooks, type Tx, workspaces } from "@flotilla/db";
import { type AlertDelivery, type AlertDeliveryQuery, isUuid, limits } from "@flotilla/protocol";
import { and, desc, eq, lt, not, type SQL, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { isEnrolling } from "../workspaces/conditions.ts";
import { countPending, heedReceiver, scheduleTry } from "./delivery-queue.ts";
import { findWebhook, lockWebhook } from "./find-webhook.ts";
import { type Posted, postAlert } from "./post-alert.ts";

const view = (row: typeof alertDeliveries.$inferSelect): AlertDelivery => ({
  id: row.id,
  event: row.event,
  workspace_id: row.workspaceId,
  workspace_name: "workspace_name" in row.data ? row.data.workspace_name : null,
  state: row.state,
  tries: row.tries,
  last_status: row.lastStatus,
  reason: row.reason,
  next_try_at: row.nextTryAt?.toISOString() ?? null,
  created_at: row.createdAt.toISOString(),
  ended_at: row.endedAt?.toISOString() ?? null,
});

/** A webhook's newest deliveries, of those that the principal may see. */
export async function selectDeliveries(
  ctx: Ctx,
  tx: Tx,
  webhookId: string,
  limit: number,
  where?: SQL,
): Promise<AlertDelivery[]> {
  const rows = await tx
    .select({ row: alertDeliveries })
    .from(alertDeliveries)
    .leftJoin(workspaces, eq(workspaces.id, alertDeliveries.workspaceId))
    .where(and(eq(alertDeliveries.webhookId, webhookId), where, ctx.isAdmin ? undefined : not(isEnrolling())))
    .orderBy(desc(alertDeliveries.seq))
    .limit(limit);
  return rows.map(({ row }) => view(row));
}

async function findDelivery(ctx: Ctx, tx: Tx, webhookId: string, id: string): Promise<AlertDelivery> {
  const [delivery] = isUuid(id) ? await selectDeliveries(ctx, tx, webhookId, 1, eq(alertDeliveries.id, id)) : [];
  if (!delivery) throw new AppError("not_found", "delivery not found");
  return delivery;
}

export const listDeliveries = (
  ctx: Ctx,
  webhookId: string,
  { state, before, limit }: AlertDeliveryQuery,
): Promise<AlertDelivery[]> =>
  ctx.inOrg(async (tx) => {
    await findWebhook(tx, ctx.orgId, webhookId);
    const [cursor] = before
      ? await tx
          .select({ seq: alertDeliveries.seq })
          .from(alertDeliveries)
          .where(and(eq(alertDeliveries.webhookId, webhookId), eq(alertDeliveries.id, before)))
      : [];
    if (before && !cursor) throw invalidField("before", "must be the id of a delivery in this log");
    const where = and(state && eq(alertDeliveries.state, state), cursor && lt(alertDeliveries.seq, cursor.seq));
    return selectDeliveries(ctx, tx, webhookId, limit, where);
  });

/** A person who asks for a try knows better than the receiver's last `Retry-After`. */
const endRest = (tx: Tx, webhookId: string): Promise<unknown> =>
  tx.update(orgWebhooks).set({ quietUntil: null }).where(eq(orgWebhooks.id, webhookId));

export const retryDelivery = (ctx: Ctx, webhookId: string, id: string): Promise<AlertDelivery> =>
  ctx.audited(async (tx) => {
    const webhook = await lockWebhook(tx, ctx.orgId, webhookId);
    const { state } = await findDelivery(ctx, tx, webhookId, id);
    if (state === "delivered") throw new AppError("conflict", "it has been delivered already");
    if (!webhook.enabled) throw new AppError("conflict", "the webhook is turned off; turn it on first");
    if (state !== "pending" && (await countPending(tx, webhookId)) >= limits.pendingAlertsPerWebhook) {
      const most = limits.pendingAlertsPerWebhook.toLocaleString("en-US");
      throw new AppError("limit_reached", `a webhook can have ${most} deliveries waiting; wait for some to end`);
    }
    await endRest(tx, webhookId);
    // One that is due may be under way, and a second job would send it twice.
    const isDue = and(eq(alertDeliveries.id, id), sql`${alertDeliveries.nextTryAt} <= now()`);
    if ((await tx.$count(alertDeliveries, isDue)) === 0) await scheduleTry(tx, id, sql`now()`, 0);
    return findDelivery(ctx, tx, webhookId, id);
  });

/** Posts a test alert while the caller waits. It gets one try, also when the webhook is off. */
export async function testWebhook(ctx: Ctx, webhookId: string): Promise<AlertDelivery> {
  const webhook = await ctx.inOrg((tx) => findWebhook(tx, ctx.orgId, webhookId));
  const test: Posted = {
    id: randomUUID(),
    event: "webhook.test",
    workspaceId: null,
    data: { webhook_name: webhook.name },
    createdAt: new Date(),
  };
  const outcome = await postAlert(ctx.app, webhook, test);
  return ctx.audited(async (tx) => {
    await heedReceiver(tx, webhook, await lockWebhook(tx, ctx.orgId, webhookId), outcome);
    if (outcome.reason === null) await endRest(tx, webhookId);
    await tx.insert(alertDeliveries).values({
      ...test,
      orgId: ctx.orgId,
      webhookId,
      state: outcome.reason === null ? "delivered" : "failed",
      tries: 1,
      lastStatus: outcome.status,
      reason: outcome.reason,
      endedAt: sql`now()`,
    });
    return findDelivery(ctx, tx, webhookId, test.id);
  });
}
