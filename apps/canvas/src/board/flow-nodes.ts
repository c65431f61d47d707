import type { Node } from "@xyflow/react";
import { cardRect, type Rect, samePoint } from "../layout/geometry.ts";
import type { Layout } from "../layout/layout.ts";
import { outlinesOf } from "../layout/outlines.ts";

/** A node carries only an id: each card and frame reads its own record from the store. */
export type FlowNode = Node<{ agentId: string }, "agent" | "team">;

export const TEAM_HANDLE = "team-handle";

const frameId = (leadId: string): string => `team:${leadId}`;

const sameNode = (a: FlowNode, b: FlowNode): boolean =>
  a.parentId === b.parentId && a.width === b.width && a.height === b.height && samePoint(a.position, b.position);

/**
 * The nodes for React Flow, which needs each parent ahead of its children and their positions relative to it. A node
 * that is as it was in `previous` keeps its identity, and is not drawn again.
 */
export function toFlowNodes({ hierarchy, positions }: Layout, previous: readonly FlowNode[] = []): FlowNode[] {
  const outlines = outlinesOf(hierarchy, positions);
  const known = new Map(previous.map((node) => [node.id, node]));
  const nodes: FlowNode[] = [];

  function add(type: FlowNode["type"], agentId: string, { x, y, width, height }: Rect, team: string | null): void {
    const origin = (team !== null && outlines.get(team)) || { x: 0, y: 0 };
    const node: FlowNode = {
      id: type === "team" ? frameId(agentId) : agentId,
      type,
      data: { agentId },
      position: { x: x - origin.x, y: y - origin.y },
      width,
      height,
      measured: { width, height },
      ...(team !== null && { parentId: frameId(team) }),
      // Only its header catches the pointer, so the canvas still pans from inside a frame.
      ...(type === "team" ? { dragHandle: `.${TEAM_HANDLE}`, style: { pointerEvents: "none" } } : { zIndex: 100 }),
    };
    const before = known.get(node.id);
    nodes.push(before && sameNode(before, node) ? before : node);
  }

  for (const id of hierarchy.order) {
    const position = positions.get(id);
    const outline = outlines.get(id);
    if (!position || !outline) continue;
    const parent = hierarchy.parentOf.get(id) ?? null;
    const leads = hierarchy.childrenOf.has(id);
    if (leads) add("team", id, outline, parent);
    add("agent", id, cardRect(position), leads ? id : parent);
  }
  return nodes;
}
