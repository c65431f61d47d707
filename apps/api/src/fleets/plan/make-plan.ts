import { randomUUID } from "node:crypto";
import { files, fleetMembers, type Tx, workspaces } from "@flotilla/db";
import { flattenFleet } from "@flotilla/fleet/resolve";
import { isUuid } from "@flotilla/protocol";
import { and, eq, or, sql } from "drizzle-orm";
import type { Ctx } from "../../ctx.ts";
import { databaseNow, readSchedules } from "../../schedules/store.ts";
import { loadTemplates } from "../../templates/templates.ts";
import { anyOf, anyText, isLive } from "../../workspaces/conditions.ts";
import { atOrBelow, idsOf } from "../../workspaces/hierarchy.ts";
import { Hider } from "../hide-credentials.ts";
import { type Existing, loadExisting, loadStanding, type Standing } from "../load-standing.ts";
import { matchNodes } from "../match-nodes.ts";
import { checking, type FleetSource, type Wanted, wantedBy } from "../wanted.ts";
import { Plan, type Target } from "./plan.ts";
import { planFiles } from "./plan-files.ts";
import { listNames, planHierarchy } from "./plan-hierarchy.ts";
import { planMemories } from "./plan-memories.ts";
import { isSpent, planSchedules } from "./plan-schedules.ts";
import { planWorkspace } from "./plan-workspace.ts";

export interface PlanOptions {
  /** The name to record the workspaces under. With null all are new, and no fleet owns them. */
  owner: string | null;
  prune: boolean;
  dryRun: boolean;
}

export interface PlannedNode {
  id: string;
  parentId: string | null;
  name: string;
  tier: number;
  isNew: boolean;
}

/** The fleet's own workspaces, those that a node might adopt, and all below either. */
function loadConcerned(tx: Tx, orgId: string, fleet: string, nodes: Wanted[], lock: boolean): Promise<Existing[]> {
  const own = tx.select({ id: fleetMembers.workspaceId }).from(fleetMembers).where(eq(fleetMembers.fleet, fleet));
  const named = anyText(
    workspaces.name,
    nodes.map(({ node }) => node.name),
  );
  const pointedAt = anyOf(workspaces.id, nodes.map(({ node }) => node.id).filter(isUuid));
  const concerned = and(eq(workspaces.orgId, orgId), isLive(), or(sql`${workspaces.id} in ${own}`, named, pointedAt));
  return loadExisting(tx, orgId, atOrBelow(sql`select id from workspaces where ${concerned}`), { lock });
}

async function parentNames(tx: Tx, rows: Existing[]): Promise<Map<string, string>> {
  const ids = [...new Set(rows.flatMap(({ parentId }) => parentId ?? []))];
  if (ids.length === 0) return new Map();
  const parents = await tx
    .select({ id: workspaces.id, name: workspaces.name })
    .from(workspaces)
    .where(anyOf(workspaces.id, ids));
  return new Map(parents.map(({ id, name }) => [id, name]));
}

function targetsFor(
  nodes: Wanted[],
  owner: string | null,
  standingOf: (wanted: Wanted) => Standing | undefined,
): Target[] {
  const targets = new Map<Wanted | undefined, Target>();
  const hidesPatterns = new Hider([]);
  for (const wanted of nodes) {
    const [standing, parent] = [standingOf(wanted), targets.get(wanted.parent)];
    const identity = { id: wanted.node.id, name: wanted.node.name, parentId: parent?.id ?? null };
    targets.set(wanted, {
      ...wanted,
      id: standing?.id ?? randomUUID(),
      standing,
      prior: standing?.fleet === owner ? standing.declared : undefined,
      declared: { ...identity, settings: [], configKeys: [], files: [], schedules: [], memories: [] },
      ancestors: parent ? [...parent.ancestors, parent.id] : [],
      hide: standing?.hide ?? hidesPatterns,
    });
  }
  return [...targets.values()];
}

