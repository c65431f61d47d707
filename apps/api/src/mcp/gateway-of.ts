import type { HttpCall } from "@flotilla/mcp";
import { ToolCall } from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import { toAppError } from "../http/respond.ts";
import { validate } from "../http/validate.ts";
import { callTool } from "../tool-gateway/call-tool.ts";
import { listTools } from "../tool-gateway/list-tools.ts";

/** The gateway's use cases for one MCP request. `key` is what its client would cancel it by. */
export function gatewayOf(ctx: Ctx, workspaceId: string, key: string): HttpCall["gateway"] {
  // The caller reads the message, so a fault of ours is worded as it is on any route.
  const reworded =
    (signal: AbortSignal) =>
    (error: unknown): never => {
      throw signal.aborted ? new Error("the call was canceled") : toAppError(error, ctx.requestId, ctx.app.log);
    };
  return {
    workspaceId,
    list: (signal) => listTools(ctx, workspaceId, signal).catch(reworded(signal)),
    call: (name, given, hungUp) =>
      ctx.app.mcpCalls.run(key, hungUp, (signal) =>
        callTool(ctx, workspaceId, validate(ToolCall, { name, arguments: given }), signal).catch(reworded(signal)),
      ),
  };
}
