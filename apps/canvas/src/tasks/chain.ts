import type { Task } from "@flotilla/protocol";

/** A chain can fan out without bound, so only this many tasks are asked for their children. */
const MOST_READS = 40;

export interface ChainNode {
  task: Task;
  children: ChainNode[];
}

export interface Chain {
  root: ChainNode;
  tasks: Task[];
  /** Some tasks were not asked for their children. */
  partial: boolean;
}

/** The whole tree that a task is in. The way down to it is read first, so that it is there however wide the rest is. */
export async function readChain(
  task: Task & { ancestors: Task[] },
  childrenOf: (id: string) => Promise<Task[]>,
): Promise<Chain> {
  const path = [...task.ancestors, task].map((step): ChainNode => ({ task: step, children: [] }));
  const nodes = [...path];
  const pending = [...path];
  for (let reads = 0; pending.length > 0 && reads < MOST_READS; reads++) {
    const node = pending.shift() as ChainNode;
    const next = path[path.indexOf(node) + 1 || path.length];
    // A result only carries an outcome back, which its task already shows.
    const others = (await childrenOf(node.task.id))
      .filter((child) => child.kind !== "result" && child.id !== next?.task.id)
      .map((child): ChainNode => ({ task: child, children: [] }));
    node.children = [...others, ...(next ? [next] : [])].sort((a, b) =>
      a.task.created_at.localeCompare(b.task.created_at),
    );
    nodes.push(...others);
    pending.push(...others);
  }
  return { root: path[0] as ChainNode, tasks: nodes.map((node) => node.task), partial: pending.length > 0 };
}

export interface Timing {
  start: number;
  waitedMs: number;
  ranMs: number;
}

/** An open task counts up to `now`. */
export function timingOf({ created_at, started_at, ended_at }: Task, now: number): Timing {
  const start = Date.parse(created_at);
  const end = Math.max(start, ended_at ? Date.parse(ended_at) : now);
  const began = started_at ? Math.min(Math.max(start, Date.parse(started_at)), end) : end;
  return { start, waitedMs: began - start, ranMs: end - began };
}

/** `840 ms`, `4.2 s`, `3 min 07 s`, `2 h 05 min`. */
export function span(ms: number): string {
  const pad = (value: number): string => String(Math.floor(value) % 60).padStart(2, "0");
  if (ms < 1000) return `${ms} ms`;
  if (ms < 60_000) return `${(Math.floor(ms / 100) / 10).toFixed(1)} s`;
  if (ms < 3_600_000) return `${Math.floor(ms / 60_000)} min ${pad(ms / 1000)} s`;
  return `${Math.floor(ms / 3_600_000)} h ${pad(ms / 60_000)} min`;
}
