import {
  Delegate,
  Delegation,
  DelegationStatus,
  Id,
  RecordDelegation,
  statusAnswer,
  UpdateDelegation,
} from "@flotilla/protocol";
import { z } from "zod";
import { carriedHeaders } from "../a2a/headers.ts";
import { AppError, workspaceNotFound } from "../errors.ts";
import { json } from "../http/respond.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { summarise } from "../tasks/describe-message.ts";
import { delegate, listDelegations } from "./delegations.ts";

const Receipt = z.object({ delegation_id: z.string(), target_id: Id });

export const delegationRoutes: RouteGroup = {
  name: "Delegations",
  routes: [
    route({
      id: "delegate",
      summary: "Hand a task to another agent without waiting for it",
      method: "POST",
      path: "/workspaces/:id/delegate",
      access: "any",
      headers: { traceparent: "Passed on to the agent" },
      body: Delegate,
      status: 202,
      answer: Receipt.extend({ status: z.literal("delegated") }),
      outcomes: { 200: "The key is known, and nothing was sent" },
      outcomeBodies: { 200: Receipt.extend({ status: DelegationStatus, idempotent_hit: z.literal(true) }) },
      async handle(ctx, { params, body, http }) {
        const receipt = await delegate(ctx, params.id, body, carriedHeaders(http));
        return json(receipt, receipt.idempotent_hit ? 200 : 202);
      },
    }),
    route({
      id: "listDelegations",
      summary: "A workspace's newest 50 delegations, each in its current state",
      method: "GET",
      path: "/workspaces/:id/delegations",
      access: "ownOrViewer",
      answer: z.array(Delegation),
      handle: (ctx, { params }) => listDelegations(ctx, params.id),
    }),
    route({
      id: "recordDelegation",
      summary: "Book a delegation that was sent by other means",
      method: "POST",
      path: "/workspaces/:id/delegations/record",
      access: "own",
      body: RecordDelegation,
      status: 202,
      answer: statusAnswer("recorded").extend({ delegation_id: z.string() }),
      async handle({ app, orgId }, { params, body }) {
        const step = { ...body, source_id: params.id, summary: summarise(body.task) };
        if (!(await app.commit("recordDelegation", { orgId, feeds: [params.id], bytes: body.task.length }, step)))
          throw workspaceNotFound();
        return { delegation_id: body.delegation_id, status: "recorded" } as const;
      },
    }),
    route({
      id: "updateDelegation",
      summary: "Report how a delegation ended; the first outcome stands",
      method: "POST",
      path: "/workspaces/:id/delegations/:delegation/update",
      access: "own",
      body: UpdateDelegation,
      answer: z.object({ status: z.string(), delegation_id: z.string() }),
      outcomes: { 404: "No such delegation" },
      async handle({ app, orgId }, { params, body }) {
        const step = { ...body, source_id: params.id, delegation_id: params.delegation };
        const status = await app.commit(
          "updateDelegation",
          { orgId, feeds: [params.id], bytes: body.response_preview?.length },
          step,
        );
        if (!status) throw new AppError("not_found", "delegation not found");
        return { status, delegation_id: params.delegation };
      },
    }),
  ],
};
