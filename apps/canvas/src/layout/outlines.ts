import type { Hierarchy } from "../fleet/hierarchy.ts";
import { cardRect, frameAround, type Positions, type Rect, union } from "./geometry.ts";

/** The room that each placed agent takes: its card, or for a lead, the frame around its whole team. */
export function outlinesOf(hierarchy: Hierarchy, positions: Positions): Map<string, Rect> {
  const outlines = new Map<string, Rect>();
  for (const id of hierarchy.order.toReversed()) {
    const position = positions.get(id);
    if (!position) continue;
    const members = (hierarchy.childrenOf.get(id) ?? []).flatMap((child) => outlines.get(child) ?? []);
    outlines.set(id, members.length > 0 ? frameAround(union([cardRect(position), ...members])) : cardRect(position));
  }
  return outlines;
}
