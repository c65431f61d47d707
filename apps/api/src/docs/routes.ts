import { JsonObject } from "@flotilla/protocol";
import { json } from "../http/respond.ts";
import { type RouteGroup, route } from "../http/route.ts";
import type { Services } from "../services.ts";
import { buildOpenApi, type OpenApi } from "./openapi.ts";
import { referencePage } from "./reference-page.ts";

const PAGE_HEADERS = {
  "Content-Type": "text/html; charset=utf-8",
  "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'",
};

/** The table is passed as a function because these routes are part of it. */
export function referenceRoutes(table: () => readonly RouteGroup[]): RouteGroup {
  // Built on first use, to keep it out of start-up.
  const built = new WeakMap<Services, OpenApi>();
  function documentOf(app: Services): OpenApi {
    const document = built.get(app) ?? buildOpenApi(table(), { version: app.config.version, publicUrl: app.publicUrl });
    built.set(app, document);
    return document;
  }

  return {
    name: "Reference",
    routes: [
      route({
        id: "getOpenApi",
        summary: "This API as an OpenAPI 3.1 document",
        method: "GET",
        path: "/openapi.json",
        access: "open",
        answer: JsonObject,
        handle: ({ app }) => json(documentOf(app)),
      }),
      route({
        id: "getReference",
        summary: "The same as a page to read",
        method: "GET",
        path: "/docs",
        access: "open",
        answer: { mediaType: "text/html" },
        handle: async ({ app }) =>
          new Response(String(await referencePage(documentOf(app))), { headers: { ...PAGE_HEADERS } }),
      }),
    ],
  };
}
