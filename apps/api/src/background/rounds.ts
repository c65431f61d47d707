import { setTimeout as sleep } from "node:timers/promises";
import { not, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { anyOf } from "../workspaces/conditions.ts";

const PATIENCE_MS = 1000;

/** The rounds of one sweep. An org whose rows are locked is left behind, and sits out rounds until it has caught up. */
export class Rounds {
  readonly #unfinished = new Set<{ orgId: string }>();
  readonly #failures: unknown[] = [];

  /** For the search that starts a round. */
  notBehind(orgId: PgColumn): SQL {
    return not(anyOf(orgId, [...new Set([...this.#unfinished].map((row) => row.orgId))]));
  }

  /** Acts on all at once. A failure that comes too late for its own round is thrown by the next. */
  async run<Row extends { orgId: string }>(rows: Row[], act: (row: Row) => Promise<unknown>): Promise<void> {
    const work = rows.map(async (row) => {
      this.#unfinished.add(row);
      await act(row).catch((error: unknown) => this.#failures.push(error));
      this.#unfinished.delete(row);
    });
    if (work.length > 0) await Promise.race([Promise.all(work), sleep(PATIENCE_MS, undefined, { ref: false })]);
    const failures = this.#failures.splice(0);
    if (failures.length > 0) throw failures[0];
  }
}