/** Records the workspaces as this fleet's, and warns where that may be a surprise. */
function planMembers(plan: Plan, owner: string | null, targets: Target[], live: Existing[]): void {
  const isForeign = ({ fleet }: Existing): boolean => fleet !== null && fleet !== owner;
  const foreignPlaces = new Set(live.filter(isForeign).map(({ parentId, name }) => `${parentId} ${name}`));
  const warn = (about: Target[], words: string): void => {
    if (about.length > 0) plan.warnings.push(`${words}: ${listNames(about.map(({ node }) => node))}`);
  };
  warn(
    targets.filter(({ standing }) => standing?.fleet === null),
    "this fleet adopts workspaces that exist already",
  );
  warn(
    targets.filter(({ standing }) => standing && isForeign(standing)),
    "another fleet owns these workspaces, and keeps them",
  );
  warn(
    targets.filter(({ standing, declared }) => !standing && foreignPlaces.has(`${declared.parentId} ${declared.name}`)),
    "another fleet has workspaces of these names, and this one makes its own (a fleet with a new name is a new fleet)",
  );

  for (const { id, standing, prior, declared } of targets) {
    const text = JSON.stringify(declared);
    if (!(standing && isForeign(standing)) && text !== JSON.stringify(prior))
      plan.members.push({ workspaceId: id, fleet: owner, declared: text });
  }
}

async function warnOfStoppedSchedules(tx: Tx, plan: Plan, pruned: Existing[]): Promise<void> {
  if (pruned.length === 0) return;
  const byId = new Map(pruned.map((workspace) => [workspace.id, workspace]));
  for (const row of await readSchedules(tx, idsOf(pruned))) {
    const workspace = byId.get(row.workspaceId);
    if (isSpent(row) || workspace?.declared?.schedules.some(({ id }) => id === row.id)) continue;
    plan.warnings.push(
      `pruning ${workspace?.name} also stops a schedule that an ${row.madeBy} made: ${row.name || row.id}`,
    );
  }
}

/** Compares a fleet with what the org has. The caller holds the org's lock. */
export async function makePlan(
  ctx: Ctx,
  tx: Tx,
  source: FleetSource,
  { owner, prune, dryRun }: PlanOptions,
): Promise<{ plan: Plan; nodes: PlannedNode[] }> {
  const { orgId, app } = ctx;
  const templates = await loadTemplates(
    tx,
    flattenFleet(source.fleet).flatMap(({ node }) => node.template ?? []),
  );
  const wanted = wantedBy(source, templates);
  const existing = owner === null ? [] : await loadConcerned(tx, orgId, owner, wanted, !dryRun);
  const live = existing.filter(({ status }) => status !== "removed");
  const matches = owner === null ? new Map<Wanted, Existing>() : matchNodes(owner, wanted, live);
  const paths = [...matches].flatMap(([{ files, template }, { declared }]) => [
    ...files.keys(),
    ...(template?.files ?? []).map(([path]) => path),
    ...(declared?.files ?? []),
  ]);
  const standing = await loadStanding(ctx, tx, [...matches.values()], anyText(files.path, paths));
  const names = await parentNames(tx, [...matches.values()]);
  const now = await databaseNow(tx);

  const plan = new Plan(prune);
  const targets = targetsFor(wanted, owner, (each) => standing.get(matches.get(each)?.id ?? ""));
  const nodes = targets.map((target) =>
    checking(target, (): PlannedNode => {
      const { id, node, template, declared } = target;
      if (node.template && !template && target.standing?.template !== node.template)
        plan.warnings.push(`${target.field("template")} names no template of this org, and so gives nothing`);
      const { tier } = planWorkspace(app.config, plan, target, (parentId) => names.get(parentId));
      planFiles(plan, target);
      planSchedules(plan, target, now);
      return { id, parentId: declared.parentId, name: node.name, tier, isNew: !target.standing };
    }),
  );
  await planMemories(tx, plan, targets, {
    orgId,
    name: source.fleet.name,
    globals: source.fleet.global_memories ?? [],
  });
  if (owner !== null) await warnOfStoppedSchedules(tx, plan, planHierarchy(plan, owner, targets, existing));
  planMembers(plan, owner, targets, live);
  return { plan, nodes };
}
