import { type Tx, workspaces } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { and, asc, eq, type SQL, sql } from "drizzle-orm";
import { type AppError, workspaceNotFound } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { anyOf } from "./conditions.ts";
import { maybeWorkspace, type WorkspaceRecord } from "./find-workspace.ts";

const memberColumns = {
  id: workspaces.id,
  name: workspaces.name,
  status: workspaces.status,
  tier: workspaces.tier,
  runtime: workspaces.runtime,
  parentId: workspaces.parentId,
  ancestors: workspaces.ancestors,
  purgedAt: workspaces.purgedAt,
};

export type Member = Pick<WorkspaceRecord, keyof typeof memberColumns>;

export interface Subtree {
  root: Member;
  /** The root and its descendants, removed ones included. */
  all: Member[];
  live: Member[];
}

const badParent = (reason: string): AppError => invalidField("parent_id", reason);

/** The workspaces whose ids the query gives, and all below them. */
export const atOrBelow = (tops: SQL): SQL =>
  sql`${workspaces.id} = any(array(with recursive below (id) as (
    ${tops} union select child.id from workspaces child join below on child.parent_id = below.id
  ) select id from below))`;

/** Locks the org's hierarchy, then a workspace and all below it. The root may be a removed one. */
export async function lockSubtree(tx: Tx, orgId: string, id: string): Promise<Subtree> {
  await lockOrg(tx, orgId);
  const all = await tx
    .select(memberColumns)
    .from(workspaces)
    .where(and(eq(workspaces.orgId, orgId), atOrBelow(sql`select ${id}::uuid`)))
    .orderBy(asc(workspaces.id))
    .for("no key update");
  const root = all.find((member) => member.id === id);
  if (!root || root.purgedAt) throw workspaceNotFound();
  return { root, all, live: all.filter((member) => member.status !== "removed") };
}

export async function lockLiveSubtree(tx: Tx, orgId: string, id: string): Promise<Subtree> {
  const subtree = await lockSubtree(tx, orgId, id);
  if (subtree.root.status === "removed") throw workspaceNotFound();
  return subtree;
}

export const idsOf = (members: readonly { id: string }[]): string[] => members.map((member) => member.id);

/** The ancestors of a workspace under this parent, with `levels` from it downwards. The caller holds the org's lock. */
export async function ancestorsUnder(tx: Tx, orgId: string, parentId: string | null, levels = 1): Promise<string[]> {
  if (parentId === null) return [];
  const parent = await maybeWorkspace(tx, orgId, parentId);
  if (!parent) throw badParent("must be a live workspace of this org");
  const ancestors = [...parent.ancestors, parent.id];
  if (ancestors.length + levels > limits.hierarchyDepth)
    throw badParent(`would make the hierarchy deeper than ${limits.hierarchyDepth} levels`);
  return ancestors;
}

export async function moveWorkspace(tx: Tx, orgId: string, id: string, parentId: string | null): Promise<void> {
  const { root, all, live } = await lockLiveSubtree(tx, orgId, id);
  if (all.some((member) => member.id === parentId && member.status !== "removed")) {
    throw badParent("would make a cycle: a workspace cannot move under itself or one of its descendants");
  }
  const deepest = live.reduce((most, member) => Math.max(most, member.ancestors.length), 0);
  const ancestors = await ancestorsUnder(tx, orgId, parentId, deepest - root.ancestors.length + 1);
  await tx
    .update(workspaces)
    .set({
      parentId: sql`case when ${workspaces.id} = ${id} then ${parentId}::uuid else ${workspaces.parentId} end`,
      ancestors: sql`${`{${ancestors.join(",")}}`}::text::uuid[] || ${workspaces.ancestors}[${root.ancestors.length + 1}:]`,
    })
    .where(anyOf(workspaces.id, idsOf(all)));
}
