import {
  CreateWebhook,
  JsonObject,
  limits,
  pageSize,
  statusAnswer,
  TestWebhook,
  Triggered,
  UpdateWebhook,
  Webhook,
  WebhookCreated,
  WebhookDelivery,
} from "@flotilla/protocol";
import { z } from "zod";
import { readExactBody } from "../http/body.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { triggerOutcomes } from "../triggers/routes.ts";
import { admitSender } from "./admit-sender.ts";
import {
  createWebhook,
  deleteWebhook,
  listDeliveries,
  listWebhooks,
  rotateSecret,
  testWebhook,
  updateWebhook,
} from "./manage.ts";
import { receive } from "./receive.ts";

const noSuchWebhook = { 404: "No such workspace or webhook" };

export const inboundWebhookRoutes: RouteGroup = {
  name: "Inbound webhooks",
  routes: [
    route({
      id: "callInboundWebhook",
      summary: "An outside system wakes an agent",
      method: "POST",
      path: "/hooks/:webhookId",
      access: "webhook",
      admit: admitSender,
      bodyShape: JsonObject,
      headers: {
        "X-Hub-Signature-256": "In place of the bearer token: `sha256=` and the HMAC of the body, in hex",
        "Idempotency-Key": "A repeat with the same key gives the first task",
        "X-GitHub-Delivery": "Stands in for `Idempotency-Key`",
        "X-GitHub-Event": "Passed to the agent as data",
      },
      status: 202,
      answer: Triggered,
      outcomes: {
        200: "GitHub's `ping`, which makes no task",
        401: "The webhook is unknown, or the secret is wrong",
        403: "The webhook is turned off",
        ...triggerOutcomes,
      },
      outcomeBodies: { 200: statusAnswer("pong") },
      handle: (ctx, { body, http }) => receive(ctx.app, http, body),
    }),
    route({
      id: "createInboundWebhook",
      summary: "Give a workspace a URL that wakes its agent",
      method: "POST",
      path: "/workspaces/:id/webhooks",
      access: "admin",
      body: CreateWebhook,
      readBody: (http) => readExactBody(http, CreateWebhook, ["fields"]),
      status: 201,
      answer: WebhookCreated,
      handle: (ctx, { params, body }) => createWebhook(ctx, params.id, body),
    }),
    route({
      id: "listInboundWebhooks",
      summary: "A workspace's webhooks, oldest first",
      method: "GET",
      path: "/workspaces/:id/webhooks",
      access: "adminOrViewer",
      answer: z.array(Webhook),
      handle: (ctx, { params }) => listWebhooks(ctx, params.id),
    }),
    route({
      id: "updateInboundWebhook",
      summary: "Change a webhook, or turn it off. `fields: null` removes its schema",
      method: "PATCH",
      path: "/workspaces/:id/webhooks/:webhookId",
      access: "admin",
      body: UpdateWebhook,
      readBody: (http) => readExactBody(http, UpdateWebhook, ["fields"]),
      answer: Webhook,
      outcomes: noSuchWebhook,
      handle: (ctx, { params, body }) => updateWebhook(ctx, params, body),
    }),
    route({
      id: "deleteInboundWebhook",
      summary: "Remove a webhook and its history",
      method: "DELETE",
      path: "/workspaces/:id/webhooks/:webhookId",
      access: "admin",
      answer: statusAnswer("deleted"),
      outcomes: noSuchWebhook,
      async handle(ctx, { params }) {
        await deleteWebhook(ctx, params);
        return { status: "deleted" as const };
      },
    }),
    route({
      id: "rotateInboundWebhook",
      summary: "Replace a webhook's secret. The old one ends at once",
      method: "POST",
      path: "/workspaces/:id/webhooks/:webhookId/rotate",
      access: "admin",
      answer: WebhookCreated,
      outcomes: noSuchWebhook,
      handle: (ctx, { params }) => rotateSecret(ctx, params),
    }),
    route({
      id: "testInboundWebhook",
      summary: "Deliver a payload without the secret. The agent gets a real task",
      method: "POST",
      path: "/workspaces/:id/webhooks/:webhookId/test",
      access: "admin",
      body: TestWebhook,
      readBody: (http) => readExactBody(http, TestWebhook, ["payload"]),
      status: 202,
      answer: Triggered,
      outcomes: { ...noSuchWebhook, ...triggerOutcomes },
      handle: (ctx, { params, body }) => testWebhook(ctx, params, body.payload ?? {}),
    }),
    route({
      id: "listInboundDeliveries",
      summary: "A webhook's latest deliveries, refusals too, newest first",
      method: "GET",
      path: "/workspaces/:id/webhooks/:webhookId/deliveries",
      access: "adminOrViewer",
      query: z.object({ limit: pageSize(20, limits.deliveriesPerInboundWebhook) }),
      answer: z.array(WebhookDelivery),
      outcomes: noSuchWebhook,
      handle: (ctx, { params, query }) => listDeliveries(ctx, params, query.limit),
    }),
  ],
};
