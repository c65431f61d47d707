import { cutText, limits, TOOL_CALL_ACTIVITY, type ToolResult } from "@flotilla/protocol";
import { recordOwnActivity } from "../activity/report-activity.ts";
import type { Ctx } from "../ctx.ts";
import { loggable } from "../errors.ts";

const DETAIL_CHARS = 2000;

/** How a call ended. All of it has been scrubbed. */
export interface Outcome {
  status: "ok" | "error" | "denied" | "pending" | "canceled";
  result: ToolResult;
}

export interface LoggedCall {
  workspaceId: string;
  name: string;
  args: unknown;
  approvalId?: string;
  startedAt: number;
}

function bounded(value: unknown): unknown {
  const json = JSON.stringify(value);
  if (json.length <= limits.toolLogChars) return value;
  return { truncated: true, start: json.slice(0, limits.toolLogChars).toWellFormed() };
}

export async function logCall(ctx: Ctx, call: LoggedCall, { status, result }: Outcome): Promise<void> {
  const name = cutText(call.name, 255);
  const said = result.content.find((block) => block.type === "text")?.text;
  const entry = {
    workspace_id: call.workspaceId,
    source_id: call.workspaceId,
    activity_type: TOOL_CALL_ACTIVITY,
    method: name,
    summary: `${name}: ${status}`,
    status,
    duration_ms: Math.round(performance.now() - call.startedAt),
    error_detail: status !== "ok" && typeof said === "string" ? cutText(said, DETAIL_CHARS) : undefined,
    request_body: JSON.stringify({ name, arguments: bounded(call.args), approval_id: call.approvalId }),
    response_body: JSON.stringify(bounded(result)),
  };
  // The tool may have run by now, and a caller that got an error for the log's sake would run it again.
  await recordOwnActivity(ctx, { entry }).catch((error: unknown) =>
    ctx.app.log.warn({ request_id: ctx.requestId, error: loggable(error) }, "a tool call could not be logged"),
  );
}
