import { alertDeliveries, orgWebhooks, type Tx } from "@flotilla/db";
import { and, eq, type SQL, sql } from "drizzle-orm";
import type { LoadedWebhook } from "./find-webhook.ts";
import type { TryOutcome } from "./post-alert.ts";
import { queueDelivery } from "./raise-alert.ts";

// Each of these is called with the webhook's row locked.

const GONE = "its receiver answered 410 Gone";

export const fromNow = (secs: number): SQL => sql`now() + make_interval(secs => ${secs})`;

export const pendingOf = (webhookId: string): SQL | undefined =>
  and(eq(alertDeliveries.webhookId, webhookId), eq(alertDeliveries.state, "pending"));

export const countPending = async (tx: Tx, webhookId: string): Promise<number> =>
  tx.$count(alertDeliveries, pendingOf(webhookId));

/** Sets a delivery's next try, in its row and in the job queue. */
export async function scheduleTry(tx: Tx, id: string, at: SQL, backlog: number): Promise<void> {
  await tx.execute(sql`
    with due as (
      update alert_deliveries set state = 'pending', ended_at = null, next_try_at = ${at} where id = ${id}
      returning org_id, id, next_try_at)
    select ${sql.raw(`${queueDelivery}`)}(org_id, id, next_try_at, ${backlog}::integer) from due`);
}

export async function failPending(tx: Tx, webhookId: string): Promise<void> {
  await tx
    .update(alertDeliveries)
    .set({ state: "failed", reason: "the webhook was turned off", nextTryAt: null, endedAt: sql`now()` })
    .where(pendingOf(webhookId));
}

/** Acts on what a try showed of the receiver as a whole: it is gone, or wants a rest. Gives whether to try again. */
export async function heedReceiver(
  tx: Tx,
  tried: LoadedWebhook,
  current: LoadedWebhook,
  { status, restSecs }: TryOutcome,
): Promise<boolean> {
  // The URL may have been replaced during the try.
  if (tried.sealed !== current.sealed) return current.enabled;
  const own = eq(orgWebhooks.id, current.id);
  if (status === 410) {
    await tx.update(orgWebhooks).set({ enabled: false, disabledReason: GONE }).where(own);
    await failPending(tx, current.id);
    return false;
  }
  if (restSecs !== undefined) {
    const quietUntil = sql`greatest(${orgWebhooks.quietUntil}, ${fromNow(restSecs)})`;
    await tx.update(orgWebhooks).set({ quietUntil }).where(own);
  }
  return current.enabled;
}
