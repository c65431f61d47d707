import { type Tx, toolPolicies } from "@flotilla/db";
import type { ToolPolicy } from "@flotilla/protocol";
import { and, eq, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { bellSql, ring } from "../events/doorbell.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";

export const readPolicy = (ctx: Ctx, workspaceId: string): Promise<ToolPolicy> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    const [policy] = await tx
      .select({ rules: toolPolicies.rules })
      .from(toolPolicies)
      .where(and(eq(toolPolicies.orgId, ctx.orgId), eq(toolPolicies.workspaceId, workspaceId)));
    return policy ?? { rules: [] };
  });

export async function writePolicy(ctx: Ctx, workspaceId: string, { rules }: ToolPolicy): Promise<ToolPolicy> {
  await ctx.audited(async (tx) => {
    const { orgId } = ctx;
    await lockWorkspace(tx, orgId, workspaceId);
    await tx
      .insert(toolPolicies)
      .values({ orgId, workspaceId, rules })
      .onConflictDoUpdate({ target: [toolPolicies.orgId, toolPolicies.workspaceId], set: { rules } });
    await ring(tx, [{ kind: "tools", org: orgId, workspace: workspaceId }]);
    ctx.audit.note({ rules });
  });
  ctx.app.gateway.permits.forget();
  return { rules };
}

/** Sends `TOOLS_CHANGED` to each workspace of the org that has any rule. */
export async function announceTools(tx: Tx, orgId: string): Promise<void> {
  await tx.execute(sql`
    select count(${sql.raw(bellSql("tools", { org: "p.org_id", workspace: "p.workspace_id" }))}::text)
    from tool_policies p where p.org_id = ${orgId} and json_array_length(p.rules) > 0`);
}
