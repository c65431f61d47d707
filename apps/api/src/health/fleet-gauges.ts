import { DeliveryMode, WorkspaceStatus } from "@flotilla/protocol";
import { Gauge, Registry } from "prom-client";
import type { FleetCount } from "./census.ts";

/** The figures that every replica reads from the database. Each label value is always present, so alerts see a 0. */
export function fleetGauges(count: FleetCount, ageSecs: number): Registry {
  const registry = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `flotilla_fleet_${name}`, help, labelNames, registers: [registry] });

  const agents = gauge("agents", "Workspaces, by status", "status");
  for (const status of WorkspaceStatus.options)
    if (status !== "removed") agents.set({ status }, count.agents[status] ?? 0);

  const depth = gauge("queue_depth", "Tasks that wait in an inbox or for a push", "delivery");
  const oldest = gauge("queue_oldest_age_seconds", "Age of the oldest waiting message", "delivery");
  const started = gauge("tasks", "Open tasks that have left the queue, by state", "state", "delivery");
  for (const delivery of DeliveryMode.options) {
    const inState = (state: string) =>
      count.tasks.find((group) => group.delivery === delivery && group.state === state);
    depth.set({ delivery }, inState("submitted")?.count ?? 0);
    oldest.set({ delivery }, Math.max(inState("submitted")?.oldest_secs ?? 0, 0));
    for (const state of ["working", "input-required"]) started.set({ state, delivery }, inState(state)?.count ?? 0);
  }

  gauge("replicas", "Replicas that are alive").set(count.replicas);
  gauge("census_age_seconds", "How long ago the fleet's figures were counted").set(ageSecs);
  return registry;
}
