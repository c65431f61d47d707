import { Triggered, Wake } from "@flotilla/protocol";
import { type RouteGroup, route } from "../http/route.ts";
import { fireTrigger } from "./fire-trigger.ts";

export const triggerOutcomes = {
  402: "The workspace is over its budget",
  429: "Too many requests, or too many messages wait for the agent. It has `Retry-After`",
  503: "A push agent is paused, or has no URL. It has `Retry-After`",
};

export const wakeRoutes: RouteGroup = {
  name: "Waking",
  routes: [
    route({
      id: "wake",
      summary: "An agent's own machine wakes it, with a message of kind `trigger`",
      method: "POST",
      path: "/workspaces/:id/wake",
      access: "own",
      body: Wake,
      status: 202,
      answer: Triggered,
      outcomes: triggerOutcomes,
      async handle(ctx, { params, body }) {
        const trigger = {
          caller: `wake:${params.id}`,
          label: body.label ?? "wake",
          targetId: params.id,
          text: body.text,
        };
        return { task_id: (await fireTrigger(ctx.app, ctx.orgId, trigger, body.idempotency_key)).taskId };
      },
    }),
  ],
};
