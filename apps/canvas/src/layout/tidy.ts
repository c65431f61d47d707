import type { Hierarchy } from "../fleet/hierarchy.ts";
import { blockOf, shifted } from "./blocks.ts";
import type { Positions } from "./geometry.ts";
import { makeRoom } from "./make-room.ts";
import { outlinesOf } from "./outlines.ts";
import { placeNewcomers } from "./placement.ts";

/** Lays out the whole fleet afresh, or one team from its present corner. */
export function tidied(hierarchy: Hierarchy, positions: Positions, teamId: string | null): Positions {
  const corner = teamId === null ? undefined : outlinesOf(hierarchy, positions).get(teamId);
  if (teamId === null || !corner) return placeNewcomers(hierarchy, new Map());
  const team = shifted(blockOf(hierarchy, teamId), corner).map(({ id, x, y }) => [id, { x, y }] as const);
  return makeRoom(hierarchy, new Map([...positions, ...team]), teamId);
}
