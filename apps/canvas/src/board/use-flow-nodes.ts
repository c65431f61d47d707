import { useReactFlowStoreApi } from "@xyflow/react";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Rect } from "../layout/geometry.ts";
import { useView } from "../shell/view-store.ts";
import { noteZoom, useBoard, useScene } from "./board-store.ts";
import { areaToDraw, seenIn } from "./camera.ts";
import { type FlowNode, piecesToDraw, toFlowNodes } from "./flow-nodes.ts";
import { focusStop, stopOf, useFocus } from "./focus.ts";
import { stopFor } from "./scene.ts";

/** Follows the viewport, but renders only when it nears the edge of what is drawn. */
function useDrawnArea(opening: Rect): Rect {
  const { viewportStore } = useReactFlowStoreApi();
  const [area, setArea] = useState(() => areaToDraw(opening, null));
  useEffect(() => {
    function follow(): void {
      const state = viewportStore.getState();
      if (state.width === 0) return;
      noteZoom(state.transform[2]);
      const next = areaToDraw(seenIn(state), area);
      if (next !== area) setArea(next);
    }
    return viewportStore.subscribe(follow);
  }, [viewportStore, area]);
  return area;
}

export function useFlowNodes(opening: Rect): FlowNode[] {
  const scene = useScene();
  const area = useDrawnArea(opening);
  const carried = useBoard((board) => board.carried);
  const focusedId = useFocus((focus) => focus.id);
  const selectedId = useView((view) => view.selectedId);
  const stop = stopFor(scene, focusedId) ?? stopFor(scene, selectedId) ?? scene.stops.values().next().value;

  // Read before the commit, which may swap the focused card for its team's tile.
  const hadFocus = stopOf(document.activeElement) !== null;
  const [stopId, stopKind] = [stop?.id ?? null, stop?.kind];
  // biome-ignore lint/correctness/useExhaustiveDependencies: focus follows a change of stop, and nothing else
  useLayoutEffect(() => {
    useFocus.setState({ stop: stopId });
    if (hadFocus && stop) focusStop(stop);
  }, [stopId, stopKind]);

  const previous = useRef<FlowNode[]>([]);
  return useMemo(() => {
    previous.current = toFlowNodes(piecesToDraw(scene.pieces, area, stop), carried, previous.current);
    return previous.current;
  }, [scene, area, stop, carried]);
}
