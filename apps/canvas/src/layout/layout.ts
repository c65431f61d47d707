import type { Workspace } from "@flotilla/protocol";
import { buildHierarchy, type Hierarchy, subtree } from "../fleet/hierarchy.ts";
import { type Point, type Positions, samePoint } from "./geometry.ts";
import { placeNewcomers } from "./placement.ts";

type Records = ReadonlyMap<string, Pick<Workspace, "x" | "y" | "parent_id" | "collapsed">>;

export interface Layout {
  /** What the server said when this layout was made. */
  records: Records;
  hierarchy: Hierarchy;
  positions: Positions;
}

export const emptyLayout: Layout = { records: new Map(), hierarchy: buildHierarchy(new Map()), positions: new Map() };

export const hasSavedPosition = ({ x, y }: Point): boolean => x !== 0 || y !== 0;

function sameShape(before: Records, after: Records): boolean {
  if (before.size !== after.size) return false;
  for (const [id, record] of after) {
    const known = before.get(id);
    if (!known || known.parent_id !== record.parent_id || known.collapsed !== record.collapsed) return false;
    if (!samePoint(known, record)) return false;
  }
  return true;
}

/**
 * The layout after the fleet changed: the same object unless an agent came, went, moved or collapsed. A card moves only
 * when someone saved a new position for it, or it changed teams without ever having had one. `held` cards are still
 * being saved, and ignore the server.
 */
export function arrange(layout: Layout, records: Records, held: ReadonlySet<string> = new Set()): Layout {
  if (sameShape(layout.records, records)) return layout;
  const hierarchy = buildHierarchy(records);
  const transferred = new Set(
    hierarchy.order
      .filter((id) => layout.records.has(id) && layout.hierarchy.parentOf.get(id) !== hierarchy.parentOf.get(id))
      .flatMap((id) => subtree(hierarchy, id)),
  );
  const kept = new Map<string, Point>();
  for (const [id, record] of records) {
    const known = layout.records.get(id);
    const shown = layout.positions.get(id);
    const unchanged = known && samePoint(known, record) && !transferred.has(id);
    if (shown && (unchanged || held.has(id))) kept.set(id, shown);
    else if (hasSavedPosition(record)) kept.set(id, { x: record.x, y: record.y });
  }
  return { records, hierarchy, positions: placeNewcomers(hierarchy, kept) };
}
