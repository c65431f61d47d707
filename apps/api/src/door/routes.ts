import { JsonObject, limits } from "@flotilla/protocol";
import { z } from "zod";
import { type RouteGroup, route } from "../http/route.ts";
import { readRpcCall } from "./rpc-call.ts";
import { serveDoor } from "./serve-door.ts";

const RpcId = z.union([z.string(), z.number()]).nullable();

const RpcAnswer = z
  .looseObject({
    jsonrpc: z.literal("2.0"),
    id: RpcId,
    result: z.unknown().optional(),
    error: z.object({ code: z.int(), message: z.string(), data: z.unknown().optional() }).optional(),
  })
  .describe("Streaming methods answer `text/event-stream`, with one of these in each event");

const outcomes = {
  402: "The agent has spent its budget",
  404: "No such workspace in this org",
  413: "The message is too large",
  503: "A push agent is paused or has no URL",
};

export const doorRoutes: RouteGroup = {
  name: "Standard A2A",
  routes: [
    route({
      id: "callAgent",
      summary: "Any workspace as an A2A server, in JSON-RPC, version 0.3 or 1.0",
      method: "POST",
      path: "/a2a/:id/",
      access: "door",
      bodyShape: z.object({
        jsonrpc: z.literal("2.0"),
        id: RpcId.optional(),
        method: z.string().describe("Such as `message/send` in 0.3, or `SendMessage` in 1.0"),
        params: JsonObject.optional(),
      }),
      readBody: (http) => readRpcCall(http, limits.messageBodyBytes),
      headers: {
        "A2A-Version": "`1.0` or `0.3`; without it, 0.3",
        "X-Workspace-ID": "For an admin: act as this workspace",
        "X-Timeout": "Seconds to give a push agent, or to wait for an inbox agent",
        traceparent: "Passed on to the agent",
      },
      answer: RpcAnswer,
      outcomes,
      outcomeBodies: Object.fromEntries(Object.keys(outcomes).map((status) => [status, RpcAnswer])),
      handle: (ctx, { params, body, http }) => serveDoor(ctx, http, params.id, body),
    }),
  ],
};
