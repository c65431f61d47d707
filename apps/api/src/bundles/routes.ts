import { Bundle, BundleImported } from "@flotilla/protocol";
import { exportResponse } from "../fleets/load-for-export.ts";
import { readTreeBody } from "../fleets/read-fleet-body.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { validate } from "../http/validate.ts";
import { exportBundle } from "./export-bundle.ts";
import { importBundle } from "./import-bundle.ts";

export const bundleRoutes: RouteGroup = {
  name: "Bundles",
  routes: [
    route({
      id: "exportBundle",
      summary: "Pack a workspace and all below it, without secrets",
      method: "GET",
      path: "/bundles/export/:id",
      access: "admin",
      answer: Bundle,
      handle: async (ctx, { params }) => exportResponse(await exportBundle(ctx, params.id)),
    }),
    route({
      id: "importBundle",
      summary: "Make new workspaces from a bundle, all or nothing",
      method: "POST",
      path: "/bundles/import",
      access: "admin",
      bodyShape: Bundle,
      readBody: async (http) => validate(Bundle, await readTreeBody(http)),
      status: 201,
      answer: BundleImported,
      handle: (ctx, { body }) => importBundle(ctx, body),
    }),
  ],
};
