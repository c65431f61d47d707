import { type NodeTypes, ReactFlow } from "@xyflow/react";
import { type FocusEvent, type ReactNode, useEffect, useMemo, useState } from "react";
import { registerActions } from "../actions/registry.ts";
import { EdgeLayer } from "../edges/edge-layer.tsx";
import { useLive } from "../live/live-store.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { AgentCard } from "./agent-card.tsx";
import { boardActions } from "./board-actions.ts";
import { useBoard } from "./board-store.ts";
import { MAX_ZOOM, MIN_ZOOM } from "./camera.ts";
import { DotGrid } from "./dot-grid.tsx";
import { DropPreview } from "./drop-preview.tsx";
import { stopOf, useFocus } from "./focus.ts";
import { FullText } from "./full-text.tsx";
import { onStopKey } from "./keyboard.ts";
import { MatchNotice } from "./match-notice.tsx";
import { Minimap } from "./minimap.tsx";
import { TeamFrame } from "./team-frame.tsx";
import { TeamTile } from "./team-tile.tsx";
import { type Opening, useCamera } from "./use-camera.ts";
import { useDrag } from "./use-drag.ts";
import { useFlowNodes } from "./use-flow-nodes.ts";
import { ZoomControls } from "./zoom-controls.tsx";

const nodeTypes: NodeTypes = { card: AgentCard, frame: TeamFrame, collapsed: TeamFrame, tile: TeamTile };

export function FleetFlow({ element, opening }: { element: HTMLElement; opening: Opening }): ReactNode {
  const isAdmin = useCanAdmin();
  const stale = useLive((state) => state.staleSince !== null);
  const far = useBoard((board) => board.detail !== "near");
  // A finger that lands on a card means to pan or pinch.
  const [touch] = useState(() => matchMedia("(pointer: coarse)").matches);
  const nodes = useFlowNodes(opening.seen);
  const camera = useCamera(element, opening.restored);
  const drag = useDrag();

  useEffect(() => registerActions(boardActions(camera)), [camera]);

  function noteFocus({ target }: FocusEvent<HTMLElement>): void {
    const id = stopOf(target);
    if (id === null) return;
    useFocus.setState({ id });
    if (target.matches(":focus-visible")) camera.reveal(id);
  }

  // These follow their own stores, and need not render with each step of a drag.
  const overlays = useMemo(
    () => (
      <>
        <EdgeLayer />
        <ZoomControls camera={camera} />
        <Minimap camera={camera} />
        <MatchNotice camera={camera} />
        <DropPreview />
        <FullText element={element} />
      </>
    ),
    [camera, element],
  );

  return (
    <ReactFlow
      aria-label="Agents"
      nodes={nodes}
      nodeTypes={nodeTypes}
      defaultViewport={opening.viewport}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      nodesDraggable={isAdmin && !stale && !touch}
      nodeDragThreshold={3}
      autoPanOnNodeDrag={false}
      nodesConnectable={false}
      nodesFocusable={false}
      elementsSelectable={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={null}
      panActivationKeyCode={null}
      zoomOnDoubleClick={false}
      // A move made by our own code has no event.
      onMove={(event, viewport) => event && camera.remember(viewport)}
      onFocus={noteFocus}
      onKeyDown={(event) => onStopKey(event, camera)}
      data-far={far}
      data-stale={stale}
      {...drag}
    >
      {!far && <DotGrid />}
      {overlays}
    </ReactFlow>
  );
}
