import {
  type A2aVersion,
  Flag,
  Id,
  InboxAck,
  InboxMessage,
  InboxProgress,
  InboxReceive,
  InboxReply,
  limits,
  pageSize,
  statusAnswer,
  TaskState,
} from "@flotilla/protocol";
import { z } from "zod";
import { parseVersion, statedVersion } from "../a2a/headers.ts";
import { AppError } from "../errors.ts";
import { readExactBody } from "../http/body.ts";
import { type Http, type RouteGroup, route } from "../http/route.ts";
import { ack, release, reply, reportProgress } from "./answer.ts";
import { peek, receive } from "./receive.ts";

function versionOf(http: Http): A2aVersion {
  const version = parseVersion(statedVersion(http));
  if (!version) throw new AppError("invalid_request", "A2A-Version must be 0.3 or 1.0");
  return version;
}

const Messages = z.object({ messages: z.array(InboxMessage) });
const Settled = statusAnswer("ok").extend({ task_id: Id, state: TaskState });
const versionHeader = { "A2A-Version": "The spelling of `message`: `1.0`, or by default `0.3`" };
const agentsOwn = { method: "POST", access: "self", lane: () => "agent" as const } as const;
const noSuchTask = "No such task in this inbox";

export const inboxRoutes: RouteGroup = {
  name: "Inbox",
  routes: [
    route({
      ...agentsOwn,
      id: "receiveMessages",
      summary: "Lease the next messages, waiting for one if need be",
      path: "/workspaces/:id/inbox/receive",
      headers: versionHeader,
      body: InboxReceive,
      answer: Messages.extend({ paused: z.literal(true).optional().describe("A paused workspace's messages wait") }),
      handle: (ctx, { params, body, http }) => receive(ctx, http, params.id, body, versionOf(http)),
    }),
    route({
      id: "peekInbox",
      summary: "See what waits, without leasing it",
      method: "GET",
      path: "/workspaces/:id/inbox",
      access: "ownOrViewer",
      lane: () => "agent",
      headers: versionHeader,
      query: z.object({
        limit: pageSize(50, 100),
        include_leased: Flag.describe("`true` also lists those being worked on, which have a `lease_id`"),
      }),
      answer: Messages,
      handle: (ctx, { params, query, http }) => peek(ctx, params.id, query, versionOf(http)),
    }),
    route({
      ...agentsOwn,
      id: "reportProgress",
      summary: "Renew a lease, stream to the caller, and learn of a cancellation",
      path: "/workspaces/:id/inbox/:taskId/progress",
      body: InboxProgress,
      readBody: (http) => readExactBody(http, InboxProgress, ["artifact"], limits.messageBodyBytes),
      answer: z.object({
        canceled: z.boolean().describe("Stop working: the task was canceled, or the platform has failed it"),
      }),
      outcomes: { 404: noSuchTask, 409: "The lease has gone to another, or the task has its answer" },
      handle: async (ctx, { params, body }) => ({ canceled: await reportProgress(ctx, params, body) }),
    }),
    route({
      ...agentsOwn,
      id: "replyToTask",
      summary: "Answer a task; the first reply wins, and a repeat is harmless",
      path: "/workspaces/:id/inbox/:taskId/reply",
      body: InboxReply,
      readBody: (http) => readExactBody(http, InboxReply, ["parts", "artifacts"], limits.messageBodyBytes),
      answer: Settled,
      outcomes: { 404: noSuchTask, 409: "The task has another outcome, which `state` names" },
      handle: async (ctx, { params, body }) => ({
        status: "ok" as const,
        task_id: params.taskId,
        state: await reply(ctx, params, body),
      }),
    }),
    route({
      ...agentsOwn,
      id: "releaseTask",
      summary: "Give a leased message back, to be offered again at once; the try is not counted",
      path: "/workspaces/:id/inbox/:taskId/release",
      body: z.object({ lease_id: z.string().min(1).toLowerCase() }),
      answer: statusAnswer("ok"),
      outcomes: { 404: noSuchTask },
      handle: (ctx, { params, body }) => release(ctx, params, body.lease_id).then(() => ({ status: "ok" }) as const),
    }),
    route({
      ...agentsOwn,
      id: "ackTask",
      summary: "Finish a task with nothing to say",
      path: "/workspaces/:id/inbox/:taskId/ack",
      body: InboxAck,
      answer: Settled,
      outcomes: { 404: noSuchTask, 409: "The lease has gone to another" },
      handle: async (ctx, { params, body }) => ({
        status: "ok" as const,
        task_id: params.taskId,
        state: await ack(ctx, params, body),
      }),
    }),
  ],
};
