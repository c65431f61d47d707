import type { Fleet } from "./fleet-state.ts";
import { buildHierarchy, type Hierarchy } from "./hierarchy.ts";

export const compareText = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" }).compare;

/** Who there is and who reports to whom. */
export interface Roster {
  hierarchy: Hierarchy;
  /** Every id in the order of the names. */
  byName: readonly string[];
  rankOf: ReadonlyMap<string, number>;
}

const rosters = new WeakMap<Fleet["shape"], Roster>();

/** Comparing names is the dear part of any sort, so it is done once for each shape of the fleet. */
export function rosterOf({ shape, workspaces }: Fleet): Roster {
  let roster = rosters.get(shape);
  if (!roster) {
    const byName = [...workspaces.values()].sort((a, b) => compareText(a.name, b.name)).map(({ id }) => id);
    roster = { hierarchy: buildHierarchy(workspaces), byName, rankOf: new Map(byName.map((id, rank) => [id, rank])) };
    rosters.set(shape, roster);
  }
  return roster;
}
