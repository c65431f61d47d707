import type { Approval } from "@flotilla/sdk";
import { z } from "zod";
import { type AgentContext, agentTool } from "../context.ts";
import { soleTask } from "../inbox/mailbox.ts";
import { waitSecs } from "../tool.ts";

const notes: Record<Approval["status"], string> = {
  approved: "You may go ahead with this action.",
  denied: "Do not do it.",
  pending: "Nobody has decided yet, so do not act. To keep waiting, call request_approval with this approval_id.",
};

export const requestApproval = agentTool({
  name: "request_approval",
  summary: "Asks a person to approve an action, and waits for the decision.",
  details: "Act only if the status is approved. While it is pending, call again with the approval_id to keep waiting.",
  guidance: "before an action that is costly or hard to undo.",
  actingArgument: "source_workspace_id",
  input: {
    action: z.string().optional().describe("What you want to do. Required, unless approval_id is given"),
    reason: z.string().optional().describe("Why, for whoever decides"),
    approval_id: z.string().optional().describe("Keeps waiting for an earlier request"),
    timeout_secs: waitSecs,
  },
  async run(context, { action, reason, approval_id, timeout_secs }) {
    const waiting = { waitSecs: timeout_secs, signal: context.signal };
    const approval = approval_id
      ? await context.agent.awaitApproval(approval_id, waiting)
      : await ask(context, action, reason, waiting);
    const { id, status, decided_by } = approval;
    return { approval_id: id, action: approval.action, status, decided_by, note: notes[status] };
  },
});

/** Joins the same request while it is pending. One that is decided is never reused: it covered one act. */
async function ask(
  { agent, mailbox }: AgentContext,
  action: string | undefined,
  reason: string | undefined,
  waiting: { waitSecs: number; signal: AbortSignal },
): Promise<Approval> {
  if (!action) throw new Error("action is required");
  const earlier = await agent.request<Approval[]>("GET", `/workspaces/${agent.id}/approvals`, {
    query: { limit: 500 },
  });
  const same = earlier.find(
    (each) => each.status === "pending" && each.action === action && (!reason || each.reason === reason),
  );
  if (same) return agent.awaitApproval(same.id, waiting);
  return agent.requestApproval(action, { reason, taskId: (await soleTask(mailbox))?.task_id, ...waiting });
}
