import { Id, isRecord, isUuid, requestParts, textOfParts } from "@flotilla/protocol";
import { z } from "zod";
import { checkSubject } from "../auth/access.ts";
import { claimedCaller } from "../auth/authenticate.ts";
import { notify } from "../chat/notify.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import type { Lane } from "../http/rate-limit.ts";
import { json } from "../http/respond.ts";
import { type Http, type RouteGroup, route } from "../http/route.ts";
import { type Envelope, EnvelopeSchema, readEnvelope } from "./envelope.ts";
import { sendMessage } from "./send-message.ts";

const proxyContract = {
  method: "POST",
  access: "door",
  bodyShape: EnvelopeSchema,
  readBody: readEnvelope,
  // Whether it truly answers an inbox row is known only at commit, so the form of a reply decides.
  lane: ({ body }: { body: Envelope }): Lane =>
    isUuid(body.value.id) && body.message.role === "agent" ? "agent" : "general",
  headers: {
    "X-Workspace-ID": "For an admin: act as this workspace",
    "X-Timeout": "Seconds to wait for a push agent, at most 1800",
  },
  answer: z.union([
    z
      .looseObject({ jsonrpc: z.string().optional(), result: z.unknown().optional() })
      .describe("A push agent's own answer"),
    z
      .looseObject({ status: z.literal("queued"), delivery_mode: z.string(), method: z.string(), task_id: Id })
      .describe("Stored for a polling agent"),
    z
      .object({ status: z.literal("dropped"), reason: z.string() })
      .describe("A reply to an inbox row that could not be delivered"),
  ]),
  outcomes: {
    403: "The hierarchy rule forbids it",
    429: "Too many messages are waiting for this agent",
    502: "The agent cannot be reached, or its answer broke off",
    503: "The agent is paused, busy or has no URL",
    504: "The agent did not answer in time",
  },
} as const;

async function sendWithoutPath(
  ctx: Ctx,
  http: Http,
  envelope: Envelope,
  queryTarget: string | undefined,
): Promise<Response> {
  const { metadata } = envelope.params;
  const target = queryTarget || (isRecord(metadata) ? metadata.target_id : undefined);
  if (target) {
    if (!isUuid(target))
      throw new AppError("invalid_request", "invalid workspace ID", { extra: { field: "target_id" } });
    checkSubject("door", ctx.principal, target.toLowerCase());
    return sendMessage(ctx, http, target.toLowerCase(), envelope);
  }
  const own = ctx.principal.workspaceId ?? claimedCaller(http);
  if (!own) throw new AppError("invalid_request", "target_id is required, in the query or in params.metadata");
  const message = textOfParts(requestParts(envelope.value));
  if (message === "") throw new AppError("invalid_request", "params.message.parts must hold some text");
  await notify(ctx, own, { message });
  return json({ jsonrpc: "2.0", id: envelope.value.id ?? null, result: { status: "sent" } });
}

export const proxyRoutes: RouteGroup = {
  name: "Messages",
  routes: [
    route({
      ...proxyContract,
      id: "sendMessage",
      summary: "Send an A2A message to a workspace's agent",
      path: "/workspaces/:id/a2a",
      handle: (ctx, { params, body, http }) => sendMessage(ctx, http, params.id, body),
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
