import { type Tx, workspaces } from "@flotilla/db";
import { and, eq } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError, workspaceNotFound } from "../errors.ts";
import { isLive } from "./conditions.ts";
import { mayReach, OUT_OF_REACH } from "./reach.ts";

export type WorkspaceRecord = typeof workspaces.$inferSelect;

const selectLive = (tx: Tx, orgId: string, id: string) =>
  tx
    .select()
    .from(workspaces)
    .where(and(eq(workspaces.orgId, orgId), eq(workspaces.id, id), isLive()));

export async function maybeWorkspace(tx: Tx, orgId: string, id: string): Promise<WorkspaceRecord | undefined> {
  const [row] = await selectLive(tx, orgId, id);
  return row;
}

/** A live workspace of the org, or 404. */
export async function findWorkspace(tx: Tx, orgId: string, id: string): Promise<WorkspaceRecord> {
  const row = await maybeWorkspace(tx, orgId, id);
  if (!row) throw workspaceNotFound();
  return row;
}

/** Like `findWorkspace`, and it cannot be changed or removed until the transaction ends. */
export async function lockWorkspace(tx: Tx, orgId: string, id: string): Promise<WorkspaceRecord> {
  const [row] = await selectLive(tx, orgId, id).for("no key update");
  if (!row) throw workspaceNotFound();
  return row;
}

/** A live workspace that the principal may address: for an agent, one that the hierarchy rule lets it reach. */
export const findReachable = (ctx: Ctx, id: string): Promise<WorkspaceRecord> =>
  ctx.inOrg(async (tx) => {
    const target = await findWorkspace(tx, ctx.orgId, id);
    const { workspaceId } = ctx.principal;
    if (workspaceId && !mayReach(await findWorkspace(tx, ctx.orgId, workspaceId), target))
      throw new AppError("forbidden", OUT_OF_REACH);
    return target;
  });
