import { inboundDeliveries as deliveries, inboundWebhooks, type Tx, tasks } from "@flotilla/db";
import { cleanText, limits, type WebhookDelivery } from "@flotilla/protocol";
import { desc, eq, inArray } from "drizzle-orm";
import { AppError, isThrottled, loggable } from "../errors.ts";
import type { Services } from "../services.ts";
import type { Fired } from "../triggers/fire-trigger.ts";
import type { LiveWebhook } from "./look-up-webhooks.ts";

type Delivery = Pick<typeof deliveries.$inferInsert, "via" | "event" | "status" | "reason" | "taskId">;

/** Never rejects: the task may be committed by now, and a sender that was told to try again could make a second. */
export async function noteDelivery(app: Services, { id, orgId }: LiveWebhook, delivery: Delivery): Promise<void> {
  const write = async (tx: Tx): Promise<void> => {
    const [exists] = await tx
      .select({ id: inboundWebhooks.id })
      .from(inboundWebhooks)
      .where(eq(inboundWebhooks.id, id))
      .for("key share");
    if (!exists) return;
    await tx.insert(deliveries).values({ ...delivery, orgId, webhookId: id });
    const surplus = tx
      .select({ id: deliveries.id })
      .from(deliveries)
      .where(eq(deliveries.webhookId, id))
      .orderBy(desc(deliveries.seq))
      .offset(limits.deliveriesPerInboundWebhook);
    await tx.delete(deliveries).where(inArray(deliveries.id, surplus));
  };
  await app.shares.transactions
    .run(orgId, () => app.db.inOrg(orgId, write))
    .catch((error: unknown) => app.log.warn({ error: loggable(error) }, "a webhook's delivery could not be recorded"));
}

/** Runs a delivery, and puts how it went in the webhook's history. */
export async function notingOutcome(
  app: Services,
  webhook: LiveWebhook,
  request: Pick<Delivery, "via" | "event">,
  work: () => Promise<Fired>,
): Promise<Fired> {
  try {
    const fired = await work();
    const status = fired.repeated ? "duplicate" : "accepted";
    await noteDelivery(app, webhook, { ...request, status, taskId: fired.taskId });
    return fired;
  } catch (error) {
    // An org that has used its share is not given more to do.
    if (error instanceof AppError && !isThrottled(error))
      await noteDelivery(app, webhook, { ...request, status: "refused", reason: cleanText(error.message) });
    throw error;
  }
}

export async function readDeliveries(tx: Tx, webhookId: string, limit: number): Promise<WebhookDelivery[]> {
  const rows = await tx
    .select({ row: deliveries, state: tasks.state })
    .from(deliveries)
    .leftJoin(tasks, eq(tasks.id, deliveries.taskId))
    .where(eq(deliveries.webhookId, webhookId))
    .orderBy(desc(deliveries.seq))
    .limit(limit);
  return rows.map(({ row, state }) => ({
    id: row.id,
    status: row.status,
    via: row.via,
    event: row.event,
    reason: row.reason,
    task_id: row.taskId,
    task_state: state,
    created_at: row.createdAt.toISOString(),
  }));
}
