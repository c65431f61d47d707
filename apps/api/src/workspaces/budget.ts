import { type Tx, workspaces } from "@flotilla/db";
import type { Budget } from "@flotilla/protocol";
import { and, eq } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { workspaceNotFound } from "../errors.ts";
import { ring } from "../events/doorbell.ts";
import { alertLoweredBudgets } from "../org-webhooks/raise-alert.ts";
import { isLive } from "./conditions.ts";
import { lockWorkspace } from "./find-workspace.ts";
import { loadWorkspaces } from "./workspace-view.ts";

async function readBudget(tx: Tx, orgId: string, id: string): Promise<Budget> {
  const [loaded] = await loadWorkspaces(tx, orgId, and(eq(workspaces.id, id), isLive()));
  if (!loaded) throw workspaceNotFound();
  const limit = loaded.row.budgetLimit;
  return {
    budget_limit: limit,
    monthly_spend: loaded.spend,
    budget_remaining: limit === null ? null : limit - loaded.spend,
  };
}

export const getBudget = (ctx: Ctx, id: string): Promise<Budget> => ctx.inOrg((tx) => readBudget(tx, ctx.orgId, id));

export const setBudget = (ctx: Ctx, id: string, budgetLimit: number | null): Promise<Budget> =>
  ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, id);
    await alertLoweredBudgets(tx, ctx.orgId, [{ id, budgetLimit }]);
    await tx.update(workspaces).set({ budgetLimit }).where(eq(workspaces.id, id));
    await ring(tx, [{ kind: "edited", org: ctx.orgId, workspace: id }]);
    ctx.audit.note({ budget_limit: budgetLimit });
    return readBudget(tx, ctx.orgId, id);
  });
