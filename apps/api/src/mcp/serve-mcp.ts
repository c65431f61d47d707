import { isIPv6 } from "node:net";
import { splitToolName } from "@flotilla/protocol";
import { bearerToken, header } from "../auth/authenticate.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import type { Http } from "../http/route.ts";
import { noteAlive } from "../inbox/receive.ts";
import { digest } from "../tasks/describe-message.ts";
import { gatewayOf } from "./gateway-of.ts";

interface McpMessage {
  id?: string | number;
  method: string;
  params?: Record<string, unknown>;
}

// Loaded at the first call, so that the server starts without the MCP SDK.
let mcp: typeof import("@flotilla/mcp") | undefined;

/** This replica's own listener. It comes from the socket, never from anything that the caller wrote. */
function ownUrl({ app }: Ctx, http: Http): string {
  const { localAddress = "", localPort } = http.env.incoming.socket;
  const host = ["0.0.0.0", "::"].includes(app.config.host) ? "127.0.0.1" : localAddress;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${localPort}`;
}

/** The `Host` header is no evidence here: a page that rebinds its name to this server has a matching one. */
function refuseForeignPage({ app }: Ctx, http: Http): void {
  const origin = header(http, "origin");
  if (origin !== undefined && origin !== new URL(app.publicUrl).origin)
    throw new AppError("forbidden", "MCP is not served to pages of another Origin");
}

/** The fleet tools call the public API with the caller's own token, so they can do nothing that it could not. */
export async function serveMcp(ctx: Ctx, http: Http, workspaceId: string, body: McpMessage): Promise<Response> {
  refuseForeignPage(ctx, http);
  const { publicUrl, config, mcpCalls } = ctx.app;
  const { outgoing } = http.env;
  const apiUrl = ownUrl(ctx, http);

  // This agent has no process that sends heartbeats, so its calls are its signs of life.
  const stillHere = setInterval(() => void noteAlive(ctx, workspaceId), (config.offlineAfterSecs * 1000) / 3);
  const hungUp = new AbortController();
  const end = (): void => {
    clearInterval(stillHere);
    hungUp.abort();
  };
  if (outgoing.destroyed) end();
  else outgoing.once("close", end);
  const { id, method, params = {} } = body;
  if (method === "tools/call" && typeof params.name === "string" && splitToolName(params.name))
    mcpCalls.noteAlive(ctx, workspaceId);
  else await noteAlive(ctx, workspaceId);

  const token = bearerToken(http) ?? "";
  if (method === "notifications/cancelled") await mcpCalls.cancel(ctx, digest(token, params.requestId));

  mcp ??= await import("@flotilla/mcp");
  return mcp.serveHttp({
    apiUrl,
    publicUrl,
    workspaceId,
    token,
    version: config.version,
    headers: http.req.raw.headers,
    toolHeaders: ctx.app.tracing?.headersForTools(http, body),
    body,
    signal: hungUp.signal,
    gateway: gatewayOf(ctx, workspaceId, digest(token, id)),
  });
}
