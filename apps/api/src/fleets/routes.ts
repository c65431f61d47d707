import { ApplyFleet, Fleet, FleetApplied } from "@flotilla/protocol";
import { z } from "zod";
import { type RouteGroup, route } from "../http/route.ts";
import { validate } from "../http/validate.ts";
import { applyFleet } from "./apply-fleet.ts";
import { exportFleet } from "./export-fleet.ts";
import { exportResponse } from "./load-for-export.ts";
import { checkedFleet, readTreeBody, under } from "./read-fleet-body.ts";

// The fleet has a check of its own, which also knows what a schema cannot say.
const AroundTheFleet = ApplyFleet.extend({ fleet: z.unknown().optional() });

export const fleetRoutes: RouteGroup = {
  name: "Fleets",
  routes: [
    route({
      id: "applyFleet",
      summary: "Make the org match a fleet's description, all or nothing",
      method: "POST",
      path: "/org/apply",
      access: "admin",
      bodyShape: ApplyFleet,
      async readBody(http) {
        const { fleet, ...options } = validate(AroundTheFleet, await readTreeBody(http));
        return { source: checkedFleet(fleet, under("fleet")), options };
      },
      answer: FleetApplied,
      outcomes: {
        409: "Pruning would take along workspaces that are not the fleet's; `children` lists them",
        412: "The org lacks secrets of `required_env`; `missing_env` lists them",
      },
      handle: (ctx, { body }) => applyFleet(ctx, body.source, body.options),
    }),
    route({
      id: "exportFleet",
      summary: "Describe the org's workspaces as a fleet, without secrets",
      method: "GET",
      path: "/org/export",
      access: "admin",
      answer: Fleet,
      handle: async (ctx) => exportResponse(await exportFleet(ctx)),
    }),
  ],
};
