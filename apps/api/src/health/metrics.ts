import { collectDefaultMetrics, Histogram, Registry } from "prom-client";

/** This replica's figures. No label names an org or a workspace. */
export class Metrics {
  readonly registry = new Registry();
  readonly #requests = new Histogram({
    name: "flotilla_http_request_duration_seconds",
    help: "Time to answer a request, by operation and status",
    labelNames: ["operation", "status"],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60, 600],
    registers: [this.registry],
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  observeRequest(operation: string, status: number, ms: number): void {
    this.#requests.observe({ operation, status }, ms / 1000);
  }
}
