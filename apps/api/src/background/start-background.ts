import { setMaxListeners } from "node:events";
import { prune } from "../activity/prune.ts";
import { expireApprovals } from "../approvals/decide.ts";
import { freeOwnerlessJobs } from "../jobs/free-jobs.ts";
import { runJobs } from "../jobs/run-jobs.ts";
import { sweepOffline } from "../liveness/offline-sweep.ts";
import { probeSilentAgents } from "../liveness/probe.ts";
import { fireDueSchedules } from "../schedules/sweep-schedules.ts";
import type { Services } from "../services.ts";
import {
  endOverdueTasks,
  endStrayPushes,
  endTasksOfDeadReplicas,
  tellSendersOf,
  wakeDueTasks,
} from "../tasks/sweep-tasks.ts";
import { loop } from "./loop.ts";
import { refreshStatistics } from "./refresh-statistics.ts";
import { REPLICA_DEAD_AFTER_SECS } from "./replica.ts";
import { Rounds } from "./rounds.ts";

const TICK_MS = 500;
const PRUNE_EVERY_SECS = 60;

/** Starts the sweeps. Every replica runs them all; each is safe to run twice at once. Gives a function that stops them. */
export function startBackground(app: Services): () => Promise<void> {
  const stopping = new AbortController();
  // Each loop listens to it while it sleeps.
  setMaxListeners(0, stopping.signal);
  const every = (name: string, pauseMs: number, work: () => Promise<void>): Promise<void> =>
    loop(name, pauseMs, stopping.signal, app.log, work);
  const livenessMs = Math.min(TICK_MS, app.config.offlineAfterSecs * 200);

  const [deadlines, dueTasks, dueSchedules] = [new Rounds(), new Rounds(), new Rounds()];
  const loops = [
    every("pulse", livenessMs, () => app.replica.pulse()),
    every("offline", livenessMs, () => sweepOffline(app)),
    every("probe", livenessMs, () => probeSilentAgents(app)),
    every("deadlines", 2 * TICK_MS, () => endOverdueTasks(app, deadlines)),
    every("due tasks", TICK_MS, () => wakeDueTasks(app, dueTasks)),
    every("schedules", TICK_MS, () => fireDueSchedules(app, dueSchedules, stopping.signal)),
    every("approvals", 2 * TICK_MS, () => expireApprovals(app)),
    every("jobs", 2 * TICK_MS, () => runJobs(app, stopping.signal)),
    every("replicas", 2 * TICK_MS, async () => {
      // After an outage the others were as unable to pulse as this one.
      if (app.replica.servingSecs < REPLICA_DEAD_AFTER_SECS) return;
      for (const dead of await app.replica.buryDead()) await tellSendersOf(app, dead);
      await endTasksOfDeadReplicas(app);
    }),
    every("stray pushes", 2 * TICK_MS, () => endStrayPushes(app)),
    every("ownerless jobs", REPLICA_DEAD_AFTER_SECS * 1000, async () => {
      if (app.replica.servingSecs < REPLICA_DEAD_AFTER_SECS) return;
      await app.db.asSystem((tx) => freeOwnerlessJobs(tx, REPLICA_DEAD_AFTER_SECS));
    }),
    every("revocations", TICK_MS / 2, () => app.revocations.sweep()),
    every("doorbell", 2 * TICK_MS, () => app.doorbell.check()),
    every("statistics", 2 * TICK_MS, () => refreshStatistics(app.db)),
    every("prune", Math.min(PRUNE_EVERY_SECS, app.config.activityRetentionSecs) * 1000, () => prune(app)),
  ];
  return async () => {
    stopping.abort();
    await Promise.all(loops);
  };
}
