import { pingBudgets, type Tx } from "@flotilla/db";
import type { PingBudget, UpdatePingBudget } from "@flotilla/protocol";
import { and, eq, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";
import { spentSql } from "./bucket.ts";

const DEFAULT: PingBudget = { enabled: false, capacity: 5, refill_secs: 90 * 60, available: 5, next_refill_at: null };

const spentNow = sql.raw(spentSql("ping_budgets", "clock_timestamp()"));

async function readPingBudget(tx: Tx, orgId: string, id: string): Promise<PingBudget> {
  const [found] = await tx
    .select({ row: pingBudgets, spent: sql<number>`ceil(${spentNow})::integer` })
    .from(pingBudgets)
    .where(and(eq(pingBudgets.orgId, orgId), eq(pingBudgets.workspaceId, id)));
  if (!found) return DEFAULT;
  const { row, spent } = found;
  const nextRefill = new Date(row.fullAt.getTime() - (spent - 1) * row.refillSecs * 1000);
  return {
    enabled: row.enabled,
    capacity: row.capacity,
    refill_secs: row.refillSecs,
    available: row.capacity - spent,
    next_refill_at: spent > 0 ? nextRefill.toISOString() : null,
  };
}

export const getPingBudget = (ctx: Ctx, id: string): Promise<PingBudget> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, id);
    return readPingBudget(tx, ctx.orgId, id);
  });

/** What has been spent stays spent under new figures. Turning the budget off forgets it. */
export const setPingBudget = (ctx: Ctx, id: string, change: UpdatePingBudget): Promise<PingBudget> =>
  ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, id);
    const before = await readPingBudget(tx, ctx.orgId, id);
    const { enabled = before.enabled, capacity = before.capacity, refill_secs = before.refill_secs } = change;
    const settings = { enabled, capacity, refillSecs: refill_secs };
    const stillSpent = sql`least(${spentNow}, ${enabled ? capacity : 0}::integer)`;
    await tx
      .insert(pingBudgets)
      .values({ orgId: ctx.orgId, workspaceId: id, ...settings, fullAt: sql`now()` })
      .onConflictDoUpdate({
        target: [pingBudgets.orgId, pingBudgets.workspaceId],
        set: {
          ...settings,
          fullAt: sql`statement_timestamp() + make_interval(secs => ${stillSpent} * ${refill_secs}::integer)`,
        },
      });
    ctx.audit.note({ enabled, capacity, refill_secs });
    return readPingBudget(tx, ctx.orgId, id);
  });
