import type { EventEmitter } from "node:events";
import { getHeapStatistics } from "node:v8";
import { formatBytes, limits } from "@flotilla/protocol";
import { throttled } from "../errors.ts";

const SMALLEST_HEAP_BYTES = 512 * 1024 * 1024;

/** Budgets are sized for a heap of 512 MiB, and grow with each whole multiple of that. */
const heapScale = Math.max(Math.floor(getHeapStatistics().heap_size_limit / SMALLEST_HEAP_BYTES), 1);

/** Something that a replica has only so much of. An org may hold no more than is still free, so the next finds room. */
export class Budget {
  readonly size: number;
  readonly #held = new Map<string, number>();
  #used = 0;

  constructor(
    private readonly limit: keyof typeof limits,
    /** What it counts, as a refusal words it. */
    private readonly what: string,
  ) {
    this.size = limits[limit] * heapScale;
  }

  get free(): number {
    return this.size - this.#used;
  }

  /** What each org holds. */
  get holders(): ReadonlyMap<string, number> {
    return this.#held;
  }

  fits(orgId: string, amount: number): boolean {
    return (this.#held.get(orgId) ?? 0) + amount <= this.free;
  }

  /** Refuses what does not fit the org's share. */
  check(orgId: string, amount: number): void {
    if (this.fits(orgId, amount)) return;
    const size = this.limit.endsWith("Bytes") ? `${formatBytes(this.size)} for` : this.size;
    throw throttled(`this org has its share of the server's ${size} ${this.what}`);
  }

  take(orgId: string, amount: number): void {
    this.check(orgId, amount);
    this.add(orgId, amount);
  }

  /** The same, for as long as a socket or an answer stays open. */
  takeWhileOpen(orgId: string, amount: number, connection: EventEmitter & { destroyed: boolean }): void {
    if (connection.destroyed) return;
    this.take(orgId, amount);
    connection.once("close", () => this.release(orgId, amount));
  }

  /** Counts what is in memory already, whether it fits or not. */
  add(orgId: string, amount: number): void {
    const held = (this.#held.get(orgId) ?? 0) + amount;
    if (held > 0) this.#held.set(orgId, held);
    else this.#held.delete(orgId);
    this.#used += amount;
  }

  release(orgId: string, amount: number): void {
    if (amount > 0) this.add(orgId, -amount);
  }
}
