import { createHash } from "node:crypto";
import { approvals, type Tx } from "@flotilla/db";
import { isRecord } from "@flotilla/protocol";
import { and, eq, isNotNull, sql } from "drizzle-orm";
import { raiseApproval } from "../approvals/approvals.ts";
import type { Ctx } from "../ctx.ts";
import { lockWorkspace } from "../workspaces/find-workspace.ts";

/** A call that needs a person's yes. */
export interface AskedCall {
  workspaceId: string;
  serverId: string;
  tool: string;
  args: Record<string, unknown>;
}

export interface Grant {
  id: string;
  status: "pending" | "approved" | "denied" | "expired";
}

export const approvalContext = ({ tool, args }: AskedCall): string => JSON.stringify({ tool, arguments: args });

/** The same for the same call, in whatever order its keys come. */
function callKey({ serverId, tool, args }: AskedCall): string {
  const sorted = (_key: string, value: unknown): unknown =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  return createHash("sha256")
    .update(JSON.stringify([serverId, tool, args], sorted))
    .digest("hex");
}

/** An approval answers for its call while it has a `call_key`, which only the gateway writes. One caller can take it. */
async function takeKey(tx: Tx, id: string): Promise<boolean> {
  const taken = await tx
    .update(approvals)
    .set({ callKey: null })
    .where(and(eq(approvals.id, id), isNotNull(approvals.callKey)));
  return taken.count > 0;
}

/** Gives false if another call has had it. */
export const spendGrant = (ctx: Ctx, { id }: Grant): Promise<boolean> => ctx.inOrg((tx) => takeKey(tx, id));

/** The approval that the call has, or a new one. A refusal is reported once, and after that the call asks anew. */
const lookUp = (ctx: Ctx, call: AskedCall, id?: string): Promise<Grant> =>
  ctx.inOrg(async (tx) => {
    const key = callKey(call);
    const workspace = await lockWorkspace(tx, ctx.orgId, call.workspaceId);
    const lifetime = sql`make_interval(secs => ${ctx.app.config.approvalExpirySecs})`;
    const [found] = await tx
      .select({
        id: approvals.id,
        status: sql<Grant["status"]>`case
          when ${approvals.status} = 'denied' and ${approvals.decidedBy} = 'auto-expired' then 'expired'
          when ${approvals.status} = 'approved' and ${approvals.decidedAt} < now() - ${lifetime} then 'expired'
          else ${approvals.status} end`,
      })
      .from(approvals)
      .where(and(eq(approvals.workspaceId, workspace.id), id ? eq(approvals.id, id) : eq(approvals.callKey, key)));
    if (found?.status === "denied" || found?.status === "expired") await takeKey(tx, found.id);
    if (found) return found;
    const asked = {
      action: `Call the tool ${call.tool}`,
      reason: "The tool policy asks before each call. A yes covers one call, with these arguments.",
      context: approvalContext(call),
      tool: call.tool,
      callKey: key,
    };
    return { id: await raiseApproval(tx, workspace, asked), status: "pending" };
  });

/** The call's approval, as soon as it is decided or once `secs` have passed. */
export async function awaitGrant(ctx: Ctx, call: AskedCall, secs: number, signal: AbortSignal): Promise<Grant> {
  const wait = ctx.app.waits.open("workspace", call.workspaceId, { principal: ctx.principal, secs });
  const hangUp = (): void => wait.end("hung_up");
  signal.addEventListener("abort", hangUp);
  wait.onClose(() => signal.removeEventListener("abort", hangUp));
  try {
    signal.throwIfAborted();
    let grant = await lookUp(ctx, call);
    while (grant.status === "pending" && (await wait.next())) grant = await lookUp(ctx, call, grant.id);
    // A token that was revoked meanwhile runs nothing.
    return wait.ended === "revoked" ? { ...grant, status: "pending" } : grant;
  } finally {
    wait.close();
  }
}
