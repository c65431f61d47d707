import { collectDefaultMetrics, Gauge, Registry } from "prom-client";
import { loggable } from "../errors.ts";
import type { Services } from "../services.ts";
import { Census } from "./census.ts";
import { fleetGauges } from "./fleet-gauges.ts";
import { isDatabaseUp } from "./readiness.ts";
import { RequestDurations } from "./request-durations.ts";

export const METRICS_CONTENT_TYPE = Registry.PROMETHEUS_CONTENT_TYPE;

/** What Prometheus reads. No label names an org or a workspace. */
export class Metrics {
  readonly #process = new Registry();
  readonly #requests = new RequestDurations();
  readonly #census = new Census();

  constructor() {
    collectDefaultMetrics({ register: this.#process });
  }

  observeRequest(operation: string, status: number, ms: number): void {
    this.#requests.observe(operation, status, ms);
  }

  /** The fleet's figures are left out while they cannot be read, since a 0 or an old value would mislead. */
  async scrape(app: Services): Promise<string> {
    const databaseUp = await isDatabaseUp(app.db);
    const fleet = databaseUp ? await this.#fleet(app) : "";
    return [await this.#process.metrics(), this.#requests, await replicaGauges(app, databaseUp).metrics(), fleet].join(
      "\n",
    );
  }

  async #fleet({ db, log }: Services): Promise<string> {
    const taken = await this.#census.read(db).catch((error: unknown) => {
      log.warn({ error: loggable(error) }, "the fleet could not be counted");
    });
    return taken ? fleetGauges(taken.count, (performance.now() - taken.at) / 1000).metrics() : "";
  }
}

function replicaGauges({ config, doorbell, engine, hub, waits }: Services, databaseUp: boolean): Registry {
  const registry = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `flotilla_${name}`, help, labelNames, registers: [registry] });

  gauge("build_info", "Always 1, labelled with the release", "version").set({ version: config.version }, 1);
  gauge("database_up", "1 while the database answers and would take a write").set(Number(databaseUp));
  gauge("database_listening", "1 while notifications arrive from the database").set(Number(doorbell.connected));
  gauge("pushes_in_flight", "Messages being pushed to agents").set(engine.pushesInFlight);
  gauge("event_connections", "Open WebSockets and event streams").set(hub.connections);
  const parked = gauge(
    "parked_waits",
    "Requests that wait for a task, or for something to reach a workspace",
    "awaits",
  );
  for (const awaits of ["task", "workspace"] as const) parked.set({ awaits }, waits.count(awaits));
  return registry;
}
