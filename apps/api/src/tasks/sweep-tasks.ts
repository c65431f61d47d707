import { replicas, tasks } from "@flotilla/db";
import { and, asc, eq, gt, isNotNull, isNull, lte, not, notInArray, sql } from "drizzle-orm";
import type { ReplicaRow } from "../background/replica.ts";
import type { Rounds } from "../background/rounds.ts";
import { PushFailure } from "../push/push-order.ts";
import type { Services } from "../services.ts";
import { anyOf } from "../workspaces/conditions.ts";
import { bothEnds } from "./commit.ts";

const BATCH_ROWS = 500;
/** A push that was taken less long ago may have its answer on the way. */
const STRAY_AFTER_SECS = 2;

export const taskKey = { id: tasks.id, orgId: tasks.orgId, targetId: tasks.targetId, sourceId: tasks.sourceId };

export async function endOverdueTasks({ db, engine }: Services, rounds: Rounds): Promise<void> {
  for (;;) {
    const overdue = and(isNull(tasks.endedAt), lte(tasks.deadlineAt, sql`now()`), rounds.notBehind(tasks.orgId));
    const found = await db.asSystem((tx) => tx.select(taskKey).from(tasks).where(overdue).limit(BATCH_ROWS));
    await rounds.run(found, (task) => engine.expire(task));
    if (found.length < BATCH_ROWS) return;
  }
}

/** Offers again what a lapsed lease held, and pushes what has waited long enough. */
export async function wakeDueTasks({ db, engine, commit, shares }: Services, rounds: Rounds): Promise<void> {
  // These stay due, and would fill every batch.
  const heldBack = sql`(${tasks.delivery} = 'push' and ${anyOf(tasks.orgId, shares.pushes.fullOrgs)})`;
  const due = await db.asSystem((tx) =>
    tx
      .select({ ...taskKey, delivery: tasks.delivery })
      .from(tasks)
      .where(and(lte(tasks.dueAt, sql`now()`), not(heldBack), rounds.notBehind(tasks.orgId)))
      .orderBy(asc(tasks.dueAt))
      .limit(BATCH_ROWS),
  );
  await rounds.run(due, (task) =>
    task.delivery === "push"
      ? engine.dispatch(task.orgId, task.targetId)
      : commit("lapse", bothEnds(task), { id: task.id }),
  );
}

export async function endTasksOfDeadReplicas({ db, engine }: Services): Promise<void> {
  const found = await db.asSystem((tx) =>
    tx
      .select({ ...taskKey, replicaId: tasks.replicaId })
      .from(tasks)
      .where(
        and(isNotNull(tasks.replicaId), notInArray(tasks.replicaId, tx.select({ id: replicas.id }).from(replicas))),
      )
      .limit(BATCH_ROWS),
  );
  await Promise.all(found.map((task) => engine.abandon(task, task.replicaId as string)));
}

/**
 * Fails the pushes that the database says this replica holds, and it does not. A commit that gets through without its
 * answer leaves one, and may do so long after it was given up for lost.
 */
export async function endStrayPushes({ db, engine, replica }: Services): Promise<void> {
  const held = and(
    eq(tasks.replicaId, replica.id),
    not(anyOf(tasks.id, engine.heldIds())),
    lte(tasks.handedAt, sql`now() - make_interval(secs => ${STRAY_AFTER_SECS})`),
  );
  const found = await db.asSystem((tx) => tx.select(taskKey).from(tasks).where(held).limit(BATCH_ROWS));
  if (found.length === 0) return;
  const lost = new PushFailure("platform_unavailable", "the database failed while the message was being handed over");
  await Promise.all((await engine.strays(found)).map((task) => engine.abandon(task, replica.id, lost)));
}

/** An outcome that came after a replica's last pulse was left to it to pass on. Its agent is sent it as a result. */
export async function tellSendersOf({ db, commit }: Services, dead: ReplicaRow): Promise<void> {
  const unheard = and(eq(tasks.awaitedBy, dead.id), isNotNull(tasks.sourceId), gt(tasks.endedAt, dead.seenAt));
  const found = await db.asSystem((tx) => tx.select(taskKey).from(tasks).where(unheard));
  await Promise.all(
    found.map((task) => commit("stopWaiting", bothEnds(task), { id: task.id, replica_id: dead.id, gone: true })),
  );
}
