import { orgWebhooks, type Tx } from "@flotilla/db";
import { isUuid } from "@flotilla/protocol";
import { and, eq, getTableColumns, sql } from "drizzle-orm";
import { AppError } from "../errors.ts";

export type LoadedWebhook = typeof orgWebhooks.$inferSelect & { hasOldSecret: boolean; isQuiet: boolean };

export const webhookColumns = {
  ...getTableColumns(orgWebhooks),
  hasOldSecret: sql<boolean>`coalesce(${orgWebhooks.oldSecretExpiresAt} > now(), false)`,
  isQuiet: sql<boolean>`coalesce(${orgWebhooks.quietUntil} > now(), false)`,
};

export const webhookNotFound = (): AppError => new AppError("not_found", "webhook not found");

const selectWebhook = (tx: Tx, orgId: string, id: string) =>
  tx
    .select(webhookColumns)
    .from(orgWebhooks)
    .where(and(eq(orgWebhooks.orgId, orgId), eq(orgWebhooks.id, id)));

/** Whoever changes a webhook's deliveries holds its row first. Adding a delivery does not wait for that. */
export async function maybeLockWebhook(tx: Tx, orgId: string, id: string): Promise<LoadedWebhook | undefined> {
  return isUuid(id) ? (await selectWebhook(tx, orgId, id).for("no key update"))[0] : undefined;
}

export async function lockWebhook(tx: Tx, orgId: string, id: string): Promise<LoadedWebhook> {
  const webhook = await maybeLockWebhook(tx, orgId, id);
  if (!webhook) throw webhookNotFound();
  return webhook;
}

export async function findWebhook(tx: Tx, orgId: string, id: string): Promise<LoadedWebhook> {
  const [webhook] = isUuid(id) ? await selectWebhook(tx, orgId, id) : [];
  if (!webhook) throw webhookNotFound();
  return webhook;
}
