import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type JobHelpers, Logger, run, type WorkerEvents } from "graphile-worker";
import { loop } from "../background/loop.ts";
import { deliverAlert } from "../org-webhooks/deliver-alert.ts";
import { cancelRemoteTask } from "../push/remote-tasks.ts";
import type { Services } from "../services.ts";
import { callWebhook } from "../webhooks/call-webhook.ts";
import { dropSpentJobs } from "./drop-spent-jobs.ts";
import type { JobPayloads } from "./job.ts";
import { OrgTurns } from "./org-turns.ts";

const CONCURRENT_JOBS = 16;
const TIDY_EVERY_MS = 600_000;
const PUT_OFF_MS = 2000;
const LAST_PRIORITY = 32_767;
/** Longer than a job may take. */
const SHUTDOWN_MS = 12_000;

const handlers: { [Name in keyof JobPayloads]: (app: Services, payload: JobPayloads[Name]) => Promise<void> } = {
  task_webhook: callWebhook,
  cancel_remote_task: cancelRemoteTask,
  deliver_alert: deliverAlert,
};

/** Queues a job again, behind all that have not been put off, and without spending one of its tries. */
const putOff = ({ job, addJob }: JobHelpers): Promise<unknown> =>
  addJob(job.task_identifier, job.payload, {
    jobKey: job.key ?? undefined,
    maxAttempts: job.max_attempts - job.attempts + 1,
    priority: LAST_PRIORITY,
    runAt: new Date(Date.now() + PUT_OFF_MS),
  });

/** Works through jobs until `signal` aborts, or until the database goes away. */
export async function runJobs(app: Services, signal: AbortSignal): Promise<void> {
  const events = new EventEmitter() as WorkerEvents;
  events.on("pool:create", ({ workerPool }) => {
    // If this fails, the next pulse does the same.
    app.replica.useJobPool(workerPool.id).catch(() => {});
  });
  // A worker that shuts down in an outage may never say that it has, and its jobs stay locked until the next starts.
  const givenUp = new Promise<void>((resolve) => {
    for (const name of ["pool:gracefulShutdown", "pool:forcefulShutdown", "pool:fatalError"] as const)
      events.once(name, () => resolve(sleep(SHUTDOWN_MS, undefined, { ref: false })));
  });
  const turns = new OrgTurns();
  const runner = await run({
    pgPool: app.db.jobPool,
    events,
    // A failing webhook is its owner's trouble, not an error of ours. The worker's warnings are about a pool
    // smaller than its concurrency, which is meant: jobs do their own work on our connections.
    logger: new Logger(
      () => (level, message) => app.log[level === "error" ? "warn" : "debug"]({ from: "jobs" }, message.split("\n")[0]),
    ),
    noHandleSignals: true,
    parsedCronItems: [],
    taskList: Object.fromEntries(
      Object.entries(handlers).map(([name, handle]) => [
        name,
        async (payload: unknown, helpers: JobHelpers) => {
          const { orgId } = payload as JobPayloads[keyof JobPayloads];
          if (!(await turns.take(orgId, () => handle(app, payload as never)))) await putOff(helpers);
        },
      ]),
    ),
    preset: {
      worker: {
        concurrentJobs: CONCURRENT_JOBS,
        pollInterval: 1000,
        localQueue: { size: CONCURRENT_JOBS + 1 },
        // Without batches, failing to record an outcome is an unhandled rejection. With them the worker gives up.
        completeJobBatchDelay: 0,
        failJobBatchDelay: 0,
        // Unlike our own driver, the queue's does not recover when a pooler loses a statement.
        preparedStatements: false,
      },
    },
  });
  const stop = (): void => void runner.stop().catch(() => {});
  signal.addEventListener("abort", stop);
  // An outage can leave jobs locked that this worker never heard it had taken. The next worker frees them.
  events.on("pool:listen:error", stop);
  if (signal.aborted) stop();
  const over = new AbortController();
  const tidying = loop("spent jobs", TIDY_EVERY_MS, over.signal, app.log, () => dropSpentJobs(app.db));
  await Promise.race([runner.promise, givenUp]).finally(() => {
    stop();
    signal.removeEventListener("abort", stop);
    over.abort();
    return tidying;
  });
}
