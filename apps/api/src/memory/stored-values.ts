import { storedValues, type Tx } from "@flotilla/db";
import { formatBytes, limits, type SetValue, type StoredValue } from "@flotilla/protocol";
import { and, eq, ne, type SQL, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { parseStored, stringifyExact } from "../json/exact-json.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";

const liveValues = (workspaceId: string, key?: string): SQL | undefined =>
  and(
    eq(storedValues.workspaceId, workspaceId),
    sql`coalesce(${storedValues.expiresAt} > now(), true)`,
    key === undefined ? undefined : eq(storedValues.key, key),
  );

/** All of a workspace's entries by key, or the one that `key` names. */
export const readValues = (ctx: Ctx, workspaceId: string, key?: string): Promise<StoredValue[]> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    const rows = await tx
      .select()
      .from(storedValues)
      .where(liveValues(workspaceId, key))
      .orderBy(sql`${storedValues.key} collate "C"`);
    return rows.map((row) => ({
      key: row.key,
      value: parseStored(row.value),
      version: row.version,
      expires_at: row.expiresAt?.toISOString(),
      updated_at: row.updatedAt.toISOString(),
    }));
  });

async function checkRoom(tx: Tx, workspaceId: string, key: string, value: string): Promise<void> {
  const [others] = await tx
    .select({
      count: sql<number>`count(*)::int`,
      bytes: sql<number>`coalesce(sum(octet_length(${storedValues.value})), 0)::int`,
    })
    .from(storedValues)
    .where(and(liveValues(workspaceId), ne(storedValues.key, key)));
  if (
    (others?.count ?? 0) < limits.valuesPerWorkspace &&
    (others?.bytes ?? 0) + Buffer.byteLength(value) <= limits.valuesTotalBytes
  )
    return;
  throw new AppError(
    "limit_reached",
    `a workspace can keep ${limits.valuesPerWorkspace} entries, of ${formatBytes(limits.valuesTotalBytes)} in all; delete some first`,
  );
}

/** Gives the new version. An expired entry counts as missing. */
export const setValue = (
  ctx: Ctx,
  workspaceId: string,
  { key, ttl_seconds: ttl, if_match_version: expected, ...input }: SetValue,
): Promise<number> =>
  ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, workspaceId);
    const [current] = await tx
      .select({ version: storedValues.version })
      .from(storedValues)
      .where(liveValues(workspaceId, key));
    if (typeof expected === "number" && expected !== (current?.version ?? 0)) {
      throw new AppError("conflict", "if_match_version is not the entry's version; read it again", {
        extra: { expected_version: expected, current_version: current?.version ?? null },
      });
    }
    const value = stringifyExact(input.value ?? null);
    await checkRoom(tx, workspaceId, key, value);
    const next = {
      value,
      version: (current?.version ?? 0) + 1,
      expiresAt: ttl ? sql`now() + make_interval(secs => ${ttl})` : null,
      updatedAt: sql`now()`,
    };
    await tx
      .insert(storedValues)
      .values({ orgId: ctx.orgId, workspaceId, key, ...next })
      // A new id, so that a sweep which found the expired entry does not delete this one.
      .onConflictDoUpdate({
        target: [storedValues.workspaceId, storedValues.key],
        set: { ...next, id: sql`gen_random_uuid()` },
      });
    ctx.audit.note({ key });
    return next.version;
  });

export const deleteValue = (ctx: Ctx, workspaceId: string, key: string): Promise<void> =>
  ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, workspaceId);
    await tx.delete(storedValues).where(and(eq(storedValues.workspaceId, workspaceId), eq(storedValues.key, key)));
  });
