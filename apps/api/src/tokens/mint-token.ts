import { type Tx, tokens } from "@flotilla/db";
import { type SQL, sql } from "drizzle-orm";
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
}

export const minterOf = (principal: Principal): Minter => ({
  createdBy: principal.via === "session" ? "session" : actorName(principal),
  expiresAt: principal.expiresAt,
});

/** Makes a token that never outlives the credential that asked for it. */
export async function mintToken(
  tx: Tx,
  minter: Minter,
  { expiresInSecs, ...fields }: NewToken,
): Promise<{ token: string; record: TokenRecord }> {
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
