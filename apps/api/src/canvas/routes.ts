import { orgs } from "@flotilla/db";
import { PositionsSaved, SavePositions, statusAnswer, Viewport } from "@flotilla/protocol";
import { eq } from "drizzle-orm";
import { type RouteGroup, route } from "../http/route.ts";
import { savePositions } from "./save-positions.ts";

export const canvasRoutes: RouteGroup = {
  name: "Canvas",
  routes: [
    route({
      id: "getViewport",
      summary: "Where the org's canvas was left",
      method: "GET",
      path: "/canvas/viewport",
      access: "adminOrViewer",
      answer: Viewport,
      async handle(ctx) {
        const [org] = await ctx.inOrg((tx) => tx.select().from(orgs).where(eq(orgs.id, ctx.orgId)));
        return org?.viewport ?? { x: 0, y: 0, zoom: 1 };
      },
    }),
    route({
      id: "saveViewport",
      summary: "Save the canvas's position and zoom",
      method: "PUT",
      path: "/canvas/viewport",
      access: "admin",
      body: Viewport,
      answer: statusAnswer("saved"),
      async handle(ctx, { body }) {
        await ctx.audited((tx) => tx.update(orgs).set({ viewport: body }).where(eq(orgs.id, ctx.orgId)));
        return { status: "saved" } as const;
      },
    }),
    route({
      id: "savePositions",
      summary: "Move many cards at once",
      method: "PUT",
      path: "/canvas/positions",
      access: "admin",
      body: SavePositions,
      answer: PositionsSaved,
      handle: async (ctx, { body }) => ({ status: "saved", saved: await savePositions(ctx, body) }) as const,
    }),
  ],
};
