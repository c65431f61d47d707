import { Background, type NodeTypes, ReactFlow, useViewportStore } from "@xyflow/react";
import { type FocusEvent, type ReactNode, useMemo, useRef } from "react";
import { useLayout } from "../layout/layout-store.ts";
import { useLive } from "../live/live-store.ts";
import { useIsAdmin } from "../session/session-store.ts";
import { AgentCard } from "./agent-card.tsx";
import { FAR_ZOOM, MAX_ZOOM, MIN_ZOOM } from "./camera.ts";
import { type FlowNode, toFlowNodes } from "./flow-nodes.ts";
import { TeamFrame } from "./team-frame.tsx";
import { type Opening, useCamera } from "./use-camera.ts";
import { useDrag } from "./use-drag.ts";
import { ZoomControls } from "./zoom-controls.tsx";

const nodeTypes: NodeTypes = { agent: AgentCard, team: TeamFrame };

function useFlowNodes(): FlowNode[] {
  const layout = useLayout();
  const previous = useRef<FlowNode[]>([]);
  return useMemo(() => {
    previous.current = toFlowNodes(layout, previous.current);
    return previous.current;
  }, [layout]);
}

export function FleetFlow({ element, opening }: { element: HTMLElement; opening: Opening }): ReactNode {
  const isAdmin = useIsAdmin();
  const stale = useLive((state) => state.staleSince !== null);
  const far = useViewportStore((state) => state.transform[2] < FAR_ZOOM);
  const nodes = useFlowNodes();
  const camera = useCamera(element, opening.restored, isAdmin);
  const drag = useDrag();

  function revealFocused({ target }: FocusEvent<HTMLElement>): void {
    if (target.matches(":focus-visible")) camera.reveal(target.dataset.agentId ?? null);
  }

  return (
    <ReactFlow
      nodes={nodes}
      nodeTypes={nodeTypes}
      defaultViewport={opening.viewport}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      nodesDraggable={isAdmin && !stale}
      nodeDragThreshold={3}
      autoPanOnNodeDrag={false}
      nodesConnectable={false}
      nodesFocusable={false}
      elementsSelectable={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      selectionKeyCode={null}
      panActivationKeyCode={null}
      zoomOnDoubleClick={false}
      // A move made by our own code has no event.
      onMove={(event, viewport) => event && camera.remember(viewport)}
      onFocus={revealFocused}
      data-far={far}
      data-stale={stale}
      {...drag}
    >
      {!far && <Background gap={20} size={1.25} />}
      <ZoomControls camera={camera} />
    </ReactFlow>
  );
}
