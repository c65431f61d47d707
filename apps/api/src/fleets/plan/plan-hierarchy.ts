import { type FleetChange, limits } from "@flotilla/protocol";
import { AppError } from "../../errors.ts";
import { invalidField } from "../../http/validate.ts";
import type { Existing } from "../load-standing.ts";
import { type Plan, sameJson, type Target } from "./plan.ts";

const NAMES_SHOWN = 5;

export function listNames(all: { name: string }[]): string {
  const names = all.slice(0, NAMES_SHOWN).map(({ name }) => name);
  return names.join(", ") + (all.length > NAMES_SHOWN ? ` and ${all.length - NAMES_SHOWN} more` : "");
}

/**
 * Plans what becomes of the workspaces that no node matches: they move along with their parent, and the fleet's own may
 * be pruned. `existing` has all that lies below each of its rows, removed ones included.
 */
export function planHierarchy(plan: Plan, fleet: string, targets: Target[], existing: Existing[]): Existing[] {
  const targetsById = new Map(targets.map((target) => [target.id, target]));
  const others = existing.filter(({ id }) => !targetsById.has(id));
  const live = others.filter(({ status }) => status !== "removed");
  const dropped = live.filter((workspace) => workspace.fleet === fleet);
  const doomed = new Set(plan.prune ? dropped.map(({ id }) => id) : []);

  const strangers = live.filter(({ id, parentId }) => !doomed.has(id) && parentId !== null && doomed.has(parentId));
  if (strangers.length > 0) {
    throw new AppError(
      "conflict",
      `pruning would take along workspaces that are not this fleet's: ${listNames(strangers)}; move or remove them first`,
      { extra: { children: strangers.map(({ id, name }) => ({ id, name })) } },
    );
  }

  const descendants = new Map<string, number>();
  for (const workspace of others) {
    // All between it and the nearest node above it stay as they are.
    const nearest = workspace.ancestors.findLastIndex((id) => targetsById.has(id));
    const above = targetsById.get(workspace.ancestors[nearest] ?? "");
    const ancestors = above ? [...above.ancestors, ...workspace.ancestors.slice(nearest)] : workspace.ancestors;
    if (doomed.has(workspace.id)) {
      const top = workspace.ancestors.slice(nearest + 1).find((id) => doomed.has(id));
      descendants.set(top ?? workspace.id, (descendants.get(top ?? workspace.id) ?? 0) + (top ? 1 : 0));
    } else if (above && workspace.status !== "removed" && ancestors.length >= limits.hierarchyDepth) {
      throw invalidField(above.field(), `would put ${workspace.name} deeper than ${limits.hierarchyDepth} levels`);
    }
    if (!sameJson(ancestors, workspace.ancestors)) plan.carried.push({ id: workspace.id, ancestors });
  }

  for (const { id, name } of dropped) {
    const removal: FleetChange = { action: "remove", kind: "workspace", name, workspace_id: id };
    (plan.prune ? plan.changes : plan.unpruned).push(removal);
  }
  if (doomed.size === 0) return [];
  plan.doomed = { live: [...doomed], all: [...doomed], descendants };
  return dropped;
}
