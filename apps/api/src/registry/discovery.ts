import { type Tx, workspaces } from "@flotilla/db";
import { type Discovered, isUuid, type Peer } from "@flotilla/protocol";
import { and, eq, isNull, ne, not, or, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError, workspaceNotFound } from "../errors.ts";
import type { ListPart } from "../http/json-list.ts";
import { isEnrolling, isLive } from "../workspaces/conditions.ts";
import { findWorkspace, maybeWorkspace } from "../workspaces/find-workspace.ts";
import { mayReach, OUT_OF_REACH } from "../workspaces/reach.ts";
import { type Listing, workspaceParts } from "../workspaces/workspace-parts.ts";
import { type LoadedWorkspace, loadWorkspaces, peerView } from "../workspaces/workspace-view.ts";

export const discover = (ctx: Ctx, input: { callerId: string; targetId: string }): Promise<Discovered> =>
  ctx.inOrg(async (tx) => {
    const [target] = await loadWorkspaces(tx, ctx.orgId, and(eq(workspaces.id, input.targetId), isLive()));
    if (!target || (target.enrolling && !ctx.isAdmin)) throw workspaceNotFound();
    const caller = await maybeWorkspace(tx, ctx.orgId, input.callerId);
    if (!caller || !mayReach(caller, target.row)) throw new AppError("forbidden", OUT_OF_REACH);
    // No `status`: some clients refuse to send to a peer that reads as offline, although its inbox would take it.
    const { id, name, role, url, agent_card } = peerView(target, ctx.isAdmin, ctx.app.publicUrl);
    return { id, name, role, url, agent_card };
  });

/** Siblings, then children, then the parent. */
export function listPeers(ctx: Ctx, { id, q = "" }: { id: string; q?: string }): () => Promise<ListPart<Peer>> {
  async function begin(tx: Tx): Promise<Listing> {
    const { parentId } = await findWorkspace(tx, ctx.orgId, id);
    const isSibling = parentId ? eq(workspaces.parentId, parentId) : isNull(workspaces.parentId);
    const isChild = eq(workspaces.parentId, id);
    const related = or(isSibling, isChild, parentId ? eq(workspaces.id, parentId) : undefined);
    return {
      where: and(related, ne(workspaces.id, id), isLive(), ctx.isAdmin ? undefined : not(isEnrolling())),
      rank: sql<number>`case when ${isSibling} then 0 when ${isChild} then 1 else 2 end`,
    };
  }
  const needle = q.trim().toLowerCase();
  const matches = ({ row }: LoadedWorkspace): boolean =>
    [row.name, row.role ?? ""].some((text) => text.toLowerCase().includes(needle));
  return workspaceParts(ctx, begin, (peer) =>
    matches(peer) ? peerView(peer, ctx.isAdmin, ctx.app.publicUrl) : undefined,
  );
}

export const checkAccess = (ctx: Ctx, input: { caller_id: string; target_id: string }): Promise<boolean> =>
  ctx.inOrg(async (tx) => {
    const caller = isUuid(input.caller_id) && (await maybeWorkspace(tx, ctx.orgId, input.caller_id));
    const target = isUuid(input.target_id) && (await maybeWorkspace(tx, ctx.orgId, input.target_id));
    return Boolean(caller && target && mayReach(caller, target));
  });
