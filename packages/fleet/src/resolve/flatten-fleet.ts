import type { Fleet, FleetNode, FleetSchedule } from "@flotilla/protocol";
import type { FleetPath } from "./finding.ts";

export interface PlacedNode {
  node: FleetNode;
  path: FleetPath;
  parent: PlacedNode | undefined;
}

/** Every node in the file's order, so each comes after its parent. */
export function flattenFleet(fleet: Pick<Fleet, "workspaces">): PlacedNode[] {
  const all: PlacedNode[] = [];
  const visit = (nodes: FleetNode[], list: FleetPath, parent?: PlacedNode): void => {
    for (const [index, node] of nodes.entries()) {
      const placed = { node, path: [...list, index], parent };
      all.push(placed);
      visit(node.children ?? [], [...placed.path, "children"], placed);
    }
  };
  visit(fleet.workspaces, ["workspaces"]);
  return all;
}

/** What tells a schedule from the others of its node, from one apply to the next. */
export const scheduleKey = (schedule: FleetSchedule, index: number): string =>
  schedule.id ?? schedule.name ?? `schedule-${index + 1}`;
