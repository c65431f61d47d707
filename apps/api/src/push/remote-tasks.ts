import { type Database, tasks, workspaces } from "@flotilla/db";
import { isUuid } from "@flotilla/protocol";
import { and, eq } from "drizzle-orm";
import type { JobPayloads } from "../jobs/job.ts";
import type { Services } from "../services.ts";
import { anyOf, isLive } from "../workspaces/conditions.ts";
import { AgentLink } from "./agent-link.ts";
import type { PushOrder } from "./push-order.ts";

const CANCEL_TIMEOUT_MS = 10_000;

/** Swaps the ids of the caller's own tasks for the agent's. Any other id passes as it is. */
export async function remoteIdsOf(db: Database, order: PushOrder, ids: unknown[]): Promise<string[]> {
  const own = and(
    anyOf(tasks.id, ids.filter(isUuid)),
    eq(tasks.targetId, order.targetId),
    eq(tasks.caller, order.caller),
  );
  const rows = await db.inOrg(order.orgId, (tx) =>
    tx.select({ id: tasks.id, remote: tasks.remoteTaskId }).from(tasks).where(own),
  );
  const remote = new Map(rows.map((row) => [row.id, row.remote]));
  return ids.map(String).map((id) => remote.get(id) ?? id);
}

/** Tells a push agent that a task which it was not working on just then is canceled. Throws to be tried again. */
export async function cancelRemoteTask(
  app: Services,
  { orgId, taskId }: JobPayloads["cancel_remote_task"],
): Promise<void> {
  const [found] = await app.db.inOrg(orgId, (tx) =>
    tx
      .select({ task: tasks, target: workspaces })
      .from(tasks)
      .innerJoin(workspaces, eq(workspaces.id, tasks.targetId))
      .where(and(eq(tasks.id, taskId), isLive())),
  );
  if (!found?.task.remoteTaskId || found.target.url === "") return;
  const { task, target } = found;
  const link = new AgentLink(app, { ...task, url: target.url, agentAuth: target.agentAuth });
  const remote = {
    id: found.task.remoteTaskId,
    version: task.remoteVersion ?? "0.3",
    tenant: target.agentProfile?.tenant,
  };
  const answer = await link.ask("cancel", remote, AbortSignal.timeout(CANCEL_TIMEOUT_MS));
  if (answer.status >= 500 || answer.isBusy) throw new Error(`the agent answered HTTP ${answer.status}`);
}
