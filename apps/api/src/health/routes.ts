import { statusAnswer } from "@flotilla/protocol";
import { type RouteGroup, route } from "../http/route.ts";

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
        await app.db.asSystem(async () => {});
        return { status: "ready" } as const;
      },
    }),
    route({
      id: "getMetrics",
      summary: "This replica's metrics, for Prometheus",
      method: "GET",
      path: "/metrics",
      access: "operator",
      answer: { mediaType: "text/plain" },
      handle: async ({ app: { metrics } }) =>
        new Response(await metrics.registry.metrics(), { headers: { "Content-Type": metrics.registry.contentType } }),
    }),
  ],
};
