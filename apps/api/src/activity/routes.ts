import { Activity, ActivityQuery, pageSize, ReportActivity, statusAnswer, Text } from "@flotilla/protocol";
import { z } from "zod";
import { readExactBody } from "../http/body.ts";
import { jsonText } from "../http/respond.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { isInboxRead, readActivity } from "./read-activity.ts";
import { reportActivity } from "./report-activity.ts";
import { SearchHit, searchSession } from "./session-search.ts";

export const activityRoutes: RouteGroup = {
  name: "Activity",
  routes: [
    route({
      id: "listActivity",
      summary: "Read a workspace's log; an agent's own `type=a2a_receive` read collects its messages",
      method: "GET",
      path: "/workspaces/:id/activity",
      access: "ownOrViewer",
      query: ActivityQuery,
      lane: ({ query, principal }) => (isInboxRead(principal, query) ? "agent" : "general"),
      answer: z.array(Activity),
      outcomes: { 410: "`since_id` is unknown or was pruned" },
      handle: async (ctx, { params, query, http }) =>
        jsonText(await readActivity(ctx, params.id, query, Boolean(http.req.query("limit")))),
    }),
    route({
      id: "reportActivity",
      summary: "An agent adds a row to its own log",
      method: "POST",
      path: "/workspaces/:id/activity",
      access: "own",
      body: ReportActivity,
      readBody: (http) => readExactBody(http, ReportActivity, ["request_body", "response_body", "metadata"]),
      answer: statusAnswer("logged"),
      async handle(ctx, { params, body }) {
        await reportActivity(ctx, params.id, body);
        return { status: "logged" } as const;
      },
    }),
    route({
      id: "searchSession",
      summary: "Search a workspace's log and memories for a piece of text",
      method: "GET",
      path: "/workspaces/:id/session-search",
      access: "ownOrViewer",
      query: z.object({ q: Text.optional(), limit: pageSize(50, 200) }),
      answer: z.array(SearchHit),
      handle: (ctx, { params, query }) => searchSession(ctx, params.id, query),
    }),
  ],
};
