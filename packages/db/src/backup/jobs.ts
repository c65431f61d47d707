import { hasTable } from "../migrate.ts";
import type { Job } from "./file-format.ts";
import type { RawTx } from "./maintenance.ts";

const JOBS_A_LINE = 500;

/** The jobs that have a try left, some at a time. A try that is running does not count, since it may never end. */
export async function* readJobs(tx: RawTx): AsyncGenerator<Job[]> {
  if (!(await hasTable(tx, "graphile_worker.jobs"))) return;
  // The public view has all but the payload.
  yield* tx<Job[]>`
    select task_identifier as name, stored.payload::text, queue_name as queue, job.key, job.priority,
      (select array_agg(flag) from jsonb_object_keys(job.flags) flag) as flags, job.run_at::text, job.max_attempts,
      greatest(job.attempts - (job.locked_at is not null)::int, 0) as attempts
    from graphile_worker.jobs job join graphile_worker._private_jobs stored using (id)
    where job.attempts < job.max_attempts or job.locked_at is not null
    order by id`.cursor(JOBS_A_LINE);
}

export async function addJobs(tx: RawTx, jobs: readonly Job[]): Promise<void> {
  await tx`
    select count(*)
    from json_to_recordset(${JSON.stringify(jobs)}::text::json) as job(name text, payload text, queue text, key text,
           priority int, flags text[], run_at timestamptz, attempts int, max_attempts int),
      graphile_worker.add_job(job.name, job.payload::json, queue_name => job.queue, run_at => job.run_at,
           max_attempts => job.max_attempts, job_key => job.key, priority => job.priority, flags => job.flags) added,
      graphile_worker.reschedule_jobs(array[added.id], attempts => job.attempts)`;
}
