import {
  CreateToolServer,
  GatewayTools,
  ServerTools,
  statusAnswer,
  ToolCall,
  ToolPolicy,
  ToolResult,
  ToolServer,
  UpdateToolServer,
} from "@flotilla/protocol";
import { z } from "zod";
import { type Http, type RouteGroup, route } from "../http/route.ts";
import { callTool } from "./call-tool.ts";
import { listServerTools, listTools } from "./list-tools.ts";
import { readPolicy, writePolicy } from "./policies.ts";
import { serverView } from "./server-record.ts";
import { createServer, deleteServer, findServer, listServers, updateServer } from "./servers.ts";

const THE_OPERATORS = "It is in the operator's file";

function untilHangUp({ env: { outgoing } }: Http): AbortSignal {
  const hungUp = new AbortController();
  if (outgoing.destroyed) hungUp.abort();
  outgoing.once("close", () => outgoing.writableEnded || hungUp.abort());
  return hungUp.signal;
}

export const toolGatewayRoutes: RouteGroup = {
  name: "Tool gateway",
  routes: [
    route({
      id: "createToolServer",
      summary: "Register an MCP server, with credentials that no agent sees",
      method: "POST",
      path: "/org/tool-servers",
      access: "admin",
      body: CreateToolServer,
      status: 201,
      answer: ToolServer,
      outcomes: { 409: "The name is taken", 429: "The org has as many as it may" },
      handle: (ctx, { body }) => createServer(ctx, body),
    }),
    route({
      id: "listToolServers",
      summary: "The org's tool servers, oldest first, and then the operator's",
      method: "GET",
      path: "/org/tool-servers",
      access: "adminOrViewer",
      answer: z.array(ToolServer),
      handle: (ctx) => listServers(ctx),
    }),
    route({
      id: "getToolServer",
      summary: "Read a tool server, by id or name",
      method: "GET",
      path: "/org/tool-servers/:server",
      access: "adminOrViewer",
      answer: ToolServer,
      handle: async (ctx, { params }) => serverView(await ctx.inOrg((tx) => findServer(ctx, tx, params.server))),
    }),
    route({
      id: "updateToolServer",
      summary: "Change a tool server, or turn it on or off",
      method: "PATCH",
      path: "/org/tool-servers/:server",
      access: "admin",
      body: UpdateToolServer,
      answer: ToolServer,
      outcomes: { 409: THE_OPERATORS },
      handle: (ctx, { params, body }) => updateServer(ctx, params.server, body),
    }),
    route({
      id: "deleteToolServer",
      summary: "Remove a tool server and its credentials",
      method: "DELETE",
      path: "/org/tool-servers/:server",
      access: "admin",
      answer: statusAnswer("deleted"),
      outcomes: { 409: THE_OPERATORS },
      async handle(ctx, { params }) {
        await deleteServer(ctx, params.server);
        return { status: "deleted" } as const;
      },
    }),
    route({
      id: "listServerTools",
      summary: "Ask a server for its tools, or learn why it gives none",
      method: "GET",
      path: "/org/tool-servers/:server/tools",
      access: "admin",
      answer: ServerTools,
      handle: (ctx, { params }) => listServerTools(ctx, params.server),
    }),
    route({
      id: "getToolPolicy",
      summary: "A workspace's tool policy",
      method: "GET",
      path: "/workspaces/:id/tool-policy",
      access: "ownOrViewer",
      answer: ToolPolicy,
      handle: (ctx, { params }) => readPolicy(ctx, params.id),
    }),
    route({
      id: "setToolPolicy",
      summary: "Replace a workspace's tool policy",
      method: "PUT",
      path: "/workspaces/:id/tool-policy",
      access: "admin",
      body: ToolPolicy,
      answer: ToolPolicy,
      handle: (ctx, { params, body }) => writePolicy(ctx, params.id, body),
    }),
    route({
      id: "listTools",
      summary: "The tools that a workspace's policy permits",
      method: "GET",
      path: "/workspaces/:id/tools",
      access: "own",
      answer: GatewayTools,
      handle: (ctx, { params, http }) => listTools(ctx, params.id, untilHangUp(http)),
    }),
    route({
      id: "callTool",
      summary: "Call a tool. A refusal or a failure is a result with `isError`",
      method: "POST",
      path: "/workspaces/:id/tools/call",
      access: "self",
      body: ToolCall,
      answer: ToolResult,
      handle: (ctx, { params, body, http }) => callTool(ctx, params.id, body, untilHangUp(http)),
    }),
  ],
};
