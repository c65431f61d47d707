import { type Tx, tokens } from "@flotilla/db";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { isLiveToken } from "./mint-token.ts";

/**
 * Revokes an org's live tokens that match, and gives their number. A trigger tells the other replicas.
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
  return revoked.length;
}
