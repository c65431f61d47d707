import { configs, type Tx } from "@flotilla/db";
import { formatBytes, limits } from "@flotilla/protocol";
import { eq } from "drizzle-orm";
import type { Json } from "../a2a/model.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { parseStored, stringifyExact } from "../json/exact-json.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";

async function storedConfig(tx: Tx, workspaceId: string): Promise<Json> {
  const [row] = await tx.select().from(configs).where(eq(configs.workspaceId, workspaceId));
  return row ? (parseStored(row.data) as Json) : {};
}

export const readConfig = (ctx: Ctx, workspaceId: string): Promise<Json> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    return storedConfig(tx, workspaceId);
  });

/** Each top-level key of the patch replaces that key whole. */
export const patchConfig = (ctx: Ctx, workspaceId: string, patch: Json): Promise<void> =>
  ctx.audited(async (tx) => {
    if (!ctx.isAdmin) throw new AppError("forbidden", "its config confines an agent, so only an admin may change it");
    await lockWorkspace(tx, ctx.orgId, workspaceId);
    const data = stringifyExact({ ...(await storedConfig(tx, workspaceId)), ...patch });
    if (Buffer.byteLength(data) > limits.configBytes) {
      throw new AppError("too_large", `a workspace's config can be ${formatBytes(limits.configBytes)}`);
    }
    await tx
      .insert(configs)
      .values({ orgId: ctx.orgId, workspaceId, data })
      .onConflictDoUpdate({ target: configs.workspaceId, set: { data } });
    ctx.audit.note({ keys: Object.keys(patch) });
  });
