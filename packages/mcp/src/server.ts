import { type CallToolResult, ProtocolError, ProtocolErrorCode, Server, type Tool } from "@modelcontextprotocol/server";
import type { ToolListing, ToolResult } from "./tool.ts";

/** Tools that are bound to whatever they act on, and need only a transport. */
export interface Toolset {
  instructions: string;
  list(): ToolListing[];
  /** Gives nothing for a name that it does not have. */
  call(name: string, given: Record<string, unknown>, signal: AbortSignal): Promise<ToolResult> | undefined;
}

/** Tools that are defined elsewhere, and may come and go. Neither method rejects. */
export interface ToolSource {
  list(signal: AbortSignal): Promise<Tool[]>;
  /** Gives nothing for a name that is not its own. */
  call(name: string, given: Record<string, unknown>, signal: AbortSignal): Promise<CallToolResult> | undefined;
}

export interface ServerOptions {
  version: string;
  /** Listed after the toolset, which keeps its names. */
  sources?: ToolSource[];
  /** Tells the host to expect `notifications/tools/list_changed`. */
  listChanged?: boolean;
  /** Gets each call or listing as it begins. */
  onCall?(result: Promise<unknown>): void;
  /** Tells a Claude host to show the messages that are pushed to it. */
  hasChannel?: boolean;
  /** The host is past its handshake. Called again with each request. */
  onActive?(server: Server): void;
}

/** On the SDK's low-level server, since the other words the errors of bad arguments itself. */
export function createServer(tools: Toolset, options: ServerOptions): Server {
  const { version, sources = [], listChanged = false, hasChannel, onActive, onCall } = options;
  const capabilities = { tools: { listChanged }, ...(hasChannel && { experimental: { "claude/channel": {} } }) };
  const server = new Server({ name: "flotilla", version }, { capabilities, instructions: tools.instructions });
  server.oninitialized = () => onActive?.(server);
  server.setRequestHandler("tools/list", async (_request, { mcpReq }) => {
    onActive?.(server);
    const more = Promise.all(sources.map((source) => source.list(mcpReq.signal)));
    onCall?.(more);
    return { tools: [...tools.list(), ...(await more).flat()] };
  });
  server.setRequestHandler("tools/call", async ({ params }, { mcpReq }) => {
    onActive?.(server);
    let result: Promise<CallToolResult> | undefined;
    for (const source of [tools, ...sources])
      result ??= source.call(params.name, params.arguments ?? {}, mcpReq.signal);
    if (!result) throw new ProtocolError(ProtocolErrorCode.InvalidParams, `Unknown tool: ${params.name}`);
    onCall?.(result);
    return server.projectCallToolResult(await result, undefined);
  });
  return server;
}
