import {
  AlertDelivery,
  AlertDeliveryQuery,
  CreateOrgWebhook,
  OrgWebhook,
  OrgWebhookWithSecret,
  RotateOrgWebhook,
  statusAnswer,
  UpdateOrgWebhook,
} from "@flotilla/protocol";
import { z } from "zod";
import { type RouteGroup, route } from "../http/route.ts";
import { listDeliveries, retryDelivery, testWebhook } from "./deliveries.ts";
import {
  createOrgWebhook,
  deleteOrgWebhook,
  listOrgWebhooks,
  rotateOrgWebhook,
  updateOrgWebhook,
} from "./org-webhooks.ts";

export const orgWebhookRoutes: RouteGroup = {
  name: "Alerts",
  routes: [
    route({
      id: "createOrgWebhook",
      summary: "Have chosen events of the org posted to a URL",
      method: "POST",
      path: "/org/webhooks",
      access: "admin",
      body: CreateOrgWebhook,
      status: 201,
      answer: OrgWebhookWithSecret,
      outcomes: { 429: "The org has as many as it may" },
      handle: (ctx, { body }) => createOrgWebhook(ctx, body),
    }),
    route({
      id: "listOrgWebhooks",
      summary: "The org's webhooks, oldest first",
      method: "GET",
      path: "/org/webhooks",
      access: "adminOrViewer",
      answer: z.array(OrgWebhook),
      handle: (ctx) => listOrgWebhooks(ctx),
    }),
    route({
      id: "updateOrgWebhook",
      summary: "Change a webhook, or turn it on or off",
      method: "PATCH",
      path: "/org/webhooks/:webhookId",
      access: "admin",
      body: UpdateOrgWebhook,
      answer: OrgWebhook,
      handle: (ctx, { params, body }) => updateOrgWebhook(ctx, params.webhookId, body),
    }),
    route({
      id: "deleteOrgWebhook",
      summary: "Delete a webhook and its deliveries",
      method: "DELETE",
      path: "/org/webhooks/:webhookId",
      access: "admin",
      answer: statusAnswer("deleted"),
      async handle(ctx, { params }) {
        await deleteOrgWebhook(ctx, params.webhookId);
        return { status: "deleted" } as const;
      },
    }),
    route({
      id: "rotateOrgWebhook",
      summary: "Give a webhook a new signing secret",
      method: "POST",
      path: "/org/webhooks/:webhookId/rotate",
      access: "admin",
      body: RotateOrgWebhook,
      answer: OrgWebhookWithSecret,
      handle: (ctx, { params, body }) => rotateOrgWebhook(ctx, params.webhookId, body.overlap_secs),
    }),
    route({
      id: "testOrgWebhook",
      summary: "Post a test alert, and wait for the outcome",
      method: "POST",
      path: "/org/webhooks/:webhookId/test",
      access: "admin",
      answer: AlertDelivery,
      handle: (ctx, { params }) => testWebhook(ctx, params.webhookId),
    }),
    route({
      id: "listAlertDeliveries",
      summary: "A webhook's deliveries, newest first",
      method: "GET",
      path: "/org/webhooks/:webhookId/deliveries",
      access: "adminOrViewer",
      query: AlertDeliveryQuery,
      answer: z.array(AlertDelivery),
      handle: (ctx, { params, query }) => listDeliveries(ctx, params.webhookId, query),
    }),
    route({
      id: "retryAlertDelivery",
      summary: "Try a delivery again now",
      method: "POST",
      path: "/org/webhooks/:webhookId/deliveries/:deliveryId/retry",
      access: "admin",
      answer: AlertDelivery,
      outcomes: { 409: "It has been delivered, or the webhook is off", 429: "Too many deliveries are waiting" },
      handle: (ctx, { params }) => retryDelivery(ctx, params.webhookId, params.deliveryId),
    }),
  ],
};
