import type { Database } from "@flotilla/db";
import { sql } from "drizzle-orm";

/** The queue would keep a job that has had its last try for ever. */
export async function dropSpentJobs(db: Database): Promise<void> {
  await db.asSystem((tx) =>
    tx.execute(sql`
      select count(*) from graphile_worker.complete_jobs(
        array(select id from graphile_worker.jobs where attempts >= max_attempts and locked_at is null))`),
  );
}
