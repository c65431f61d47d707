import { type Tx, workspaces } from "@flotilla/db";
import type { Workspace } from "@flotilla/protocol";
import { and, eq, gt, not } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError, workspaceNotFound } from "../errors.ts";
import type { ListPart } from "../http/json-list.ts";
import { invalidField } from "../http/validate.ts";
import { isEnrolling, isLive } from "./conditions.ts";
import { type Listing, workspaceParts } from "./workspace-parts.ts";
import { type LoadedWorkspace, loadWorkspaces, workspaceView } from "./workspace-view.ts";

/** Removed ones too. A purged one exists only for its own agent, which must still be told to stop. */
export async function loadWorkspace(ctx: Ctx, tx: Tx, id: string): Promise<LoadedWorkspace> {
  const [loaded] = await loadWorkspaces(tx, ctx.orgId, eq(workspaces.id, id));
  if (!loaded || (loaded.row.purgedAt && ctx.principal.role !== "workspace")) throw workspaceNotFound();
  return loaded;
}

export function listWorkspaces(ctx: Ctx, page: { limit?: number; after?: string }): () => Promise<ListPart<Workspace>> {
  async function begin(tx: Tx): Promise<Listing> {
    const [cursor] = page.after ? await loadWorkspaces(tx, ctx.orgId, eq(workspaces.id, page.after)) : [];
    if (page.after && !cursor) throw invalidField("after", "must be the id of a workspace of this org");
    const where = and(
      isLive(),
      cursor && gt(workspaces.seq, cursor.row.seq),
      ctx.isAdmin ? undefined : not(isEnrolling()),
    );
    return { where, limit: page.limit };
  }
  return workspaceParts(ctx, begin, (loaded) => workspaceView(loaded, ctx.isAdmin));
}

export async function getWorkspace(ctx: Ctx, input: { id: string; include_removed: boolean }): Promise<Workspace> {
  const loaded = await ctx.inOrg((tx) => loadWorkspace(ctx, tx, input.id));
  const { id, removedAt } = loaded.row;
  if (removedAt && !(input.include_removed && ctx.isAdmin)) {
    const hint = "An admin removed this workspace. Create a new one, and start the agent with its id and token.";
    throw new AppError("workspace_removed", "workspace removed", {
      extra: { id, removed_at: removedAt.toISOString(), hint },
    });
  }
  return workspaceView(loaded, ctx.isAdmin);
}

export async function getWorkspaceState(ctx: Ctx, id: string) {
  const { status } = (await ctx.inOrg((tx) => loadWorkspace(ctx, tx, id))).row;
  if (status === "removed") return { workspace_id: id, status, deleted: true };
  return { workspace_id: id, status, paused: status === "paused", deleted: false };
}
