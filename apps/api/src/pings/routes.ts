import { PingBudget, UpdatePingBudget } from "@flotilla/protocol";
import { type RouteGroup, route } from "../http/route.ts";
import { getPingBudget, setPingBudget } from "./ping-budget.ts";

export const pingRoutes: RouteGroup = {
  name: "Ping budget",
  routes: [
    route({
      id: "getPingBudget",
      summary: "How many unprompted messages an agent may still send to people",
      method: "GET",
      path: "/workspaces/:id/ping-budget",
      access: "ownOrViewer",
      answer: PingBudget,
      handle: (ctx, { params }) => getPingBudget(ctx, params.id),
    }),
    route({
      id: "setPingBudget",
      summary: "Turn an agent's ping budget on or off, or change its figures",
      method: "PATCH",
      path: "/workspaces/:id/ping-budget",
      access: "admin",
      body: UpdatePingBudget,
      answer: PingBudget,
      handle: (ctx, { params, body }) => setPingBudget(ctx, params.id, body),
    }),
  ],
};
