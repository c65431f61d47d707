import {
  Approval,
  ApprovalStatus,
  DecideApproval,
  Id,
  PendingApproval,
  pageSize,
  queryInteger,
  RequestApproval,
} from "@flotilla/protocol";
import { z } from "zod";
import { readExactBody } from "../http/body.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { awaitApproval, listApprovals, listPending, requestApproval } from "./approvals.ts";
import { decideApproval } from "./decide.ts";

const LONGEST_WAIT_SECS = 55;
const Newest = z.object({ limit: pageSize(50, 500) });

export const approvalRoutes: RouteGroup = {
  name: "Approvals",
  routes: [
    route({
      id: "requestApproval",
      summary: "An agent asks a person before it acts",
      method: "POST",
      path: "/workspaces/:id/approvals",
      access: "own",
      body: RequestApproval,
      readBody: (http) => readExactBody(http, RequestApproval, ["context"]),
      status: 201,
      answer: z.object({ approval_id: Id, status: ApprovalStatus.describe("`pending`, unless this is a repeat") }),
      outcomes: { 409: "`idempotency_key` was used for another action or context" },
      handle: (ctx, { params, body }) => requestApproval(ctx, params.id, body),
    }),
    route({
      id: "listApprovals",
      summary: "A workspace's approvals, newest first",
      method: "GET",
      path: "/workspaces/:id/approvals",
      access: "ownOrViewer",
      query: Newest,
      answer: z.array(Approval),
      handle: (ctx, { params, query }) => listApprovals(ctx, params.id, query),
    }),
    route({
      id: "getApproval",
      summary: "Read one approval, or wait for its decision",
      method: "GET",
      path: "/workspaces/:id/approvals/:approvalId",
      access: "ownOrViewer",
      query: z.object({
        wait_secs: queryInteger(0)
          .optional()
          .describe(`How long to wait while it is pending, at most ${LONGEST_WAIT_SECS}`),
      }),
      answer: Approval,
      handle: (ctx, { params, query, http }) =>
        awaitApproval(ctx, http, params.id, params.approvalId, Math.min(query.wait_secs ?? 0, LONGEST_WAIT_SECS)),
    }),
    route({
      id: "listPendingApprovals",
      summary: "The org's pending approvals, newest first",
      method: "GET",
      path: "/approvals/pending",
      access: "adminOrViewer",
      query: Newest,
      answer: z.array(PendingApproval),
      handle: (ctx, { query }) => listPending(ctx, query.limit),
    }),
    route({
      id: "decideApproval",
      summary: "Approve or deny",
      method: "POST",
      path: "/workspaces/:id/approvals/:approvalId/decide",
      access: "admin",
      body: DecideApproval,
      answer: z.object({ status: DecideApproval.shape.decision, approval_id: Id }),
      outcomes: { 404: "It is unknown, or decided already" },
      async handle(ctx, { params, body }) {
        await decideApproval(ctx, params.id, params.approvalId, body);
        return { status: body.decision, approval_id: params.approvalId };
      },
    }),
  ],
};
