import { workspaces } from "@flotilla/db";
import { and, lte, type SQL, sql } from "drizzle-orm";
import { drainByOrg } from "../background/drain-by-org.ts";
import type { ServerConfig } from "../config.ts";
import { discardAnswer } from "../outbound/read-answer.ts";
import type { Services } from "../services.ts";
import { anyFrom, anyOf } from "../workspaces/conditions.ts";

const HEARTBEATS_PER_WINDOW = 3;
const LONGEST_WAIT_SECS = 10;

/** One heartbeat interval from now. */
export const firstProbe = (config: ServerConfig): SQL =>
  sql`now() + make_interval(secs => ${config.offlineAfterSecs / HEARTBEATS_PER_WINDOW})`;

/** A simple push agent never sends a heartbeat, so we ask it instead. Any HTTP answer counts. */
export async function probeSilentAgents(app: Services): Promise<void> {
  const due = lte(workspaces.nextProbeAt, sql`now()`);
  await drainByOrg(app.db, workspaces, due, async (tx, orgId, ids) => {
    const unclaimed = tx
      .select({ id: workspaces.id })
      .from(workspaces)
      .where(and(anyOf(workspaces.id, ids), due))
      .for("no key update", { skipLocked: true });
    const claimed = await tx
      .update(workspaces)
      .set({ nextProbeAt: firstProbe(app.config) })
      .where(anyFrom(workspaces.id, unclaimed))
      .returning({ id: workspaces.id, url: workspaces.url, status: workspaces.status });
    for (const { id, url, status } of claimed) {
      if (status !== "paused") void probe(app, orgId, id, url);
    }
    return claimed.length;
  });
}

async function probe(app: Services, orgId: string, id: string, url: string): Promise<void> {
  const signal = AbortSignal.timeout(Math.ceil(Math.min(app.config.offlineAfterSecs, LONGEST_WAIT_SECS) * 1000));
  try {
    discardAnswer(await app.outbound.request(new URL("/health", url), { method: "GET", signal }));
    await app.recordSignOfLife({ org_id: orgId, workspace_id: id });
  } catch {
    // No answer is the finding, and the offline sweep acts on it.
  }
}
