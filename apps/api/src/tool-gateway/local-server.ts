import { LocalToolAnswer, type LocalToolRequest, ToolResult, textOfParts } from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import { GATEWAY_CALLER } from "../inbox/steps.ts";
import { bothEnds } from "../tasks/commit.ts";
import { outlast } from "../tasks/follow-task.ts";
import { orderedId } from "../tasks/ordered-id.ts";
import type { TaskRecord } from "../tasks/read-task.ts";
import { refusalError } from "../tasks/refusal-errors.ts";
import { TaskView } from "../tasks/task-view.ts";
import { triggerMessage } from "../triggers/trigger-message.ts";
import { maybeWorkspace } from "../workspaces/find-workspace.ts";
import { type Upstream, UpstreamFailure } from "./upstream.ts";

/** The task's own deadline serves only when this replica dies, so it comes after the gateway's. */
const EXPIRY_MARGIN_SECS = 2;
const NOT_A_TOOL_SERVER = "its workspace is not served by `flotilla connect --mcp`";

interface LocalServer {
  name: string;
  workspaceId: string;
  timeoutSecs: number;
}

/** A server that `flotilla connect --mcp` runs. Requests go through its workspace's inbox, so any replica can make them. */
export function localServer(ctx: Ctx, server: LocalServer): Upstream {
  return {
    async listTools(signal) {
      const { tools } = await ask(ctx, server, undefined, signal);
      if (!Array.isArray(tools)) throw new UpstreamFailure("its answer is not a list of tools");
      return tools;
    },
    async callTool(name, args, signal) {
      const { data } = ToolResult.safeParse(await ask(ctx, server, { name, arguments: args }, signal));
      if (!data) throw new UpstreamFailure("its answer is not a tool's result");
      return data;
    },
  };
}

async function ask(
  ctx: Ctx,
  { workspaceId, timeoutSecs }: LocalServer,
  call: LocalToolRequest["call"],
  signal: AbortSignal,
): Promise<Record<string, unknown>> {
  await checkConnected(ctx, workspaceId);
  signal.throwIfAborted();
  const id = orderedId();
  const message = triggerMessage({
    caller: GATEWAY_CALLER,
    label: "Tool gateway",
    targetId: workspaceId,
    text: call ? `Call the tool ${call.name}` : "List the tools",
    metadata: { tool_request: { task_id: id, call } satisfies LocalToolRequest },
  });
  const expires_in_secs = timeoutSecs + EXPIRY_MARGIN_SECS;
  const submission = await ctx.app.engine.submit(ctx.orgId, { ...message, id, expires_in_secs });
  if (submission.verdict === "refused")
    throw new UpstreamFailure(refusalError(submission.refusal, submission.status).message);

  let record: TaskRecord | undefined;
  try {
    record = await answered(ctx, id, signal);
  } finally {
    const scope = bothEnds({ orgId: ctx.orgId, targetId: workspaceId, sourceId: null });
    // If this fails too, the deadline ends it.
    if (!record) await ctx.app.commit("cancel", scope, { id, by: GATEWAY_CALLER }).catch(() => {});
  }
  return resultOf(record);
}

async function checkConnected(ctx: Ctx, workspaceId: string): Promise<void> {
  const workspace = await ctx.inOrg((tx) => maybeWorkspace(tx, ctx.orgId, workspaceId));
  if (!workspace) throw new UpstreamFailure("its workspace was removed");
  if (workspace.status === "paused") throw new UpstreamFailure("its workspace is paused");
  if (workspace.status !== "online" && workspace.status !== "degraded")
    throw new UpstreamFailure("it is not connected: start `flotilla connect --mcp` on its machine");
  if (workspace.deliveryMode !== "poll") throw new UpstreamFailure(NOT_A_TOOL_SERVER);
}

async function answered({ app, orgId }: Ctx, id: string, signal: AbortSignal): Promise<TaskRecord> {
  const wait = app.waits.openUntil(id, signal);
  try {
    do {
      const record = await app.readTask({ org_id: orgId, id }).catch(outlast(wait));
      if (record === null) throw new UpstreamFailure("its workspace was removed");
      if (record && record.state !== "submitted" && record.state !== "working") return record;
    } while (await wait.next());
  } finally {
    wait.close();
  }
  signal.throwIfAborted();
  throw new UpstreamFailure("the platform is restarting, and the call may have run");
}

function resultOf(record: TaskRecord): Record<string, unknown> {
  if (record.state === "failed" || record.state === "canceled")
    throw new UpstreamFailure(record.error ?? `the request was ${record.state}`);
  let answer: LocalToolAnswer;
  try {
    answer = LocalToolAnswer.parse(JSON.parse(textOfParts(new TaskView(record).answerParts())));
  } catch {
    throw new UpstreamFailure(NOT_A_TOOL_SERVER);
  }
  if ("error" in answer) throw new UpstreamFailure(answer.error);
  return answer.result;
}
