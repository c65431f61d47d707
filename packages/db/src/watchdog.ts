import { setTimeout as sleep } from "node:timers/promises";
import type { Sql } from "postgres";

const TICK_MS = 250;
/** Silence is counted in ticks, so that a pause of this process does not read as one of the database. */
const SILENT_TICKS = 12;

/**
 * Notices a database that has gone silent, which TCP would take a quarter of an hour to report. It asks on a connection
 * of its own, so a busy pool or a held lock is not mistaken for silence.
 */
export class Watchdog {
  #sql: Sql;
  #silent = false;
  #stopped = false;

  constructor(
    private readonly connect: () => Sql,
    private readonly onChange: (silent: boolean) => void,
  ) {
    this.#sql = connect();
  }

  get silent(): boolean {
    return this.#silent;
  }

  /** No flood of requests can queue ahead of a query here. */
  get sql(): Sql {
    return this.#sql;
  }

  async start(): Promise<void> {
    await this.#sql`select`.simple();
    void this.#watch();
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#sql.end({ timeout: 0 });
  }

  async #watch(): Promise<void> {
    while (!this.#stopped) {
      const outcome = await this.#ask();
      if (this.#stopped) return;
      if (outcome === "silence") {
        void this.#sql.end({ timeout: 0 });
        this.#sql = this.connect();
      }
      // An error changes nothing: requests get their own as quickly, and the connections that work are worth keeping.
      if (outcome === (this.#silent ? "answer" : "silence")) {
        this.#silent = !this.#silent;
        this.onChange(this.#silent);
      }
    }
  }

  async #ask(): Promise<"answer" | "error" | "silence"> {
    let outcome: "answer" | "error" | undefined;
    this.#sql`select`.simple().then(
      () => (outcome = "answer"),
      () => (outcome = "error"),
    );
    for (let tick = 0; tick < SILENT_TICKS && !outcome; tick++) await sleep(TICK_MS, undefined, { ref: false });
    return outcome ?? "silence";
  }
}
