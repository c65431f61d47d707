import { ProtocolError, ProtocolErrorCode, Server } from "@modelcontextprotocol/server";
import type { ToolListing, ToolResult } from "./tool.ts";

/** Tools that are bound to whatever they act on, and need only a transport. */
export interface Toolset {
  instructions: string;
  list(): ToolListing[];
  /** Gives nothing for a name that it does not have. */
  call(name: string, given: Record<string, unknown>, signal: AbortSignal): Promise<ToolResult> | undefined;
}

export interface ServerOptions {
  version: string;
  /** Tells the host to expect `notifications/tools/list_changed`. */
  listChanged?: boolean;
  /** Tells a Claude host to show the messages that are pushed to it. */
  hasChannel?: boolean;
  /** The host is past its handshake. Called again with each request. */
  onActive?(server: Server): void;
}

/** On the SDK's low-level server, since the other words the errors of bad arguments itself. */
export function createServer(tools: Toolset, options: ServerOptions): Server {
  const { version, listChanged = false, hasChannel, onActive } = options;
  const capabilities = { tools: { listChanged }, ...(hasChannel && { experimental: { "claude/channel": {} } }) };
  const server = new Server({ name: "flotilla", version }, { capabilities, instructions: tools.instructions });
  server.oninitialized = () => onActive?.(server);
  server.setRequestHandler("tools/list", () => {
    onActive?.(server);
    return { tools: tools.list() };
  });
  server.setRequestHandler("tools/call", ({ params }, { mcpReq }) => {
    onActive?.(server);
    const result = tools.call(params.name, params.arguments ?? {}, mcpReq.signal);
    if (!result) throw new ProtocolError(ProtocolErrorCode.InvalidParams, `Unknown tool: ${params.name}`);
    return result;
  });
  return server;
}
