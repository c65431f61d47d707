import { type Tx, tokens, workspaces } from "@flotilla/db";
import { isUuid, limits, type WorkspaceToken } from "@flotilla/protocol";
import { and, desc, eq, type SQL } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";
import { isLiveToken, minterOf, mintToken } from "./mint-token.ts";
import { revokeTokens } from "./revoke-tokens.ts";

const liveTokensOf = (orgId: string, workspaceId: string): SQL | undefined =>
  and(eq(tokens.orgId, orgId), eq(tokens.workspaceId, workspaceId), isLiveToken);

export const countLiveTokens = async (tx: Tx, orgId: string, workspaceId: string): Promise<number> =>
  tx.$count(tokens, liveTokensOf(orgId, workspaceId));

export const listWorkspaceTokens = (
  ctx: Ctx,
  input: { id: string; limit: number; offset?: number },
): Promise<WorkspaceToken[]> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, input.id);
    const rows = await tx
      .select()
      .from(tokens)
      .where(liveTokensOf(ctx.orgId, input.id))
      .orderBy(desc(tokens.createdAt), desc(tokens.id))
      .limit(input.limit)
      .offset(input.offset ?? 0);
    return rows.map((row) => ({
      id: row.id,
      prefix: row.prefix,
      created_at: row.createdAt.toISOString(),
      last_used_at: row.lastUsedAt?.toISOString() ?? null,
      expires_at: row.expiresAt?.toISOString(),
    }));
  });

export const createWorkspaceToken = (ctx: Ctx, input: { id: string; expires_in_secs?: number | null }) =>
  ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, input.id);
    if ((await countLiveTokens(tx, ctx.orgId, input.id)) >= limits.liveTokensPerWorkspace) {
      throw new AppError(
        "limit_reached",
        `a workspace can have ${limits.liveTokensPerWorkspace} live tokens; revoke one first`,
      );
    }
    await tx.update(workspaces).set({ enrollmentOpenUntil: null }).where(eq(workspaces.id, input.id));
    const { token, record } = await mintToken(tx, minterOf(ctx.principal), {
      orgId: ctx.orgId,
      scope: "workspace",
      workspaceId: input.id,
      expiresInSecs: input.expires_in_secs,
    });
    ctx.audit.note({ token_id: record.id });
    return {
      auth_token: token,
      workspace_id: input.id,
      message: "Save this token now. It cannot be shown again.",
      expires_at: record.expiresAt?.toISOString(),
    };
  });

/** Revokes one token of a workspace, or all of them. */
export async function revokeWorkspaceTokens(ctx: Ctx, input: { id: string; tokenId?: string }): Promise<number> {
  const { id, tokenId } = input;
  const notFound = new AppError("not_found", "token not found, or already revoked");
  if (tokenId !== undefined && !isUuid(tokenId)) throw notFound;
  const count = await ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, id);
    const revoked = await revokeTokens(
      tx,
      ctx.orgId,
      and(eq(tokens.workspaceId, id), tokenId ? eq(tokens.id, tokenId) : undefined),
    );
    if (tokenId && revoked === 0) throw notFound;
    // After a revocation only an admin may hand out a token, so the anonymous way in closes too.
    await tx.update(workspaces).set({ enrollmentOpenUntil: null }).where(eq(workspaces.id, id));
    return revoked;
  });
  await ctx.app.revocations.apply(ctx.orgId);
  return count;
}
