import { LRUCache } from "lru-cache";
import type { Ctx } from "../ctx.ts";
import { type Doorbell, ring } from "../events/doorbell.ts";
import { noteAlive } from "../inbox/receive.ts";

const SIGHTING_MS = 250;
const SIGHTINGS_KEPT = 10_000;

/** The calls to the tool gateway that this replica serves over MCP. */
export class GatewayCalls {
  readonly #running = new Map<string, Set<AbortController>>();
  readonly #sighted = new LRUCache<string, true>({ max: SIGHTINGS_KEPT, ttl: SIGHTING_MS });

  constructor(doorbell: Doorbell) {
    doorbell.on("mcpCancel", ({ key }) => this.#cancelHere(key));
  }

  /** A sign of life is a commit, which a call neither waits for nor repeats in a burst. */
  noteAlive(ctx: Ctx, workspaceId: string): void {
    if (this.#sighted.has(workspaceId)) return;
    this.#sighted.set(workspaceId, true);
    void noteAlive(ctx, workspaceId);
  }

  /** Runs a call that ends when its client hangs up, or cancels it by `key`. */
  async run<T>(key: string, hungUp: AbortSignal, call: (signal: AbortSignal) => Promise<T>): Promise<T> {
    hungUp.throwIfAborted();
    const ending = new AbortController();
    const end = (): void => ending.abort();
    const namesakes = this.#running.get(key) ?? new Set();
    this.#running.set(key, namesakes.add(ending));
    hungUp.addEventListener("abort", end);
    try {
      return await call(ending.signal);
    } finally {
      hungUp.removeEventListener("abort", end);
      namesakes.delete(ending);
      if (namesakes.size === 0) this.#running.delete(key);
    }
  }

  /** Clients before 2026 cancel in a request of its own, which may land on any replica. */
  async cancel(ctx: Ctx, key: string): Promise<void> {
    if (this.#running.has(key)) this.#cancelHere(key);
    else await ctx.inOrg((tx) => ring(tx, [{ kind: "mcpCancel", key }]));
  }

  /** Two clients with one token may use the same id, and then neither call is known to be the one meant. */
  #cancelHere(key: string): void {
    const [call, other] = this.#running.get(key) ?? [];
    if (!other) call?.abort();
  }
}
