import { type Tx, workspaces } from "@flotilla/db";
import { and, eq } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { anyOf } from "./conditions.ts";
import { findWorkspace } from "./find-workspace.ts";
import { idsOf, lockLiveSubtree } from "./hierarchy.ts";

/** Pauses a workspace and all below it, and gives how many that changed. */
export const pauseWorkspace = (ctx: Ctx, id: string): Promise<number> =>
  ctx.audited(async (tx) => {
    const { root, live } = await lockLiveSubtree(tx, ctx.orgId, id);
    if (root.status === "paused") throw new AppError("workspace_not_found", "workspace not found or already paused");
    const running = live.filter((member) => member.status !== "paused");
    await tx
      .update(workspaces)
      .set({ status: "paused" })
      .where(anyOf(workspaces.id, idsOf(running)));
    await emit(
      tx,
      ctx.orgId,
      running.map(({ id, name }) => ({ workspaceId: id, type: "WORKSPACE_PAUSED", payload: { name } })),
    );
    return running.length;
  });

export const resumeWorkspace = (ctx: Ctx, id: string): Promise<number> =>
  ctx.audited(async (tx) => {
    const { root, live } = await lockLiveSubtree(tx, ctx.orgId, id);
    if (root.status !== "paused") throw new AppError("workspace_not_found", "workspace not found or not paused");
    await refuseUnderPausedAncestor(tx, root.ancestors);
    const paused = live.filter((member) => member.status === "paused");
    await tx
      .update(workspaces)
      .set({ status: "provisioning" })
      .where(anyOf(workspaces.id, idsOf(paused)));
    await emit(
      tx,
      ctx.orgId,
      paused.map(({ id, name, tier, runtime }) => ({
        workspaceId: id,
        type: "WORKSPACE_PROVISIONING",
        payload: { name, tier, runtime },
      })),
    );
    return paused.length;
  });

export const restartWorkspace = (ctx: Ctx, id: string) =>
  ctx.inOrg(async (tx) => {
    const workspace = await findWorkspace(tx, ctx.orgId, id);
    await refuseUnderPausedAncestor(tx, workspace.ancestors);
    if (workspace.runtime !== "external") {
      throw new AppError(
        "agent_unavailable",
        "no provisioner is available to restart this workspace; restart its agent where it runs",
      );
    }
    const message = "This agent runs elsewhere, so restart it there. Its tokens are unchanged.";
    return { status: "noop", runtime: "external", message } as const;
  });

async function refuseUnderPausedAncestor(tx: Tx, ancestors: string[]): Promise<void> {
  const [paused] = await tx
    .select({ name: workspaces.name })
    .from(workspaces)
    .where(and(anyOf(workspaces.id, ancestors), eq(workspaces.status, "paused")));
  if (paused) throw new AppError("conflict", `its ancestor "${paused.name}" is paused; resume that first`);
}
