import { type Tx, tokens } from "@flotilla/db";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { invalidCredential } from "../auth/access.ts";
import { actorName, hashToken, type Principal, randomToken } from "../auth/principal.ts";

export type TokenRecord = typeof tokens.$inferSelect;

interface NewToken
  extends Pick<typeof tokens.$inferInsert, "orgId" | "scope" | "workspaceId" | "workspaceIds" | "name"> {
  expiresInSecs?: number | null;
}

export const isLiveToken: SQL = sql`(${tokens.revokedAt} is null and (${tokens.expiresAt} is null or ${tokens.expiresAt} > now()))`;

export interface Minter {
  createdBy: string;
  expiresAt: number | null;
  /** The stored token that asks. The operator and an enrolling agent have none. */
  tokenId?: string;
}

export const minterOf = (principal: Principal): Minter => ({
  createdBy: principal.via === "session" ? "session" : actorName(principal),
  expiresAt: principal.expiresAt,
  tokenId: principal.token?.id,
});

/** Otherwise a token could escape its revocation by minting another while that commits. */
async function holdLiveToken(tx: Tx, id: string, minted: NewToken["scope"]): Promise<void> {
  const live = and(eq(tokens.id, id), isLiveToken);
  const [held] = await tx.select({ id: tokens.id }).from(tokens).where(live).for("share");
  if (!held) throw invalidCredential(minted === "workspace" ? "own" : "admin");
}

/** Makes a token that never outlives the credential that asked for it. */
export async function mintToken(
  tx: Tx,
  minter: Minter,
  { expiresInSecs, ...fields }: NewToken,
): Promise<{ token: string; record: TokenRecord }> {
  if (minter.tokenId) await holdLiveToken(tx, minter.tokenId, fields.scope);
  const token = randomToken();
  const end = Math.min(expiresInSecs ? Date.now() + expiresInSecs * 1000 : Infinity, minter.expiresAt ?? Infinity);
  const [record] = await tx
    .insert(tokens)
    .values({
      ...fields,
      hash: hashToken(token),
      prefix: token.slice(0, 8),
      createdBy: minter.createdBy,
      expiresAt: end === Infinity ? null : new Date(end),
    })
    .returning();
  return { token, record: record as TokenRecord };
}
