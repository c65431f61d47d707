import { Id, isUuid, requestParts, textOfParts } from "@flotilla/protocol";
import { z } from "zod";
import { asJson } from "../a2a/model.ts";
import { checkSubject } from "../auth/access.ts";
import { claimedCaller } from "../auth/authenticate.ts";
import { notify } from "../chat/notify.ts";
import type { Ctx } from "../ctx.ts";
import { serveDoor } from "../door/serve-door.ts";
import { AppError } from "../errors.ts";
import type { Lane } from "../http/rate-limit.ts";
import { json } from "../http/respond.ts";
import { type Http, type RouteGroup, route } from "../http/route.ts";
import { invalidField } from "../http/validate.ts";
import { EnvelopeSchema, looksLikeInboxReply, type ProxyCall, readProxyCall } from "./envelope.ts";
import { sendMessage } from "./send-message.ts";

const proxyContract = {
  method: "POST",
  access: "door",
  bodyShape: EnvelopeSchema,
  readBody: readProxyCall,
  lane: ({ body }: { body: ProxyCall }): Lane =>
    "request" in body && looksLikeInboxReply(body.request) ? "agent" : "general",
  headers: {
    "X-Workspace-ID": "For an admin: act as this workspace",
    "X-Timeout": "Seconds to wait for a push agent, at most 1800",
    Prefer: "`wait=<seconds>` waits that long for a polling or busy agent's answer; `respond-async` waits for nobody's",
    traceparent: "Passed on to the agent",
  },
  answer: z.union([
    z
      .looseObject({ jsonrpc: z.string().optional(), result: z.unknown().optional() })
      .describe("A push agent's own answer"),
    z
      .looseObject({ status: z.literal("queued"), delivery_mode: z.string(), method: z.string(), task_id: Id })
      .describe("Stored for a polling agent"),
    z
      .looseObject({ status: z.enum(["dropped", "suppressed"]), reason: z.string() })
      .describe("A reply that could not be delivered, or that the loop brake stopped"),
  ]),
  outcomeBodies: {
    202: z.looseObject({ queued: z.literal(true), queue_id: Id, queue_depth: z.int(), message: z.string() }),
  },
  outcomes: {
    202: "The agent is busy, and the message is queued",
    402: "The agent has spent its budget",
    403: "The hierarchy rule forbids it",
    429: "Too many messages are waiting for this agent",
    502: "The agent cannot be reached, or its answer broke off",
    503: "The agent is paused or has no URL, or its queue is full",
    504: "The agent did not answer in time",
  },
} as const;

const send = (ctx: Ctx, http: Http, targetId: string, call: ProxyCall): Promise<Response> =>
  "standard" in call ? serveDoor(ctx, http, targetId, call.standard) : sendMessage(ctx, http, targetId, call);

async function sendWithoutPath(
  ctx: Ctx,
  http: Http,
  call: ProxyCall,
  queryTarget: string | undefined,
): Promise<Response> {
  const sent = "standard" in call ? call.standard : { value: call.request.envelope };
  const envelope = "value" in sent ? sent.value : {};
  const target = queryTarget || asJson(asJson(envelope.params).metadata).target_id;
  if (target) {
    if (!isUuid(target))
      throw new AppError("invalid_request", "invalid workspace ID", { extra: { field: "target_id" } });
    checkSubject("door", ctx.principal, target.toLowerCase());
    return send(ctx, http, target.toLowerCase(), call);
  }
  if ("fault" in sent) throw sent.fault;
  const own = ctx.principal.workspaceId ?? claimedCaller(http);
  if (!own) throw invalidField("target_id", "is required, in the query or in params.metadata");
  const message = textOfParts(requestParts(envelope));
  if (message === "") throw invalidField("params.message.parts", "must hold some text");
  const status = await notify(ctx, own, { message });
  return json({ jsonrpc: "2.0", id: envelope.id ?? null, result: { status } });
}

export const proxyRoutes: RouteGroup = {
  name: "Messages",
  routes: [
    route({
      ...proxyContract,
      id: "sendMessage",
      summary: "Send an A2A message to a workspace's agent",
      path: "/workspaces/:id/a2a",
      handle: (ctx, { params, body, http }) => send(ctx, http, params.id, body),
    }),
    route({
      ...proxyContract,
      id: "sendMessageByTarget",
      summary: "Send an A2A message to `target_id`; with no target, an agent writes to its own chat",
      path: "/a2a",
      query: z.object({ target_id: z.string().optional().describe("Or `params.metadata.target_id`") }),
      handle: (ctx, { query, body, http }) => sendWithoutPath(ctx, http, body, query.target_id),
    }),
  ],
};
