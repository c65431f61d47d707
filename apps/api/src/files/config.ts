import { configs, inChunks, type Tx } from "@flotilla/db";
import { formatBytes, limits } from "@flotilla/protocol";
import { eq, sql } from "drizzle-orm";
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

/** A config as it is stored. */
export function configText(config: Json): string {
  const data = stringifyExact(config);
  if (Buffer.byteLength(data) > limits.configBytes)
    throw new AppError("too_large", `a workspace's config can be ${formatBytes(limits.configBytes)}`);
  return data;
}

export const storeConfigs = (tx: Tx, orgId: string, all: { workspaceId: string; data: string }[]): Promise<void> =>
  inChunks(all, (chunk) =>
    tx
      .insert(configs)
      .values(chunk.map((config) => ({ ...config, orgId })))
      .onConflictDoUpdate({ target: configs.workspaceId, set: { data: sql`excluded.data` } }),
  );

/** Each top-level key of the patch replaces that key whole. */
export const patchConfig = (ctx: Ctx, workspaceId: string, patch: Json): Promise<void> =>
  ctx.audited(async (tx) => {
    if (!ctx.isAdmin) throw new AppError("forbidden", "its config confines an agent, so only an admin may change it");
    await lockWorkspace(tx, ctx.orgId, workspaceId);
    const data = configText({ ...(await storedConfig(tx, workspaceId)), ...patch });
    await storeConfigs(tx, ctx.orgId, [{ workspaceId, data }]);
    ctx.audit.note({ keys: Object.keys(patch) });
  });
