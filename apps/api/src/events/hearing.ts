import { randomUUID } from "node:crypto";
import { type Database, defineProcedure } from "@flotilla/db";
import { type Bells, type Doorbell, ringSql } from "./doorbell.ts";

const PROVE_EVERY_MS = 250;

const ringProof = defineProcedure<Bells["proof"], never>(
  "ring_proof",
  `begin ${ringSql("proof", { by: "input->'by'", sentAt: "input->'sentAt'" })}; end`,
);

/** Shows how recently this replica can have missed no bell. Bells come in commit order, so hearing one of its own vouches for all before it. */
export class Hearing {
  readonly #name = randomUUID();
  #sentAt = Number.NEGATIVE_INFINITY;
  #provenUntil = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly db: Database,
    doorbell: Doorbell,
  ) {
    doorbell.on("proof", ({ by, sentAt }) => {
      if (by === this.#name) this.#provenUntil = Math.max(this.#provenUntil, sentAt);
    });
  }

  /** Every bell before this `performance.now()` was heard, or its gap announced. Asking keeps it up to date. */
  provenUntil(now: number): number {
    if (now - this.#sentAt > PROVE_EVERY_MS) {
      this.#sentAt = now;
      // A proof that fails is simply never heard.
      this.db.call(ringProof, { by: this.#name, sentAt: now }).catch(() => {});
    }
    return this.#provenUntil;
  }
}
