import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type Tx, workspaces } from "@flotilla/db";
import { and, type SQL, sql } from "drizzle-orm";
import { drainByOrg } from "../background/drain-by-org.ts";
import { emit } from "../events/emit.ts";
import type { Services } from "../services.ts";
import { anyFrom, anyOf } from "../workspaces/conditions.ts";

/** A managed agent gets twice the window, since its runtime can be slow to start a turn. */
const MANAGED_WINDOW_FACTOR = 2;
const FLOW_PATIENCE_MS = 1000;

const silentFor = (external: boolean, secs: number): SQL =>
  sql`${workspaces.status} in ('online', 'degraded') and (${workspaces.runtime} = 'external') = ${sql.raw(String(external))}
      and ${workspaces.lastSeenAt} < now() - make_interval(secs => ${secs})`;

/** A heartbeat that waits here for a lock has come in time. This one, of nobody, queues behind any such. */
const heartbeatsFlow = (app: Services, orgId: string): Promise<boolean> =>
  Promise.race([
    app.recordSignOfLife({ org_id: orgId, workspace_id: randomUUID() }).then(() => true),
    sleep(FLOW_PATIENCE_MS, false, { ref: false }),
  ]);

/** Marks silent agents offline. */
export async function sweepOffline(app: Services): Promise<void> {
  for (const external of [true, false]) {
    const window = app.config.offlineAfterSecs * (external ? 1 : MANAGED_WINDOW_FACTOR);
    // Silence during our own outage is not the agent's.
    const servedWholeWindow = (): boolean => app.replica.servingSecs >= window;
    if (!servedWholeWindow()) continue;
    const silent = silentFor(external, window);
    const mark = async (tx: Tx, orgId: string, ids: string[]): Promise<number> => {
      // The search for them may itself have waited out an outage.
      if (!servedWholeWindow()) return 0;
      // A locked row is taking a heartbeat, or another replica is doing this.
      const stillSilent = tx
        .select({ id: workspaces.id })
        .from(workspaces)
        .where(and(anyOf(workspaces.id, ids), silent))
        .for("no key update", { skipLocked: true });
      const marked = await tx
        .update(workspaces)
        .set({ status: "offline" })
        .where(anyFrom(workspaces.id, stillSilent))
        .returning({ id: workspaces.id });
      await emit(
        tx,
        orgId,
        marked.map(({ id }) => ({ workspaceId: id, type: "WORKSPACE_OFFLINE", payload: {} })),
      );
      return marked.length;
    };
    await drainByOrg(app.db, workspaces, silent, mark, (orgId) => heartbeatsFlow(app, orgId));
  }
}
