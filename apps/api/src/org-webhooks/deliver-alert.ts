import { alertDeliveries, type Tx, workspaces } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { and, eq, sql } from "drizzle-orm";
import type { JobPayloads } from "../jobs/job.ts";
import type { Services } from "../services.ts";
import { isEnrolling } from "../workspaces/conditions.ts";
import { countPending, failPending, fromNow, heedReceiver, scheduleTry } from "./delivery-queue.ts";
import { type LoadedWebhook, maybeLockWebhook } from "./find-webhook.ts";
import { postAlert, type TryOutcome } from "./post-alert.ts";

const [MINUTE, HOUR] = [60, 3600];
/** After the first try, the second, and so on: about 42 hours in all. */
const WAITS_SECS = [5, 30, 2 * MINUTE, 10 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 24 * HOUR];
const JITTER = 0.2;

interface Due {
  webhook: LoadedWebhook;
  delivery: typeof alertDeliveries.$inferSelect;
  enrolling: boolean;
}

/** The delivery, if it is to be tried now. Otherwise it has been ended or put off. */
async function takeDue(tx: Tx, orgId: string, id: string): Promise<Due | undefined> {
  const [found] = await tx
    .select({ delivery: alertDeliveries, enrolling: isEnrolling() })
    .from(alertDeliveries)
    .leftJoin(workspaces, eq(workspaces.id, alertDeliveries.workspaceId))
    .where(and(eq(alertDeliveries.id, id), eq(alertDeliveries.state, "pending")));
  const webhook = found && (await maybeLockWebhook(tx, orgId, found.delivery.webhookId));
  if (!found || !webhook) return undefined;
  if (!webhook.enabled) await failPending(tx, webhook.id);
  else if (webhook.isQuiet) {
    // About one a second after the rest, which is Slack's rate. All at once, they would only earn another.
    const backlog = await countPending(tx, webhook.id);
    const restEnds = sql`(select quiet_until from org_webhooks where id = ${webhook.id})`;
    await scheduleTry(tx, id, sql`${restEnds} + make_interval(secs => ${Math.random() * backlog})`, backlog);
  } else return { webhook, ...found };
  return undefined;
}

async function recordTry(tx: Tx, { webhook, delivery }: Due, outcome: TryOutcome): Promise<void> {
  const current = await maybeLockWebhook(tx, webhook.orgId, webhook.id);
  if (!current) return;
  const wanted = await heedReceiver(tx, webhook, current, outcome);
  const delivered = outcome.reason === null;
  const tries = delivery.tries + 1;
  const { count } = await tx
    .update(alertDeliveries)
    .set({
      state: delivered ? "delivered" : "failed",
      tries,
      lastStatus: outcome.status,
      reason: outcome.reason,
      nextTryAt: null,
      endedAt: sql`now()`,
    })
    // A replica that was taken for dead may report a try that another has since repeated.
    .where(and(eq(alertDeliveries.id, delivery.id), eq(alertDeliveries.tries, delivery.tries)));
  if (count === 0 || delivered || !wanted || tries >= limits.alertTries) return;
  const backoffSecs = (WAITS_SECS[tries - 1] ?? 0) * (1 + Math.random() * JITTER);
  const at = fromNow(Math.max(backoffSecs, outcome.restSecs ?? 0));
  await scheduleTry(tx, delivery.id, at, await countPending(tx, webhook.id));
}

/** One try of one delivery. Its row counts the tries and sets the next; the job itself fails only with the database. */
export async function deliverAlert(app: Services, { orgId, deliveryId }: JobPayloads["deliver_alert"]): Promise<void> {
  const due = await app.db.inOrg(orgId, (tx) => takeDue(tx, orgId, deliveryId));
  if (!due) return;
  const outcome = await postAlert(app, due.webhook, due.delivery, due);
  await app.db.inOrg(orgId, (tx) => recordTry(tx, due, outcome));
}
