import { orgs, type Tx, tokens, workspaces } from "@flotilla/db";
import {
  type CreateOrgToken,
  isUuid,
  limits,
  type OrgToken,
  type OrgTokenCreated,
  type OrgTokenScope,
} from "@flotilla/protocol";
import { and, desc, eq, isNull, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { anyOf, isLive } from "../workspaces/conditions.ts";
import { isLiveToken, minterOf, mintToken, type TokenRecord } from "./mint-token.ts";
import { revokeTokens } from "./revoke-tokens.ts";

const isOrgToken = isNull(tokens.workspaceId);

const view = (row: TokenRecord): OrgToken => ({
  id: row.id,
  prefix: row.prefix,
  name: row.name ?? undefined,
  org_id: row.orgId,
  scope: row.scope as OrgTokenScope,
  workspace_ids: row.workspaceIds ?? undefined,
  created_by: row.createdBy,
  created_at: row.createdAt.toISOString(),
  last_used_at: row.lastUsedAt?.toISOString(),
  expires_at: row.expiresAt?.toISOString(),
});

export async function listOrgTokens(ctx: Ctx): Promise<OrgToken[]> {
  const live = and(eq(tokens.orgId, ctx.orgId), isOrgToken, isLiveToken);
  const rows = await ctx.inOrg((tx) => tx.select().from(tokens).where(live).orderBy(desc(tokens.createdAt)));
  return rows.map(view);
}

export const createOrgToken = (ctx: Ctx, input: CreateOrgToken): Promise<OrgTokenCreated> =>
  ctx.audited(async (tx) => {
    await lockOrg(tx, ctx.orgId);
    const workspaceIds = await checkWorkspaceIds(tx, ctx.orgId, input);
    await checkHourlyLimit(tx, ctx.orgId);
    const { token, record } = await mintToken(tx, minterOf(ctx.principal), {
      orgId: ctx.orgId,
      scope: input.scope,
      name: input.name,
      workspaceIds,
      expiresInSecs: input.expires_in_secs,
    });
    const { id, prefix, name, scope, expires_at } = view(record);
    ctx.audit.note({ token_id: id, name, scope });
    return {
      id,
      prefix,
      name,
      scope,
      expires_at,
      auth_token: token,
      warning: "Save this token now. It cannot be shown again.",
    };
  });

export async function revokeOrgToken(ctx: Ctx, tokenId: string): Promise<void> {
  await ctx.audited(async (tx) => {
    const revoked = isUuid(tokenId) && (await revokeTokens(tx, ctx.orgId, and(isOrgToken, eq(tokens.id, tokenId))));
    if (!revoked) throw new AppError("not_found", "token not found, or already revoked");
  });
  await ctx.app.revocations.apply(ctx.orgId);
}

async function checkWorkspaceIds(tx: Tx, orgId: string, input: CreateOrgToken): Promise<string[] | null> {
  const ids = [...new Set(input.workspace_ids)];
  if (input.scope !== "caller") {
    if (ids.length === 0) return null;
    throw invalidField("workspace_ids", "only limits a token of scope caller; set scope, or leave it out");
  }
  if (ids.length === 0) throw invalidField("workspace_ids", "must list the agents that a caller token may message");
  const known = await tx.$count(workspaces, and(eq(workspaces.orgId, orgId), anyOf(workspaces.id, ids), isLive()));
  if (known < ids.length) throw invalidField("workspace_ids", "must all be live workspaces of this org");
  return ids;
}

async function checkHourlyLimit(tx: Tx, orgId: string): Promise<void> {
  const recent = await tx
    .select({ freeInSecs: sql<number>`ceil(extract(epoch from ${tokens.createdAt} + interval '1 hour' - now()))::int` })
    .from(tokens)
    .innerJoin(orgs, eq(orgs.id, tokens.orgId))
    // The token that came with the org does not count.
    .where(
      and(
        eq(tokens.orgId, orgId),
        isOrgToken,
        sql`${tokens.createdAt} > greatest(${orgs.createdAt}, now() - interval '1 hour')`,
      ),
    )
    .orderBy(desc(tokens.createdAt));
  const blocking = recent[limits.orgTokensPerHour - 1];
  if (!blocking) return;
  throw new AppError("limit_reached", `an org can make ${limits.orgTokensPerHour} org tokens an hour`, {
    extra: { retry_after: blocking.freeInSecs },
    retryAfterSecs: blocking.freeInSecs,
  });
}
