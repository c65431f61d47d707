import { type Tx, tokens } from "@flotilla/db";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { ring } from "../events/doorbell.ts";
import { isLiveToken } from "./mint-token.ts";

/**
 * Revokes an org's live tokens that match, tells the other replicas, and gives their number.
 * Call `revocations.apply` after the commit, so that it holds on this replica before the answer goes out.
 */
export async function revokeTokens(
  tx: Tx,
  orgId: string,
  which: SQL | undefined,
  revokedByRemoval = false,
): Promise<number> {
  const revoked = await tx
    .update(tokens)
    .set({ revokedAt: sql`now()`, revokedByRemoval })
    .where(and(eq(tokens.orgId, orgId), isLiveToken, which))
    .returning({ id: tokens.id });
  if (revoked.length > 0) await ring(tx, [{ kind: "credentials", org: orgId }]);
  return revoked.length;
}
