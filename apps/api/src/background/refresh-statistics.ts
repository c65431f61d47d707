import type { Database } from "@flotilla/db";
import { sql } from "drizzle-orm";

/** A table this small is cheap to read by any plan. */
const FEW_ROWS = 100;

/**
 * Analyzes each table that has doubled since Postgres last looked, which also drops the plans made for it. On an empty
 * table all indexes look alike, so such a plan may find a task by reading its whole org, and autovacuum is a minute away.
 */
export function refreshStatistics(db: Database): Promise<void> {
  return db.asSystem(async (tx) => {
    const outgrown = await tx.execute<{ name: string }>(sql`
      select relname as name from pg_class
      where relnamespace = (select relnamespace from pg_class where oid = 'tasks'::regclass) and relkind = 'r' and relrowsecurity
        and pg_stat_get_live_tuples(oid) > 2 * greatest(reltuples, 0) + ${FEW_ROWS}`);
    for (const { name } of outgrown) await tx.execute(sql`analyze (skip_locked) ${sql.identifier(name)}`);
  });
}
