import type { IncomingMessage } from "node:http";
import { formatBytes } from "@flotilla/protocol";
import { AppError } from "../errors.ts";
import type { Backlogs } from "./backlogs.ts";
import type { Budget } from "./budget.ts";
import { SMALL_BYTES } from "./weigh.ts";

const CLAIM = Symbol("claim");

type Claimed = IncomingMessage & { [CLAIM]?: Claim };

/** Nothing for a request that is not counted, such as a health check. */
export const claimOf = (request: Claimed): Claim | undefined => request[CLAIM];

/** What one request holds of its org's shares, from its admission until it has been handled. */
export class Claim {
  #bytes = 0;
  #closed = false;

  constructor(
    request: Claimed,
    readonly orgId: string,
    private readonly places: Budget,
    private readonly memory: Budget,
    readonly backlogs: Backlogs,
  ) {
    places.take(orgId, 1);
    request[CLAIM] = this;
  }

  /** Makes the claim as large as `bytes` in all, or refuses. */
  growTo(bytes: number): void {
    if (bytes <= SMALL_BYTES || bytes <= this.#bytes || this.#closed) return;
    if (bytes > this.memory.size) {
      const limit = formatBytes(this.memory.size);
      throw new AppError("too_large", `the JSON has too many values: parsed, it is over the limit of ${limit}`);
    }
    this.memory.release(this.orgId, this.#bytes);
    try {
      this.memory.take(this.orgId, bytes);
      this.#bytes = bytes;
    } catch (error) {
      this.memory.add(this.orgId, this.#bytes);
      throw error;
    }
  }

  close(): void {
    this.#closed = true;
    this.places.release(this.orgId, 1);
    this.memory.release(this.orgId, this.#bytes);
  }
}
