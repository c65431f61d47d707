import { randomUUID } from "node:crypto";
import { type Database, feeds, orgs, type Tx, workspaces } from "@flotilla/db";
import { isUuid, type Org, type OrgCreated } from "@flotilla/protocol";
import { asc, eq, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { ring } from "../events/doorbell.ts";
import { minterOf, mintToken } from "../tokens/mint-token.ts";
import { lockOrg } from "./lock-org.ts";

/** The id of the operator's own org, which the first start creates. */
export async function ensureDefaultOrg(db: Database): Promise<string> {
  const [existing] = await db.asSystem((tx) => tx.select().from(orgs).where(eq(orgs.isDefault, true)));
  if (existing) return existing.id;
  const id = randomUUID();
  await db.inOrg(id, (tx) => tx.insert(orgs).values({ id, name: "Default", isDefault: true }).onConflictDoNothing());
  return ensureDefaultOrg(db);
}

export async function listOrgs(ctx: Ctx): Promise<Org[]> {
  const rows = await ctx.app.db.asSystem((tx) => tx.select().from(orgs).orderBy(asc(orgs.createdAt)));
  return rows.map((row) => ({
    id: row.id,
    name: row.name,
    is_default: row.isDefault,
    created_at: row.createdAt.toISOString(),
  }));
}

export function createOrg(ctx: Ctx, { name }: { name: string }): Promise<OrgCreated> {
  const id = randomUUID();
  ctx.audit.note({ org_id: id, name });
  return ctx.app.db.inOrg(id, async (tx) => {
    await tx.insert(orgs).values({ id, name });
    const { token } = await mintToken(tx, minterOf(ctx.principal), {
      orgId: id,
      scope: "admin",
      name: "First admin token",
    });
    return { id, name, admin_token: token };
  });
}

/**
 * Takes the locks that writers take, in their order. One that holds a workspace or a feed still needs the org's row
 * for a foreign key, so deleting that row first would deadlock with it, again at each try while the org is busy.
 */
async function awaitWriters(tx: Tx, orgId: string): Promise<void> {
  for (const [table, key] of [
    [workspaces, workspaces.id],
    [feeds, feeds.workspaceId],
  ] as const) {
    await tx.execute(
      sql`select count(*) from (select from ${table} where ${table.orgId} = ${orgId} order by ${key} for no key update) held`,
    );
  }
}

/** Erases an org with all that it holds. */
export async function deleteOrg(ctx: Ctx, id: string): Promise<void> {
  if (!isUuid(id)) throw new AppError("invalid_request", "invalid org ID");
  const name = await ctx.app.db.inOrg(id, async (tx) => {
    const org = await lockOrg(tx, id);
    if (org.isDefault) throw new AppError("conflict", "the default org cannot be deleted");
    await awaitWriters(tx, id);
    await tx.delete(orgs).where(eq(orgs.id, id));
    await ring(tx, [{ kind: "credentials", org: id }]);
    return org.name;
  });
  ctx.audit.note({ org_id: id, name });
  await ctx.app.revocations.apply(id);
}
