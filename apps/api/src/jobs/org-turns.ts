import { setTimeout as sleep } from "node:timers/promises";

const JOBS_PER_ORG = 4;
/** Long enough for quick receivers to make room, so that a burst of calls to them is not put off. */
const PATIENCE_MS = 200;

/** Keeps one org's slow receivers from holding every worker of a replica. */
export class OrgTurns {
  readonly #running = new Map<string, Set<Promise<unknown>>>();

  /** Runs `work` and gives true, or gives false when the org has had its share all the while. */
  async take(orgId: string, work: () => Promise<void>): Promise<boolean> {
    let late: Promise<"late"> | undefined;
    while (this.#of(orgId).size >= JOBS_PER_ORG) {
      late ??= sleep(PATIENCE_MS, "late" as const);
      if ((await Promise.race([...this.#of(orgId), late])) === "late") return false;
    }
    const running = this.#of(orgId);
    const working = work();
    const done: Promise<unknown> = working
      .catch(() => {})
      .then(() => running.delete(done) && running.size === 0 && this.#running.delete(orgId));
    this.#running.set(orgId, running.add(done));
    await working;
    return true;
  }

  #of(orgId: string): Set<Promise<unknown>> {
    return this.#running.get(orgId) ?? new Set();
  }
}
