import { replicas, tasks } from "@flotilla/db";
import { and, isNotNull, isNull, lte, notInArray, sql } from "drizzle-orm";
import type { Services } from "../services.ts";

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
