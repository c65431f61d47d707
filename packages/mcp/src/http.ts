import { Agent, UnreachableError } from "@flotilla/sdk";
import { createMcpHandler } from "@modelcontextprotocol/server";
import { agentToolset, explainFailure } from "./agent-toolset.ts";
import type { Session } from "./context.ts";
import { type Gateway, GatewayTools } from "./gateway-tools.ts";
import { StoredMailbox } from "./inbox/stored-mailbox.ts";
import { DEFAULT_POLL_SECS } from "./instructions.ts";
import { quickCall } from "./quick-call.ts";
import { createServer } from "./server.ts";

export interface HttpCall {
  /** Where the tools reach the API. */
  apiUrl: string;
  publicUrl: string;
  workspaceId: string;
  token: string;
  version: string;
  headers: Headers;
  /** Sent with every request that a tool makes. */
  toolHeaders?: Record<string, string | undefined>;
  /** The JSON-RPC message. */
  body: unknown;
  /** Aborts when the client hangs up. */
  signal: AbortSignal;
  /** The tool gateway, in this process. */
  gateway?: Gateway;
}

const EVENT_STREAM = "text/event-stream";

const explain = (error: unknown): string =>
  error instanceof UnreachableError
    ? "the server is restarting. Call again; if this call sent a task, its outcome will come to your inbox"
    : explainFailure(error);

/** Answers one request of streamable HTTP, for a caller that is authenticated. Its session can read no local file. */
export async function serveHttp(call: HttpCall): Promise<Response> {
  const { apiUrl: url, publicUrl, workspaceId, token, version, body, signal } = call;
  const source = call.gateway && (await quickCall(new GatewayTools([call.gateway]), call));
  if (source instanceof Response) return source;

  // Waiting for this replica would only hold up its shutdown, when the client could go to another.
  const agent = new Agent({ url, workspaceId, token, retrySecs: 0, headers: call.toolHeaders });
  const session: Session = { seats: [{ agent, mailbox: new StoredMailbox(agent.inbox) }], publicUrl };
  const tools = agentToolset(session, { pushes: false, pollSecs: DEFAULT_POLL_SECS }, explain);

  // The MCP SDK refuses the headers that curl sends by default, which every other route takes.
  const headers = new Headers(call.headers);
  headers.set("Content-Type", "application/json");
  headers.set("Accept", `application/json, ${EVENT_STREAM}`);
  const request = new Request(publicUrl, { method: "POST", headers, signal });
  const response = await createMcpHandler(() => createServer(tools, { version, sources: source && [source] })).fetch(
    request,
    { parsedBody: body },
  );
  const isStream = response.headers.get("content-type")?.startsWith(EVENT_STREAM);
  return isStream && !call.headers.get("accept")?.includes(EVENT_STREAM) ? lastEvent(response) : response;
}

async function lastEvent(stream: Response): Promise<Response> {
  const line = (await stream.text()).split("\n").findLast((each) => each.startsWith("data: "));
  return new Response(line?.slice("data: ".length), { headers: { "Content-Type": "application/json" } });
}
