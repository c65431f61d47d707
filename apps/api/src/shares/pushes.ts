import { Budget } from "./budget.ts";
import { Turns } from "./turns.ts";
import { SMALL_BYTES, weigh } from "./weigh.ts";

const CLAIMS_AT_ONCE = 16;

const weightOf = (request: string): number => (request.length > SMALL_BYTES ? weigh(Buffer.from(request)) : 0);

/** The pushes in flight on this replica, which can outlast the requests that started them by half an hour. */
export class Pushes {
  readonly #places = new Budget("pushesInFlight", "pushes in flight");
  readonly #messages = new Budget("pushedMessageBytes", "messages that are being pushed");
  readonly #claims = new Turns(CLAIMS_AT_ONCE);

  /** The orgs whose waiting pushes have to wait on. */
  get fullOrgs(): string[] {
    return [...this.#places.holders.keys()].filter((orgId) => !this.#hasRoom(orgId));
  }

  /** Takes a place for a new message before it is stored, or refuses it. Gives the function that frees the place. */
  admit(orgId: string, request: string): () => void {
    const weight = weightOf(request);
    this.#places.check(orgId, 1);
    if (weight > 0) this.#messages.check(orgId, weight);
    return this.#hold(orgId, weight);
  }

  /** Runs `claim` if the org has room. A stored message's size shows only once it is claimed, so few run at once. */
  whenRoom(orgId: string, claim: () => Promise<void>): Promise<void> {
    return this.#claims.run(orgId, async () => (this.#hasRoom(orgId) ? claim() : undefined));
  }

  /** Like `admit`, for a message that has been claimed, and so must be pushed. */
  adopt(orgId: string, request: string): () => void {
    return this.#hold(orgId, weightOf(request));
  }

  #hasRoom(orgId: string): boolean {
    return this.#places.fits(orgId, 1) && this.#messages.fits(orgId, 0);
  }

  #hold(orgId: string, weight: number): () => void {
    this.#places.add(orgId, 1);
    if (weight > 0) this.#messages.add(orgId, weight);
    return () => {
      this.#places.release(orgId, 1);
      this.#messages.release(orgId, weight);
    };
  }
}
