import { events, workspaces } from "@flotilla/db";
import { StoredEvent } from "@flotilla/protocol";
import { and, desc, eq, not } from "drizzle-orm";
import { z } from "zod";
import type { Ctx } from "../ctx.ts";
import { eventText, openEventStream } from "../http/event-stream.ts";
import { type Http, type RouteGroup, route } from "../http/route.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { isEnrolling } from "../workspaces/conditions.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";
import { withoutAddress } from "./audience.ts";
import { encodedOnce } from "./frame-bytes.ts";
import { eventColumns } from "./load-notices.ts";
import { openSocket } from "./socket.ts";

const NEWEST = 100;

async function listEvents(ctx: Ctx, workspaceId?: string): Promise<StoredEvent[]> {
  const rows = await ctx.inOrg((tx) =>
    tx
      .select({ event: eventColumns })
      .from(events)
      .innerJoin(workspaces, eq(workspaces.id, events.workspaceId))
      .where(
        and(
          eq(events.orgId, ctx.orgId),
          workspaceId ? eq(events.workspaceId, workspaceId) : undefined,
          ctx.isAdmin ? undefined : not(isEnrolling()),
        ),
      )
      .orderBy(desc(events.seq))
      .limit(NEWEST),
  );
  return rows.map(({ event }) => ({
    id: event.id,
    event_type: event.type,
    workspace_id: event.workspaceId,
    payload: ctx.isAdmin ? event.payload : withoutAddress(event.payload),
    created_at: event.createdAt.toISOString(),
  }));
}

const eventBytes = encodedOnce(({ event, timestamp, payload }) =>
  eventText(stringifyExact({ type: event, timestamp: Date.parse(timestamp), data: payload })),
);

async function streamEvents(ctx: Ctx, http: Http, id: string): Promise<Response> {
  await ctx.inOrg((tx) => findWorkspace(tx, ctx.orgId, id));
  ctx.app.shares.waits.takeWhileOpen(ctx.orgId, 1, http.env.outgoing);
  const stream = openEventStream(http);
  stream.comment("ping");
  const unsubscribe = ctx.app.hub.subscribe({
    principal: ctx.principal,
    only: id,
    send: (frame) => stream.write(eventBytes(frame)),
    close: stream.end,
  });
  stream.closed.addEventListener("abort", unsubscribe);
  return stream.response;
}

export const eventRoutes: RouteGroup = {
  name: "Events",
  routes: [
    route({
      id: "listEvents",
      summary: `The org's newest ${NEWEST} stored events`,
      method: "GET",
      path: "/events",
      access: "adminOrViewer",
      answer: z.array(StoredEvent),
      handle: (ctx) => listEvents(ctx),
    }),
    route({
      id: "listWorkspaceEvents",
      summary: `A workspace's newest ${NEWEST} stored events`,
      method: "GET",
      path: "/events/:id",
      access: "adminOrViewer",
      answer: z.array(StoredEvent),
      handle: (ctx, { params }) => listEvents(ctx, params.id),
    }),
    route({
      id: "openSocket",
      summary: "A WebSocket of live events, one JSON frame each",
      method: "GET",
      path: "/ws",
      access: "anyOrViewer",
      query: z.object({
        follow: z
          .enum(["workspaces"])
          .optional()
          .describe("Adds a WORKSPACE_UPDATED with the whole workspace after any visible change"),
      }),
      status: 101,
      answer: { mediaType: "application/json" },
      handle: (ctx, { query, http }) => openSocket(ctx, http, query.follow === "workspaces"),
    }),
    route({
      id: "streamEvents",
      summary: "A workspace's live events, as server-sent events",
      method: "GET",
      path: "/workspaces/:id/events/stream",
      access: "ownOrViewer",
      answer: { mediaType: "text/event-stream" },
      handle: (ctx, { params, http }) => streamEvents(ctx, http, params.id),
    }),
  ],
};
