import {
  activity,
  alertDeliveries,
  approvals,
  configs,
  delegations,
  events,
  feeds,
  files,
  fleetMembers,
  inboundWebhooks,
  memories,
  orgs,
  pingBudgets,
  pluginVersions,
  schedules,
  secrets,
  storedValues,
  type Tx,
  tasks,
  tokens,
  toolPolicies,
  toolServers,
  uploads,
  workspacePlugins,
  workspaces,
} from "@flotilla/db";
import { and, asc, eq, isNull, ne, sql } from "drizzle-orm";
import { decideWhere } from "../approvals/decide.ts";
import type { Ctx } from "../ctx.ts";
import { workspaceNotFound } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { stopSchedules } from "../schedules/store.ts";
import { taskKey } from "../tasks/sweep-tasks.ts";
import { revokeTokens } from "../tokens/revoke-tokens.ts";
import { anyOf } from "./conditions.ts";
import { idsOf, lockSubtree } from "./hierarchy.ts";

/** A subtree can hold more tasks than may wait for a commit. */
const ENDED_AT_ONCE = 1000;

export type Removal =
  | { status: "removed" | "purged"; cascade_deleted: number }
  | {
      status: "confirmation_required";
      message: string;
      children: { id: string; name: string }[];
      children_count: number;
    };

class NeedsConfirmation extends Error {
  constructor(readonly children: { id: string; name: string }[]) {
    super();
  }
}

export async function removeWorkspace(
  ctx: Ctx,
  input: { id: string; confirm: boolean; purge: boolean },
): Promise<Removal> {
  try {
    const { subtree, descendants, orphaned } = await removeSubtree(ctx, input);
    await finishRemoval(ctx, orphaned);
    if (input.purge) await ctx.inOrg((tx) => purge(tx, subtree));
    return { status: input.purge ? "purged" : "removed", cascade_deleted: descendants };
  } catch (error) {
    if (!(error instanceof NeedsConfirmation)) throw error;
    const message =
      "This workspace has children, which would be removed with it. Repeat the request with ?confirm=true.";
    return {
      status: "confirmation_required",
      message,
      children: error.children,
      children_count: error.children.length,
    };
  }
}

const removeSubtree = (ctx: Ctx, { id, confirm, purge }: { id: string; confirm: boolean; purge: boolean }) =>
  ctx.audited(async (tx) => {
    const { root, all, live } = await lockSubtree(tx, ctx.orgId, id);
    if (root.status === "removed" && !purge) throw workspaceNotFound();
    const children = live.filter((member) => member.parentId === id);
    if (children.length > 0 && !confirm) throw new NeedsConfirmation(children.map(({ id, name }) => ({ id, name })));

    const ids = idsOf(live);
    const descendants = Math.max(ids.length - 1, 0);
    ctx.audit.note({ name: root.name, cascade_deleted: descendants, purge });
    const orphaned = await markRemoved(tx, ctx.orgId, {
      live: ids,
      all: idsOf(all),
      descendants: new Map([[id, descendants]]),
    });
    return { subtree: idsOf(all), descendants, orphaned };
  });

/** Whole subtrees, which the caller has locked along with the org. */
export interface Doomed {
  live: string[];
  /** With any that were removed before, and may still have open tasks. */
  all: string[];
  /** For the top of each subtree, how many go with it. */
  descendants: Map<string, number>;
}

type Orphaned = Parameters<Ctx["app"]["engine"]["expire"]>[0][];

/** The part of a removal that commits with its cause. What it gives is for `finishRemoval`, after the commit. */
export async function markRemoved(tx: Tx, orgId: string, { live: ids, all, descendants }: Doomed): Promise<Orphaned> {
  await tx
    .update(workspaces)
    .set({ status: "removed", removedAt: sql`now()`, enrollmentOpenUntil: null, nextProbeAt: null })
    .where(anyOf(workspaces.id, ids));
  await tx
    .update(orgs)
    .set({ workspaceCount: sql`${orgs.workspaceCount} - ${ids.length}` })
    .where(eq(orgs.id, orgId));
  await emit(
    tx,
    orgId,
    ids.map((each) => ({
      workspaceId: each,
      type: "WORKSPACE_REMOVED",
      payload: descendants.has(each) ? { cascade_deleted: descendants.get(each) } : {},
    })),
  );
  await decideWhere(tx, orgId, anyOf(approvals.workspaceId, ids), "denied", "workspace-removed");
  await revokeTokens(tx, orgId, anyOf(tokens.workspaceId, ids), true);

  // With their feeds held, a message is either committed already and found here, or sees the removal and is refused.
  await tx
    .select({ id: feeds.workspaceId })
    .from(feeds)
    .where(and(eq(feeds.orgId, orgId), anyOf(feeds.workspaceId, ids)))
    .orderBy(asc(feeds.workspaceId))
    .for("no key update");
  await stopSchedules(tx, ids);
  return tx
    .update(tasks)
    .set({ deadlineAt: sql`now()` })
    .where(and(anyOf(tasks.targetId, all), isNull(tasks.endedAt)))
    .returning(taskKey);
}

export async function finishRemoval(ctx: Ctx, orphaned: Orphaned): Promise<void> {
  await ctx.app.revocations.apply(ctx.orgId);
  // Their senders' feeds are needed too, which could not be locked in order before. The sweep finishes what a crash leaves.
  while (orphaned.length > 0)
    await Promise.all(orphaned.splice(0, ENDED_AT_ONCE).map((task) => ctx.app.engine.expire(task)));
}

/** Erases what removed workspaces held. A blank row and the dead tokens' hashes stay, to tell their agents to stop. */
async function purge(tx: Tx, ids: string[]): Promise<void> {
  for (const table of [activity, secrets, uploads, memories, storedValues, approvals, configs, files, fleetMembers])
    await tx.delete(table).where(anyOf(table.workspaceId, ids));
  await tx.delete(schedules).where(anyOf(schedules.workspaceId, ids));
  for (const table of [alertDeliveries, pingBudgets, toolPolicies, toolServers])
    await tx.delete(table).where(anyOf(table.workspaceId, ids));
  for (const table of [workspacePlugins, pluginVersions]) await tx.delete(table).where(anyOf(table.workspaceId, ids));
  await tx.delete(inboundWebhooks).where(anyOf(inboundWebhooks.workspaceId, ids));
  await tx.delete(delegations).where(anyOf(delegations.sourceId, ids));
  await tx.delete(tasks).where(anyOf(tasks.targetId, ids));
  await tx.delete(events).where(and(anyOf(events.workspaceId, ids), ne(events.type, "WORKSPACE_REMOVED")));
  // These are on the parent, and repeat what was asked.
  const asker = sql`(${events.payload}->>'from_workspace_id')::uuid`;
  await tx.delete(events).where(and(eq(events.type, "APPROVAL_ESCALATED"), anyOf(asker, ids)));
  await tx
    .update(workspaces)
    .set({
      purgedAt: sql`now()`,
      name: "",
      role: null,
      url: "",
      template: null,
      agentCard: null,
      agentProfile: null,
      agentAuth: null,
      workspaceDir: null,
      currentTask: "",
      lastSampleError: "",
    })
    .where(anyOf(workspaces.id, ids));
}
