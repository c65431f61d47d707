import { approvals, type Tx, workspaces } from "@flotilla/db";
import {
  type Approval,
  type ApprovalStatus,
  cleanJsonText,
  formatBytes,
  isUuid,
  limits,
  type PendingApproval,
  type RequestApproval,
} from "@flotilla/protocol";
import { and, desc, eq, not } from "drizzle-orm";
import type { Json } from "../a2a/model.ts";
import { invalidCredential } from "../auth/access.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { emit, type NewEvent } from "../events/emit.ts";
import type { Http } from "../http/route.ts";
import { invalidField } from "../http/validate.ts";
import { parseStored, stringifyExact } from "../json/exact-json.ts";
import { outlast } from "../tasks/follow-task.ts";
import { isEnrolling } from "../workspaces/conditions.ts";
import { findWorkspace, lockWorkspace, type WorkspaceRecord } from "../workspaces/find-workspace.ts";
import { isPending } from "./decide.ts";

const view = (row: typeof approvals.$inferSelect): Approval => ({
  id: row.id,
  task_id: row.taskId,
  action: row.action,
  reason: row.reason,
  status: row.status,
  decided_by: row.decidedBy,
  decided_at: row.decidedAt?.toISOString() ?? null,
  created_at: row.createdAt.toISOString(),
  context: row.context === null ? undefined : (parseStored(row.context) as Json),
  tool: row.tool ?? undefined,
});

/** The first request with this key. It must ask the same, or a yes to one thing could pass for a yes to another. */
async function findRepeated(tx: Tx, workspaceId: string, input: RequestApproval, context: string | null) {
  if (!input.idempotency_key) return undefined;
  const [first] = await tx
    .select()
    .from(approvals)
    .where(and(eq(approvals.workspaceId, workspaceId), eq(approvals.idempotencyKey, input.idempotency_key)));
  if (first && (first.action !== input.action || first.context !== context))
    throw new AppError("conflict", "that idempotency_key was used for another action or context");
  return first;
}

type NewApproval = Omit<typeof approvals.$inferInsert, "orgId" | "workspaceId" | "status">;

/** Asks on behalf of a workspace that the caller has locked, and gives the approval's id. */
export async function raiseApproval(tx: Tx, workspace: WorkspaceRecord, request: NewApproval): Promise<string> {
  const { id: workspaceId, orgId, parentId, enrollmentOpenUntil } = workspace;
  if (
    (await tx.$count(approvals, and(eq(approvals.workspaceId, workspaceId), isPending))) >=
    limits.pendingApprovalsPerWorkspace
  ) {
    throw new AppError(
      "limit_reached",
      `a workspace can have ${limits.pendingApprovalsPerWorkspace} approvals pending; wait for some to be decided`,
    );
  }
  const [{ id } = { id: "" }] = await tx
    .insert(approvals)
    .values({ ...request, orgId, workspaceId, status: "pending" })
    .returning({ id: approvals.id });

  const asked = { approval_id: id, action: request.action, reason: request.reason ?? "" };
  const events: NewEvent[] = [
    { workspaceId, type: "APPROVAL_REQUESTED", payload: { ...asked, task_id: request.taskId ?? "" } },
  ];
  // The parent is an agent, and the id of a workspace that is open for enrolment is kept from agents.
  if (parentId && !(enrollmentOpenUntil && enrollmentOpenUntil > new Date())) {
    events.push({
      workspaceId: parentId,
      type: "APPROVAL_ESCALATED",
      payload: { ...asked, from_workspace_id: workspaceId },
    });
  }
  await emit(tx, orgId, events);
  return id;
}

export const requestApproval = (
  ctx: Ctx,
  workspaceId: string,
  input: RequestApproval,
): Promise<{ approval_id: string; status: ApprovalStatus }> =>
  ctx.audited(async (tx) => {
    const context = input.context ? cleanJsonText(stringifyExact(input.context)) : null;
    if (context && Buffer.byteLength(context) > limits.approvalContextBytes) {
      throw invalidField("context", `must be at most ${formatBytes(limits.approvalContextBytes)}`);
    }
    const workspace = await lockWorkspace(tx, ctx.orgId, workspaceId);
    const first = await findRepeated(tx, workspaceId, input, context);
    if (first) return { approval_id: first.id, status: first.status };
    const { reason, idempotency_key: idempotencyKey, task_id: taskId } = input;
    const id = await raiseApproval(tx, workspace, { action: input.action, reason, idempotencyKey, taskId, context });
    ctx.audit.note({ approval_id: id });
    return { approval_id: id, status: "pending" };
  });

export const listApprovals = (
  ctx: Ctx,
  workspaceId: string,
  which: { id?: string; limit: number },
): Promise<Approval[]> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    const own = and(eq(approvals.workspaceId, workspaceId), which.id ? eq(approvals.id, which.id) : undefined);
    return (await tx.select().from(approvals).where(own).orderBy(desc(approvals.seq)).limit(which.limit)).map(view);
  });

export async function listPending(ctx: Ctx, limit: number): Promise<PendingApproval[]> {
  const rows = await ctx.inOrg((tx) =>
    tx
      .select({ row: approvals, name: workspaces.name })
      .from(approvals)
      .innerJoin(workspaces, eq(workspaces.id, approvals.workspaceId))
      .where(and(eq(approvals.orgId, ctx.orgId), isPending, ctx.isAdmin ? undefined : not(isEnrolling())))
      .orderBy(desc(approvals.seq))
      .limit(limit),
  );
  return rows.map(({ row, name }) => {
    const { decided_by: _by, decided_at: _at, ...approval } = view(row);
    return { ...approval, workspace_id: row.workspaceId, workspace_name: name };
  });
}

/** One approval, as soon as it is decided or once `waitSecs` have passed. */
export async function awaitApproval(
  ctx: Ctx,
  http: Http,
  workspaceId: string,
  id: string,
  waitSecs: number,
): Promise<Approval> {
  const read = async (): Promise<Approval> => {
    const [approval] = isUuid(id) ? await listApprovals(ctx, workspaceId, { id, limit: 1 }) : [];
    if (!approval) throw new AppError("not_found", "approval not found");
    return approval;
  };
  // The decision is an event of the workspace, which wakes what waits on it.
  const wait = ctx.app.waits.open("workspace", workspaceId, { principal: ctx.principal, http, secs: waitSecs });
  try {
    let approval = await read();
    while (approval.status === "pending" && (await wait.next()))
      approval = (await read().catch(outlast(wait))) ?? approval;
    if (wait.ended === "revoked") throw invalidCredential("own");
    return approval;
  } finally {
    wait.close();
  }
}
