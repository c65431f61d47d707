import { LRUCache } from "lru-cache";
import type { Doorbell } from "../events/doorbell.ts";
import type { ServerRecord } from "./server-record.ts";

/** Bounds how long a replica that missed the doorbell honours a rule that is gone. */
const TRUST_MS = 500;
const MOST_REMEMBERED = 256;

/** Calls that a policy has just allowed, so that a run of them costs one lookup. Nothing else is remembered. */
export class Permits {
  readonly #allowed = new LRUCache<string, { server: ServerRecord; askedAt: number }>({ max: MOST_REMEMBERED });
  #forgotAt = 0;

  constructor(doorbell: Doorbell) {
    doorbell.on("tools", () => this.forget());
    doorbell.onGap(() => this.forget());
  }

  find(workspaceId: string, tool: string): ServerRecord | undefined {
    const { server, askedAt = 0 } = this.#allowed.get(`${workspaceId} ${tool}`) ?? {};
    return askedAt > this.#forgotAt && performance.now() - askedAt < TRUST_MS ? server : undefined;
  }

  /** `askedAt` is from before the lookup, so that one which a change overtook is never believed. */
  note(workspaceId: string, tool: string, server: ServerRecord, askedAt: number): void {
    this.#allowed.set(`${workspaceId} ${tool}`, { server, askedAt });
  }

  forget(): void {
    this.#forgotAt = performance.now();
  }
}
