import { readFileSync } from "node:fs";
import type { Product } from "../../support/product.ts";
import type { Load } from "./wrk.ts";

const MICROS_PER_TICK = 10_000;

export interface CostedLoad extends Load {
  /** CPU time for each request, in microseconds. NaN where there is no `/proc`. */
  nodeMicros: number;
  postgresMicros: number;
}

function read(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** User and system time, of the process itself or of the children that it has reaped. */
function ticks(pid: number, of: "self" | "ended children"): number {
  const fields = read(`/proc/${pid}/stat`).split(") ")[1]?.split(" ") ?? [];
  const first = of === "self" ? 11 : 13;
  return Number(fields[first]) + Number(fields[first + 1]);
}

function ticksBelow(pid: number): number {
  const children = read(`/proc/${pid}/task/${pid}/children`).split(" ").filter(Boolean).map(Number);
  return children.reduce(
    (sum, child) => sum + (ticks(child, "self") + ticksBelow(child) || 0),
    ticks(pid, "ended children"),
  );
}

/** Runs a load, and adds what it cost the server and its embedded database. */
export async function costed({ child }: Product, run: () => Promise<Load>): Promise<CostedLoad> {
  const pid = child.pid as number;
  const before = { node: ticks(pid, "self"), postgres: ticksBelow(pid) };
  const load = await run();
  const perRequest = (spent: number): number => (spent * MICROS_PER_TICK) / load.requests;
  return {
    ...load,
    nodeMicros: perRequest(ticks(pid, "self") - before.node),
    postgresMicros: perRequest(ticksBelow(pid) - before.postgres),
  };
}
