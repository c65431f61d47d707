import { type Tx, uploads } from "@flotilla/db";
import { formatBytes, limits } from "@flotilla/protocol";
import { and, count, eq, lt, type SQL, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";

export const uploadsOf = (orgId: string, workspaceId: string): SQL | undefined =>
  and(eq(uploads.orgId, orgId), eq(uploads.workspaceId, workspaceId));

/** Refuses when a workspace's uploads, with those that are still to come, pass its limits. Nothing is ever dropped for room. */
export async function checkUploadRoom(tx: Tx, where: SQL | undefined, coming = { files: 0, bytes: 0 }): Promise<void> {
  const [stored = { files: 0, bytes: 0 }] = await tx
    .select({ files: count(), bytes: sql`coalesce(sum(octet_length(${uploads.content})), 0)`.mapWith(Number) })
    .from(uploads)
    .where(where);
  const full = (limit: string): AppError =>
    new AppError(
      "limit_reached",
      `a workspace can have ${limit}; delete old ones with DELETE …/chat/uploads?before_ts=`,
    );
  if (stored.files + coming.files > limits.uploadsPerWorkspace) throw full(`${limits.uploadsPerWorkspace} uploads`);
  if (stored.bytes + coming.bytes > limits.uploadsTotalBytes)
    throw full(`${formatBytes(limits.uploadsTotalBytes)} of uploads`);
}

export const deleteUploads = (ctx: Ctx, workspaceId: string, before: Date): Promise<number> =>
  ctx.audited(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    const { count: deleted } = await tx
      .delete(uploads)
      .where(and(uploadsOf(ctx.orgId, workspaceId), lt(uploads.createdAt, before)));
    ctx.audit.note({ before: before.toISOString(), deleted });
    return deleted;
  });
