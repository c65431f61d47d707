import { type Database, isOutage, type Tx } from "@flotilla/db";
import type { SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";

const BATCH_ROWS = 1000;

/**
 * Finds the rows that match across orgs, and acts on each org's under that org's own row-level security, a batch at
 * a time so that no lock is held for long. `act` gives how many it dealt with. An org that fails does not hold up the
 * others: its error is thrown once they are done.
 */
export async function drainByOrg(
  db: Database,
  table: PgTable & { id: PgColumn; orgId: PgColumn },
  where: SQL | undefined,
  act: (tx: Tx, orgId: string, ids: string[]) => Promise<number>,
  mayAct?: (orgId: string) => Promise<boolean>,
): Promise<void> {
  const failures: unknown[] = [];
  for (;;) {
    const found = await db.asSystem((tx) =>
      tx.select({ id: table.id, orgId: table.orgId }).from(table).where(where).limit(BATCH_ROWS),
    );
    const idsByOrg = new Map<string, string[]>();
    for (const { id, orgId } of found as { id: string; orgId: string }[]) {
      const ids = idsByOrg.get(orgId) ?? [];
      ids.push(id);
      idsByOrg.set(orgId, ids);
    }
    let done = 0;
    for (const [orgId, ids] of idsByOrg) {
      try {
        if (mayAct && !(await mayAct(orgId))) continue;
        done += await db.inOrg(orgId, (tx) => act(tx, orgId, ids));
      } catch (error) {
        if (isOutage(error)) throw error;
        failures.push(error);
      }
    }
    if (found.length < BATCH_ROWS || done === 0) break;
  }
  if (failures.length > 0) throw failures[0];
}
