import type { HttpBindings } from "@hono/node-server";
import { Hono } from "hono";
import type { StaticFiles } from "./canvas/static-files.ts";
import { AppError } from "./errors.ts";
import { Pipeline } from "./http/pipeline.ts";
import { route } from "./http/route.ts";
import { mcpOtherMethods } from "./mcp/routes.ts";
import { routeTable } from "./route-table.ts";
import type { Services } from "./services.ts";
import type { Serve } from "./tracing/tracing.ts";

export function createApp(services: Services, staticFiles: StaticFiles): Hono<{ Bindings: HttpBindings }> {
  const app = new Hono<{ Bindings: HttpBindings }>({ strict: false });
  const pipeline = new Pipeline(services);
  const untraced: Serve = (each, http) => pipeline.serve(each, http);
  const serve = services.tracing?.watchRequests(untraced) ?? untraced;
  for (const each of routeTable.flatMap((group) => group.routes)) {
    // The router drops a request's last slash before it matches.
    app.on(each.method, each.path.replace(/\/$/, "") + (each.lastParamHasSlashes ? "{[^]+}" : ""), (http) =>
      serve(each, http),
    );
  }
  app.all(mcpOtherMethods.path, (http) => serve(mcpOtherMethods, http));

  const canvasOrNotFound = route({
    id: "canvasOrNotFound",
    summary: "The canvas's files, for any path that is no route",
    method: "GET",
    path: "*",
    access: "open",
    unlimited: true,
    answer: { mediaType: "*/*" },
    handle(_ctx, { http: { req } }) {
      const file =
        (req.method === "GET" || req.method === "HEAD") && staticFiles(req.path, req.header("if-none-match"));
      if (!file) throw new AppError("not_found", `no route takes ${req.method} at this path; /docs lists them all`);
      return file;
    },
  });
  return app.notFound((http) => serve(canvasOrNotFound, http));
}
