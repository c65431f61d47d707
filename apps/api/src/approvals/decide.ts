import { approvals, type Tx } from "@flotilla/db";
import { type DecideApproval, isUuid } from "@flotilla/protocol";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { drainByOrg } from "../background/drain-by-org.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { emit } from "../events/emit.ts";
import type { Services } from "../services.ts";
import { anyOf } from "../workspaces/conditions.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";

export const isPending: SQL = sql`${approvals.status} = 'pending'`;

/** Decides those that match and are still pending, so each is decided once. Gives their number. */
export async function decideWhere(
  tx: Tx,
  orgId: string,
  which: SQL | undefined,
  decision: DecideApproval["decision"],
  decidedBy: string,
): Promise<number> {
  const decided = await tx
    .update(approvals)
    .set({ status: decision, decidedBy, decidedAt: sql`now()` })
    .where(and(eq(approvals.orgId, orgId), isPending, which))
    .returning({ id: approvals.id, workspaceId: approvals.workspaceId });
  const type = decision === "approved" ? "APPROVAL_APPROVED" : "APPROVAL_DENIED";
  await emit(
    tx,
    orgId,
    decided.map(({ id, workspaceId }) => ({
      workspaceId,
      type,
      payload: { approval_id: id, decision, decided_by: decidedBy },
    })),
  );
  return decided.length;
}

export const decideApproval = (
  ctx: Ctx,
  workspaceId: string,
  id: string,
  { decision, decided_by = "human" }: DecideApproval,
): Promise<void> =>
  ctx.audited(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    const named = and(eq(approvals.workspaceId, workspaceId), eq(approvals.id, id));
    if (!isUuid(id) || (await decideWhere(tx, ctx.orgId, named, decision, decided_by)) === 0) {
      throw new AppError("not_found", "approval not found, or decided already");
    }
    ctx.audit.note({ approval_id: id, decision });
  });

/** Silence is a no. */
export function expireApprovals({ db, config }: Services): Promise<void> {
  const overdue = and(
    isPending,
    sql`${approvals.createdAt} < now() - make_interval(secs => ${config.approvalExpirySecs})`,
  );
  return drainByOrg(db, approvals, overdue, (tx, orgId, ids) =>
    decideWhere(tx, orgId, anyOf(approvals.id, ids), "denied", "auto-expired"),
  );
}
