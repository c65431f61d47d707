import { buildHierarchy, type Hierarchy, subtree } from "../fleet/hierarchy.ts";
import type { Positions } from "./geometry.ts";
import { makeRoom } from "./make-room.ts";
import { placeNewcomers } from "./placement.ts";

/** The new parent of each agent that changes teams. */
export type Parents = ReadonlyMap<string, string | null>;

/**
 * Where every card goes when agents change teams: each mover to a free slot in its new team, unless it was `dropped`
 * somewhere, and the neighbours out of the way of a frame that grew.
 */
export function positionsAfter(before: Hierarchy, placed: Positions, parents: Parents, dropped?: Positions): Positions {
  const hierarchy = buildHierarchy(
    new Map(
      [...before.parentOf].map(([id, was]) => [id, { parent_id: parents.has(id) ? (parents.get(id) ?? null) : was }]),
    ),
  );
  const kept = new Map(placed);
  for (const id of [...parents.keys()].flatMap((mover) => subtree(hierarchy, mover))) {
    const at = dropped?.get(id);
    if (at) kept.set(id, at);
    else kept.delete(id);
  }
  const grown = dropped ? [...parents.keys()] : [...new Set(parents.values())].filter((team) => team !== null);
  return grown.reduce((positions, id) => makeRoom(hierarchy, positions, id), placeNewcomers(hierarchy, kept, true));
}
