import { secrets, type Tx } from "@flotilla/db";
import type { SecretInfo } from "@flotilla/protocol";
import { and, eq, or, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";
import { MODEL_KEY, secretsOf } from "./write-secrets.ts";

type SecretRecord = typeof secrets.$inferSelect;

const scopeOf = (row: SecretRecord): SecretInfo["scope"] => (row.workspaceId ? "workspace" : "global");

/** A workspace's own secrets by key, then the org's that it does not override. With null, only the org's. */
async function effectiveSecrets(tx: Tx, orgId: string, workspaceId: string | null): Promise<SecretRecord[]> {
  if (workspaceId) await findWorkspace(tx, orgId, workspaceId);
  const rows = await tx
    .select()
    .from(secrets)
    .where(or(secretsOf(orgId, workspaceId), secretsOf(orgId, null)))
    .orderBy(sql`${secrets.workspaceId} nulls last`, sql`${secrets.key} collate "C"`);
  const own = new Set(rows.filter((row) => row.workspaceId).map((row) => row.key));
  return rows.filter((row) => row.workspaceId || !own.has(row.key));
}

/** All of the values or none: an agent that starts with half of its secrets fails in confusing ways. */
async function decrypt(ctx: Ctx, rows: SecretRecord[]): Promise<Record<string, string>> {
  const values = await Promise.all(
    rows.map((row) => ctx.app.keyring.open(row.ciphertext, [row.orgId, row.workspaceId, row.key])),
  );
  const failed = rows.filter((_, index) => values[index] === null).map((row) => `${scopeOf(row)}:${row.key}`);
  if (failed.length > 0) {
    throw new AppError(
      "secret_unreadable",
      "some secrets cannot be decrypted; restore their key to SECRETS_ENCRYPTION_KEY, or set them again",
      {
        extra: { failed_keys: failed },
      },
    );
  }
  return Object.fromEntries(rows.map((row, index) => [row.key, values[index] as string]));
}

export async function listSecrets(ctx: Ctx, workspaceId: string | null): Promise<SecretInfo[]> {
  const rows = await ctx.inOrg((tx) => effectiveSecrets(tx, ctx.orgId, workspaceId));
  return rows.map((row) => ({
    key: row.key,
    has_value: true,
    scope: scopeOf(row),
    created_at: row.createdAt.toISOString(),
    updated_at: row.updatedAt.toISOString(),
  }));
}

export const readSecretValues = (ctx: Ctx, workspaceId: string): Promise<Record<string, string>> =>
  ctx.audited(async (tx) => {
    const values = await decrypt(ctx, await effectiveSecrets(tx, ctx.orgId, workspaceId));
    ctx.audit.require();
    ctx.audit.note({ keys: Object.keys(values) });
    return values;
  });

export const readModel = (ctx: Ctx, workspaceId: string) =>
  ctx.audited(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    const rows = await tx
      .select()
      .from(secrets)
      .where(and(secretsOf(ctx.orgId, workspaceId), eq(secrets.key, MODEL_KEY)));
    const model = (await decrypt(ctx, rows))[MODEL_KEY];
    if (model === undefined) return { model: "", source: "default" as const };
    ctx.audit.require();
    ctx.audit.note({ keys: [MODEL_KEY] });
    return { model, source: "workspace_secrets" as const };
  });
