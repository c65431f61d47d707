import { isOutage } from "@flotilla/db";

/** An outage that took this long to show would take as long again for each that waits. */
const HUNG_MS = 1000;

interface Line {
  running: number;
  waiting: Set<{ start(): void; fail(error: unknown): void }>;
}

/**
 * Shares a few places, such as database connections, by making orgs wait. An org may always run one piece of work,
 * and more while it has fewer places than are free. Each org's work starts in the order in which it came.
 */
export class Turns {
  readonly #lines = new Map<string, Line>();
  #running = 0;

  constructor(private readonly places: number) {}

  async run<T>(orgId: string, work: () => Promise<T>): Promise<T> {
    const line = this.#lines.get(orgId) ?? { running: 0, waiting: new Set() };
    this.#lines.set(orgId, line);
    if (line.waiting.size === 0 && this.#hasRoom(line)) this.#count(line, 1);
    else await new Promise<void>((start, fail) => line.waiting.add({ start, fail }));

    const startedAt = performance.now();
    try {
      return await work();
    } catch (error) {
      if (isOutage(error) && performance.now() - startedAt >= HUNG_MS) {
        for (const waiter of line.waiting) waiter.fail(error);
        line.waiting.clear();
      }
      throw error;
    } finally {
      this.#count(line, -1);
      this.#startWaiting(line);
      if (line.running === 0) this.#lines.delete(orgId);
      // With fewer than two places free, no org that has one already may have another.
      if (this.places - this.#running > 1) for (const other of this.#lines.values()) this.#startWaiting(other);
    }
  }

  #hasRoom(line: Line): boolean {
    return line.running === 0 || line.running < this.places - this.#running;
  }

  #count(line: Line, change: 1 | -1): void {
    line.running += change;
    this.#running += change;
  }

  #startWaiting(line: Line): void {
    for (const waiter of line.waiting) {
      if (!this.#hasRoom(line)) return;
      line.waiting.delete(waiter);
      this.#count(line, 1);
      waiter.start();
    }
  }
}
