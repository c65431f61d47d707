import { randomUUID } from "node:crypto";
import { delegations } from "@flotilla/db";
import { type Delegate, type Delegation, type DelegationStatus, limits } from "@flotilla/protocol";
import { and, desc, eq, sql } from "drizzle-orm";
import type { CarriedHeaders } from "../a2a/headers.ts";
import { textPart } from "../a2a/model.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { invalidCredential } from "../auth/access.ts";
import type { Ctx } from "../ctx.ts";
import { AppError, workspaceNotFound } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { badParent, describeMessage } from "../tasks/describe-message.ts";
import { refusalReasons } from "../tasks/refusal-errors.ts";
import { senderOf } from "../tasks/sender.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";
import { statusOf } from "./delegate-step.ts";

const NEWEST = 50;

export interface DelegationReceipt {
  delegation_id: string;
  status: DelegationStatus | "delegated";
  target_id: string;
  idempotent_hit?: true;
}

/** The path names the source. Or, when another workspace's token comes with no `target_id`, the target. */
async function resolveEnds(
  ctx: Ctx,
  inPath: string,
  input: Delegate,
): Promise<{ sourceId: string; targetId: string; key?: string }> {
  const { workspaceId } = ctx.principal;
  const key = input.idempotency_key;
  if (workspaceId && workspaceId !== inPath) {
    if (input.target_id) throw invalidCredential("own");
    await ctx.inOrg((tx) => findWorkspace(tx, ctx.orgId, inPath));
    // The client that uses this form hashes only the task and the minute into its key.
    return { sourceId: workspaceId, targetId: inPath, key: key && `target ${inPath} ${key}` };
  }
  if (!input.target_id) throw invalidField("target_id", "is required");
  if (input.target_id === inPath)
    throw new AppError("invalid_request", "self-delegation not permitted", { extra: { field: "target_id" } });
  return { sourceId: inPath, targetId: input.target_id, key: key && `any ${key}` };
}

/** Hands a task to another agent without waiting. Even a refusal is booked, as the delegation's failure. */
export async function delegate(
  ctx: Ctx,
  inPath: string,
  input: Delegate,
  headers?: CarriedHeaders,
): Promise<DelegationReceipt> {
  const { sourceId, targetId, key } = await resolveEnds(ctx, inPath, input);
  const id = randomUUID();
  const metadata = { delegation_id: id, parent_task_id: input.parent_task_id ?? input.metadata?.parent_task_id };
  const message = { kind: "message", role: "user", messageId: id, parts: [textPart(input.task)], metadata };
  const envelope = { jsonrpc: "2.0", id, method: "message/send", params: { message } };

  const delegated = await ctx.app.engine.delegate(ctx.orgId, {
    ...describeMessage(
      "delegation",
      senderOf(ctx.principal, sourceId),
      targetId,
      new SendRequest(envelope),
      JSON.stringify(envelope),
    ),
    id,
    headers,
    waits: "never",
    task: input.task,
    idempotency_key: key,
    reasons: refusalReasons,
  });
  if (!delegated) throw workspaceNotFound();
  if (delegated.verdict === "refused" && delegated.refusal === "bad_parent") throw badParent();
  if (delegated.verdict === "repeat") {
    const { delegation_id, status, target_id } = delegated;
    return { delegation_id, status, target_id, idempotent_hit: true };
  }
  ctx.audit.note({ delegation_id: id, target_id: targetId });
  return { delegation_id: id, status: "delegated", target_id: targetId };
}

/** One entry for each, in its current state, newest first. */
export const listDelegations = (ctx: Ctx, sourceId: string): Promise<Delegation[]> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, sourceId);
    const ofSource = and(eq(delegations.orgId, ctx.orgId), eq(delegations.sourceId, sourceId));
    const sizes = await tx
      .select({ bytes: sql<number>`coalesce(octet_length(${delegations.answer}), 0)` })
      .from(delegations)
      .where(ofSource)
      .orderBy(desc(delegations.seq))
      .limit(NEWEST);
    // Answers are never cut, so a list of very long ones ends early.
    let total = 0;
    const fitting = sizes.filter(({ bytes }) => {
      total += bytes;
      return total <= limits.activityPageBytes;
    });
    const rows = await tx
      .select({ row: delegations, status: sql<DelegationStatus>`${sql.raw(statusOf("delegations"))}` })
      .from(delegations)
      .where(ofSource)
      .orderBy(desc(delegations.seq))
      .limit(fitting.length < sizes.length ? Math.max(fitting.length, 1) : NEWEST);
    return rows.map(({ row, status }) => ({
      id: row.id,
      type: "delegation",
      delegation_id: row.delegationId,
      source_id: row.sourceId,
      target_id: row.targetId,
      summary: row.summary,
      status,
      response_preview: row.answer ?? undefined,
      error: row.error ?? undefined,
      error_detail: row.error ?? undefined,
      task_id: row.taskId ?? undefined,
      created_at: row.createdAt.toISOString(),
    }));
  });
