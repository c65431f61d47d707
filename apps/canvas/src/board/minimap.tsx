import { useReactFlowStoreApi, useViewportStore } from "@xyflow/react";
import { type PointerEvent, type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { useFleet } from "../fleet/fleet-store.ts";
import { needsAttention } from "../fleet/status.ts";
import { cardRect, contains, type Rect, type Size } from "../layout/geometry.ts";
import { useLayout } from "../layout/layout-store.ts";
import { useScene } from "./board-store.ts";
import { seenIn } from "./camera.ts";
import type { Scene } from "./scene.ts";
import type { Camera } from "./use-camera.ts";

const SIZE: Size = { width: 168, height: 108 };
const PADDING = 8;

const pathOf = (rects: readonly Rect[]): string =>
  rects.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join("");

function Overview({ scene, bounds, camera }: { scene: Scene; bounds: Rect; camera: Camera }): ReactNode {
  const { viewportStore } = useReactFlowStoreApi();
  const lens = useRef<HTMLDivElement>(null);
  const troubled = useFleet(
    useShallow(({ workspaces }) => [...workspaces.values()].filter(needsAttention).map(({ id }) => id)),
  );
  const scale = Math.min((SIZE.width - 2 * PADDING) / bounds.width, (SIZE.height - 2 * PADDING) / bounds.height);
  const left = bounds.x + (bounds.width - SIZE.width / scale) / 2;
  const top = bounds.y + (bounds.height - SIZE.height / scale) / 2;

  const [frames, stops] = useMemo(
    () =>
      [scene.pieces.filter(({ kind }) => kind === "frame"), [...scene.stops.values()]].map((pieces) =>
        pathOf(pieces.map(({ rect }) => rect)),
      ),
    [scene],
  );
  const attention = troubled.flatMap((id) => {
    const anchor = scene.anchors.get(id);
    const position = useLayout.getState().positions.get(id);
    return anchor?.kind === "tile" && position && contains(anchor.rect, cardRect(position))
      ? cardRect(position)
      : (anchor?.rect ?? []);
  });

  // Panning moves the lens without a render.
  useLayoutEffect(() => {
    function place(): void {
      const seen = seenIn(viewportStore.getState());
      Object.assign(lens.current?.style ?? {}, {
        transform: `translate(${(seen.x - left) * scale}px, ${(seen.y - top) * scale}px)`,
        width: `${Math.round(seen.width * scale)}px`,
        height: `${Math.round(seen.height * scale)}px`,
      });
    }
    place();
    return viewportStore.subscribe(place);
  }, [viewportStore, left, top, scale]);

  function steer({ buttons, currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (buttons !== 1 || !currentTarget.hasPointerCapture(pointerId)) return;
    const box = currentTarget.getBoundingClientRect();
    camera.centreOn({ x: left + (clientX - box.left) / scale, y: top + (clientY - box.top) / scale });
  }

  return (
    <div
      aria-hidden
      data-minimap
      style={SIZE}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        steer(event);
      }}
      onPointerMove={steer}
      className="absolute right-[15px] bottom-6 z-5 animate-appear cursor-pointer touch-none overflow-clip rounded-lg bg-surface shadow-card ring ring-line max-md:hidden"
    >
      <svg aria-hidden viewBox={`${left} ${top} ${SIZE.width / scale} ${SIZE.height / scale}`} className="size-full">
        <path d={frames} className="fill-sunken" />
        <path d={stops} className="fill-line-strong" />
        <path d={pathOf(attention)} className="fill-warn" />
      </svg>
      <div ref={lens} className="absolute top-0 left-0 rounded-xs border border-busy bg-busy/8 will-change-transform" />
    </div>
  );
}

/** Shown while part of the scene is off the screen. It marks the agents that need attention. */
export function Minimap({ camera }: { camera: Camera }): ReactNode {
  const scene = useScene();
  const { bounds } = scene;
  const overflows = useViewportStore((state) => bounds !== null && state.width > 0 && !contains(seenIn(state), bounds));
  return bounds && overflows && <Overview scene={scene} bounds={bounds} camera={camera} />;
}
