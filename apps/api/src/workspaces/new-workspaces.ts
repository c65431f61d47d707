import { feeds, inChunks, orgs, type Tx, workspaces } from "@flotilla/db";
import { type DeliveryMode, limits, type WorkspaceStatus } from "@flotilla/protocol";
import { eq, sql } from "drizzle-orm";
import type { PgInsertValue } from "drizzle-orm/pg-core";
import type { ServerConfig } from "../config.ts";
import { AppError } from "../errors.ts";
import { emit, type NewEvent } from "../events/emit.ts";
import { firstProbe } from "../liveness/probe.ts";
import { pushNeedsUrl } from "../registry/agent-address.ts";
import type { WorkspaceRecord } from "./find-workspace.ts";

export const DEFAULT_RUNTIME = "langgraph";
export const DEFAULT_TIER = 3;

export const deliveryFor = (url: string): DeliveryMode => (url ? "push" : "poll");

/** A managed agent has no address until it starts, and registers it then. */
export function checkDelivery(runtime: string, mode: DeliveryMode, url: string): void {
  if (runtime === "external" && mode === "push" && !url) throw pushNeedsUrl();
}

/** The status of a workspace whose agent has not been heard from yet. */
export const firstStatus = (runtime: string, url: string): WorkspaceStatus =>
  runtime !== "external" ? "provisioning" : url ? "online" : "awaiting_agent";

/** `org` is the row that `lockOrg` gave. */
export function checkRoom(org: { workspaceCount: number }, added: number): void {
  if (added > 0 && org.workspaceCount + added > limits.workspacesPerOrg)
    throw new AppError("limit_reached", `an org can have ${limits.workspacesPerOrg} workspaces; remove some first`);
}

type Basics = Pick<WorkspaceRecord, "id" | "name" | "tier" | "runtime" | "url" | "deliveryMode">;

/** The event that tells of one of the first statuses. */
export function statusEvent({ id: workspaceId, name, tier, runtime }: Basics, status: WorkspaceStatus): NewEvent {
  if (status === "online") return { workspaceId, type: "WORKSPACE_ONLINE", payload: {} };
  if (status === "awaiting_agent")
    return { workspaceId, type: "WORKSPACE_AWAITING_AGENT", payload: { name, external: true } };
  return { workspaceId, type: "WORKSPACE_PROVISIONING", payload: { name, tier, runtime } };
}

export type NewWorkspace = Basics & Omit<PgInsertValue<typeof workspaces>, keyof Basics | "orgId" | "status">;

/** Stores checked workspaces, parents first, with their feeds and events. The caller holds the org's lock. */
export async function insertWorkspaces(
  config: ServerConfig,
  tx: Tx,
  orgId: string,
  added: NewWorkspace[],
): Promise<void> {
  if (added.length === 0) return;
  await tx
    .update(orgs)
    .set({ workspaceCount: sql`${orgs.workspaceCount} + ${added.length}` })
    .where(eq(orgs.id, orgId));
  const rows = added.map((workspace) => {
    const status = firstStatus(workspace.runtime, workspace.url);
    const probed = workspace.deliveryMode === "push" ? firstProbe(config) : null;
    return { ...workspace, orgId, status, ...(status === "online" && { lastSeenAt: sql`now()`, nextProbeAt: probed }) };
  });
  await inChunks(rows, async (chunk) => {
    await tx.insert(workspaces).values(chunk);
    await tx.insert(feeds).values(chunk.map(({ id }) => ({ orgId, workspaceId: id })));
  });
  const events = rows.flatMap((row) =>
    [...new Set(["provisioning", row.status] as const)].map((status) => statusEvent(row, status)),
  );
  await emit(tx, orgId, events);
}
