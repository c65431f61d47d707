import { inChunks, secrets, type Tx } from "@flotilla/db";
import { limits, type SetSecret } from "@flotilla/protocol";
import { and, eq, isNull, or, type SQL, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { lockWorkspace } from "../workspaces/find-workspace.ts";

export const MODEL_KEY = "MODEL_PROVIDER";

// Secrets become the environment of an agent's process, and these would redirect its code or its traffic.
const STEERS_A_PROCESS =
  /^(?:PATH|LD_.*|DYLD_.*|NODE_OPTIONS|NODE_PATH|NODE_EXTRA_CA_CERTS|PYTHONPATH|PYTHONHOME|PYTHONSTARTUP|BASH_ENV|.*_PROXY|.*_BASE_URL)$/i;

/** A workspace's own secrets, or with null the org's. */
export const secretsOf = (orgId: string, workspaceId: string | null): SQL | undefined =>
  and(eq(secrets.orgId, orgId), workspaceId ? eq(secrets.workspaceId, workspaceId) : isNull(secrets.workspaceId));

export const tooManySecrets = (): AppError =>
  new AppError("invalid_request", `at most ${limits.secretsPerScope} secrets fit here; delete some first`);

/** Encrypts and upserts. The caller holds the locks on the workspaces or org, and keeps each within its limit. */
export const upsertSecrets = (
  ctx: Ctx,
  tx: Tx,
  entries: { workspaceId: string | null; key: string; value: string }[],
): Promise<void> =>
  inChunks(entries, async (chunk) => {
    const rows = await Promise.all(
      chunk.map(async ({ workspaceId, key, value }) => ({
        orgId: ctx.orgId,
        workspaceId,
        key,
        ciphertext: await ctx.app.keyring.seal(value, [ctx.orgId, workspaceId, key]),
        setByAdmin: ctx.isAdmin,
      })),
    );
    await tx
      .insert(secrets)
      .values(rows)
      .onConflictDoUpdate({
        target: [secrets.orgId, secrets.workspaceId, secrets.key],
        set: { ciphertext: sql`excluded.ciphertext`, setByAdmin: ctx.isAdmin, updatedAt: sql`now()` },
      });
  });

/** The caller holds the lock on the workspace or org. */
export async function storeSecrets(
  ctx: Ctx,
  tx: Tx,
  workspaceId: string | null,
  entries: [string, string][],
): Promise<void> {
  if (entries.length === 0) return;
  if (entries.length > limits.secretsPerScope) throw tooManySecrets();
  await upsertSecrets(
    ctx,
    tx,
    entries.map(([key, value]) => ({ workspaceId, key, value })),
  );
  if ((await tx.$count(secrets, secretsOf(ctx.orgId, workspaceId))) > limits.secretsPerScope) throw tooManySecrets();
}

export const setSecret = (ctx: Ctx, workspaceId: string | null, { key, value }: SetSecret): Promise<void> =>
  ctx.audited(async (tx) => {
    await prepareChange(ctx, tx, workspaceId, key);
    await storeSecrets(ctx, tx, workspaceId, [[key, value]]);
  });

export const deleteSecret = (
  ctx: Ctx,
  workspaceId: string | null,
  key: string,
  options = { mustExist: true },
): Promise<void> =>
  ctx.audited(async (tx) => {
    await prepareChange(ctx, tx, workspaceId, key);
    const deleted = await tx
      .delete(secrets)
      .where(and(secretsOf(ctx.orgId, workspaceId), eq(secrets.key, key)))
      .returning({ key: secrets.key });
    if (deleted.length === 0 && options.mustExist) throw new AppError("not_found", "secret not found");
  });

async function prepareChange(ctx: Ctx, tx: Tx, workspaceId: string | null, key: string): Promise<void> {
  await (workspaceId ? lockWorkspace(tx, ctx.orgId, workspaceId) : lockOrg(tx, ctx.orgId));
  ctx.audit.note({ key });
  if (ctx.isAdmin) return;
  if (STEERS_A_PROCESS.test(key))
    throw new AppError("forbidden", `${key} steers a process, so only an admin may change it`);
  const applies = or(secretsOf(ctx.orgId, workspaceId), secretsOf(ctx.orgId, null));
  if ((await tx.$count(secrets, and(applies, eq(secrets.key, key), eq(secrets.setByAdmin, true)))) > 0) {
    throw new AppError("forbidden", `${key} was set by an admin, so only an admin may change it`);
  }
}
