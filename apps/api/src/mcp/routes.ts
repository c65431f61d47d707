import { JsonObject } from "@flotilla/protocol";
import { z } from "zod";
import { json } from "../http/respond.ts";
import { type Route, type RouteGroup, route } from "../http/route.ts";
import { serveMcp } from "./serve-mcp.ts";

const PATH = "/workspaces/:id/mcp";

const McpMessage = z.object({
  jsonrpc: z.literal("2.0"),
  id: z.union([z.string(), z.int()]).optional().describe("Absent in a notification"),
  method: z.string().describe("Such as `tools/list` or `tools/call`"),
  params: JsonObject.optional(),
});

export const mcpRoutes: RouteGroup = {
  name: "MCP",
  routes: [
    route({
      id: "callMcp",
      summary: "An agent's tools, over MCP's streamable HTTP with no session",
      method: "POST",
      path: PATH,
      access: "self",
      body: McpMessage,
      answer: z
        .looseObject({ jsonrpc: z.literal("2.0") })
        .describe("Or as one event, if `Accept` lists `text/event-stream`"),
      outcomes: { 202: "A notification was taken", 403: "The `Origin` is not this server's" },
      handle: (ctx, { params, body, http }) => serveMcp(ctx, http, params.id, body),
    }),
  ],
};

/** Clients try GET for a stream and DELETE to end a session, and take only 405 for "there is none". */
export const mcpOtherMethods: Route = route({
  id: "mcpOtherMethods",
  summary: "MCP takes only POST",
  method: "GET",
  path: PATH,
  access: "open",
  unlimited: true,
  answer: { mediaType: "application/json" },
  handle: ({ requestId }) =>
    json({ error: "MCP takes only POST here", code: "method_not_allowed", request_id: requestId }, 405, {
      Allow: "POST",
    }),
});
