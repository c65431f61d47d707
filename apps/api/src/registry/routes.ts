import { Discovered, Heartbeat, Peer, Register, Registered, statusAnswer, UpdateCard } from "@flotilla/protocol";
import { z } from "zod";
import { claimedCaller, header, requireIdentityHeader } from "../auth/authenticate.ts";
import { jsonList } from "../http/json-list.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { heartbeat } from "../liveness/heartbeat.ts";
import { checkAccess, discover, listPeers } from "./discovery.ts";
import { readCardBody } from "./read-card-body.ts";
import { register, registerAnonymously, rerouteWaiting, updateCard } from "./register.ts";

const AnyId = z.string().min(1).toLowerCase();

export const registryRoutes: RouteGroup = {
  name: "Registry",
  routes: [
    route({
      id: "register",
      summary: "An agent announces its card, and how it takes messages",
      method: "POST",
      path: "/registry/register",
      access: "enrollment",
      subjectField: "id",
      body: Register,
      readBody: (http) => readCardBody(http, Register),
      answer: Registered,
      async handle({ app, signedIn }, { body, http }) {
        const registered = await (signedIn
          ? register(signedIn, body)
          : registerAnonymously(app, body, header(http, "x-molecule-org-id")));
        await rerouteWaiting(app, registered);
        return registered;
      },
    }),
    route({
      id: "heartbeat",
      summary: "An agent reports that it is alive, and what it is doing",
      method: "POST",
      path: "/registry/heartbeat",
      access: "own",
      subjectField: "workspace_id",
      lane: () => "agent",
      routine: true,
      body: Heartbeat,
      answer: statusAnswer("ok"),
      async handle(ctx, { body }) {
        await heartbeat(ctx, body);
        return { status: "ok" } as const;
      },
    }),
    route({
      id: "updateCard",
      summary: "Replace an agent's card",
      method: "POST",
      path: "/registry/update-card",
      access: "own",
      subjectField: "workspace_id",
      body: UpdateCard,
      readBody: (http) => readCardBody(http, UpdateCard),
      answer: statusAnswer("updated"),
      async handle(ctx, { body }) {
        await updateCard(ctx, body);
        return { status: "updated" } as const;
      },
    }),
    route({
      id: "discover",
      summary: "Look up an agent that the caller may reach",
      method: "GET",
      path: "/registry/discover/:id",
      access: "anyOrViewer",
      headers: { "X-Workspace-ID": "Required: the workspace that asks" },
      precondition: requireIdentityHeader,
      answer: Discovered,
      outcomes: { 403: "The hierarchy rule forbids it" },
      handle: (ctx, { params, http }) =>
        discover(ctx, { callerId: claimedCaller(http) as string, targetId: params.id }),
    }),
    route({
      id: "listPeers",
      summary: "List an agent's siblings, children and parent",
      method: "GET",
      path: "/registry/:id/peers",
      access: "ownOrViewer",
      query: z.object({ q: z.string().optional().describe("Part of a name or role, in any case") }),
      answer: z.array(Peer),
      handle: (ctx, { params, query, http }) => jsonList(ctx, http, listPeers(ctx, { ...params, ...query })),
    }),
    route({
      id: "checkAccess",
      summary: "Whether one workspace may message another",
      method: "POST",
      path: "/registry/check-access",
      access: "own",
      subjectField: "caller_id",
      readOnly: true,
      body: z.object({ caller_id: AnyId, target_id: AnyId }),
      answer: z.object({ allowed: z.boolean() }),
      handle: async (ctx, { body }) => ({ allowed: await checkAccess(ctx, body) }),
    }),
  ],
};
