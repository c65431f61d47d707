/** Each kind of job, with its payload. Payloads hold only keys, since the job table has no row-level security. */
export interface JobPayloads {
  task_webhook: { orgId: string; taskId: string; webhookId: string };
  cancel_remote_task: { orgId: string; taskId: string };
  deliver_alert: { orgId: string; deliveryId: string };
}

/** The wait before try n + 1 is e^n seconds, up to e^10, so twelve tries span about 16 hours. */
const TRIES: Record<keyof JobPayloads, number> = { task_webhook: 12, cancel_remote_task: 5, deliver_alert: 25 };

/** Queues a job from a routine, in its transaction. A job with the same payload that still waits is replaced. */
export function addJobSql<Name extends keyof JobPayloads>(
  name: Name,
  fields: Record<keyof JobPayloads[Name], string>,
  { runAt = "now()", priority = "0" } = {},
): string {
  const pairs = Object.entries(fields).map(([field, expression]) => `'${field}', ${expression}`);
  const key = `concat_ws(':', '${name}', ${Object.values(fields).join(", ")})`;
  return `perform graphile_worker.add_job('${name}', json_build_object(${pairs.join(", ")}), max_attempts => ${TRIES[name]}, job_key => ${key}, run_at => ${runAt}, priority => ${priority})`;
}
