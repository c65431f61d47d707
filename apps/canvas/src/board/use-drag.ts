import { type OnNodeDrag, useReactFlow } from "@xyflow/react";
import { useMemo } from "react";
import { subtree } from "../fleet/hierarchy.ts";
import type { Point, Positions } from "../layout/geometry.ts";
import { moveCards, useLayout } from "../layout/layout-store.ts";
import type { FlowNode } from "./flow-nodes.ts";

type DragHandlers = Record<"onNodeDragStart" | "onNodeDrag" | "onNodeDragStop", OnNodeDrag<FlowNode>>;
type DragEvent = Parameters<OnNodeDrag>[0];

/** Drags a card, or a whole team. It follows the pointer, since node positions are relative to a frame that also moves. */
export function useDrag(): DragHandlers {
  const flow = useReactFlow();
  return useMemo(() => {
    let grip: Point = { x: 0, y: 0 };
    let from: Positions = new Map();

    function pointer(event: DragEvent): Point {
      const source = "changedTouches" in event ? event.changedTouches[0] : event;
      return source ? flow.screenToFlowPosition({ x: source.clientX, y: source.clientY }) : grip;
    }
    function moved(event: DragEvent): Positions {
      const at = pointer(event);
      const [dx, dy] = [Math.round(at.x - grip.x), Math.round(at.y - grip.y)];
      return new Map([...from].map(([id, { x, y }]) => [id, { x: x + dx, y: y + dy }]));
    }
    return {
      onNodeDragStart(event, { type, data }) {
        const { hierarchy, positions } = useLayout.getState();
        const ids = new Set(type === "team" ? subtree(hierarchy, data.agentId) : [data.agentId]);
        grip = pointer(event);
        from = new Map([...positions].filter(([id]) => ids.has(id)));
      },
      onNodeDrag: () => {},
      onNodeDragStop: (event) => void moveCards(moved(event)),
    };
  }, [flow]);
}
