import { statusAnswer } from "@flotilla/protocol";
import { AppError } from "../errors.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { METRICS_CONTENT_TYPE } from "./metrics.ts";
import { isDatabaseUp } from "./readiness.ts";

export const healthRoutes: RouteGroup = {
  name: "Health",
  routes: [
    route({
      id: "getHealth",
      summary: "Whether the process is up",
      method: "GET",
      path: "/health",
      access: "open",
      unlimited: true,
      answer: statusAnswer("ok"),
      handle: () => ({ status: "ok" }) as const,
    }),
    route({
      id: "getReadiness",
      summary: "Whether it can reach its database",
      method: "GET",
      path: "/ready",
      access: "open",
      unlimited: true,
      answer: statusAnswer("ready"),
      outcomes: { 503: "The database is unavailable" },
      async handle({ app }) {
        if (await isDatabaseUp(app.db)) return { status: "ready" } as const;
        throw new AppError("platform_unavailable", "the database is unavailable; try again shortly", {
          retryAfterSecs: 1,
        });
      },
    }),
    route({
      id: "getMetrics",
      summary: "This replica's and the fleet's metrics, for Prometheus",
      method: "GET",
      path: "/metrics",
      access: "operator",
      answer: { mediaType: "text/plain" },
      handle: async ({ app }) =>
        new Response(await app.metrics.scrape(app), { headers: { "Content-Type": METRICS_CONTENT_TYPE } }),
    }),
  ],
};
