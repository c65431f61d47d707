import type { Tx } from "@flotilla/db";
import { sql } from "drizzle-orm";

// The job queue would otherwise wait four hours before it offers a dead worker's jobs again.

export const freeJobs = (tx: Tx, pool: string): Promise<unknown> =>
  tx.execute(sql`select graphile_worker.force_unlock_workers(array[${pool}::text])`);

/** Frees the jobs of workers that no replica names, as when one died before it could name its own. */
export const freeOwnerlessJobs = (tx: Tx, afterSecs: number): Promise<unknown> =>
  tx.execute(sql`
    select graphile_worker.force_unlock_workers(array_agg(distinct locked_by)) from graphile_worker.jobs
    where locked_at < now() - make_interval(secs => ${afterSecs})
      and not exists (select from replicas where job_pool = locked_by)
    having count(*) > 0`);
