import { replicas, tasks } from "@flotilla/db";
import { and, asc, isNotNull, isNull, lte, notInArray, sql } from "drizzle-orm";
import type { Services } from "../services.ts";
import { bothEnds } from "./commit.ts";

const BATCH_ROWS = 500;

export const taskKey = { id: tasks.id, orgId: tasks.orgId, targetId: tasks.targetId, sourceId: tasks.sourceId };

export async function endOverdueTasks({ db, engine }: Services): Promise<void> {
  const overdue = and(isNull(tasks.endedAt), lte(tasks.deadlineAt, sql`now()`));
  for (;;) {
    const found = await db.asSystem((tx) => tx.select(taskKey).from(tasks).where(overdue).limit(BATCH_ROWS));
    await Promise.all(found.map((task) => engine.expire(task)));
    if (found.length < BATCH_ROWS) return;
  }
}

/** Offers again what a lapsed lease held, and pushes what has waited long enough. */
export async function wakeDueTasks({ db, engine, commit }: Services): Promise<void> {
  const due = await db.asSystem((tx) =>
    tx
      .select({ ...taskKey, delivery: tasks.delivery })
      .from(tasks)
      .where(lte(tasks.dueAt, sql`now()`))
      .orderBy(asc(tasks.dueAt))
      .limit(BATCH_ROWS),
  );
  await Promise.all(
    due.map((task) =>
      task.delivery === "push"
        ? engine.dispatch(task.orgId, task.targetId)
        : commit("lapse", bothEnds(task), { id: task.id }),
    ),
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
