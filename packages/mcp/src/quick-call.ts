import { isRecord } from "@flotilla/protocol";
import {
  type CallToolResult,
  isJSONRPCRequest,
  isSpecType,
  PROTOCOL_VERSION_META_KEY,
  SUPPORTED_PROTOCOL_VERSIONS,
} from "@modelcontextprotocol/server";
import type { ToolSource } from "./server.ts";

/** After this the answer becomes a stream, whose comments keep proxies from closing it. */
const QUICK_MS = 1000;

/**
 * Answers a call in a revision before 2026 as plain JSON, since the SDK would build a server, a transport and two
 * streams for it. Otherwise it gives the source for the SDK to use, which goes on with a call that has begun.
 */
export async function quickCall(
  source: ToolSource,
  { headers, body, signal }: { headers: Headers; body: unknown; signal: AbortSignal },
): Promise<Response | ToolSource> {
  const version = headers.get("mcp-protocol-version");
  if (version !== null && !SUPPORTED_PROTOCOL_VERSIONS.includes(version)) return source;
  if (!isJSONRPCRequest(body)) return source;
  const { id } = body;
  if (body.method !== "tools/call" || !isSpecType.CallToolRequestParams(body.params)) return source;
  const { name, arguments: given = {}, _meta = {} } = body.params;
  const calling = PROTOCOL_VERSION_META_KEY in _meta ? undefined : source.call(name, given, signal);
  if (!calling) return source;

  const result = await new Promise<CallToolResult | undefined>((resolve) => {
    const timer = setTimeout(() => resolve(undefined), QUICK_MS);
    void calling.then(resolve).then(() => clearTimeout(timer));
  });
  // These revisions allow only an object there, and the SDK knows how to wrap anything else.
  if (!result || (result.structuredContent !== undefined && !isRecord(result.structuredContent)))
    return { list: (listing) => source.list(listing), call: () => calling };
  const answer = JSON.stringify({ jsonrpc: "2.0", id, result });
  return new Response(answer, { headers: { "Content-Type": "application/json" } });
}
