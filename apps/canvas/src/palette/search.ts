import type { Workspace } from "@flotilla/protocol";
import { matcher } from "../fleet/filter.ts";
import type { Fleet } from "../fleet/fleet-state.ts";
import { rosterOf } from "../fleet/roster.ts";

export const hasWords = (text: string, search: string): boolean =>
  search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.toLowerCase().includes(word));

/** The best matches: the exact name, then names that start with the text, then those that hold it, then the rest. */
export function findAgents(
  fleet: Fleet,
  search: string,
  most: number,
  accept: (workspace: Workspace) => boolean = () => true,
): Workspace[] {
  const matches = matcher({ filter: null, search });
  const text = search.trim().toLowerCase();
  const tiers: Workspace[][] = [[], [], [], []];
  for (const id of rosterOf(fleet).byName) {
    const workspace = fleet.workspaces.get(id);
    if (!workspace || !matches(workspace) || !accept(workspace)) continue;
    const name = workspace.name.toLowerCase();
    tiers[[name === text, name.startsWith(text), hasWords(name, text), true].indexOf(true)]?.push(workspace);
  }
  return tiers.flat().slice(0, most);
}
