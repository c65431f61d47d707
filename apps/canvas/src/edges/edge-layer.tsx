import { useReactFlowStoreApi, ViewportPortal } from "@xyflow/react";
import { type ReactNode, useEffect, useMemo, useRef, useSyncExternalStore } from "react";
import { currentScene, useBoard, useScene } from "../board/board-store.ts";
import { seenIn } from "../board/camera.ts";

import { type Carried, rectNow } from "../board/scene.ts";
import { FRAME_HEADER, overlaps, union } from "../layout/geometry.ts";
import { useLive } from "../live/live-store.ts";
import { useView } from "../shell/view-store.ts";
import { type Arrow, arrowKey, arrowsOf, labelOf } from "./arrows.ts";
import { arrowPaths, type Curve, curveBetween, labelSpot } from "./curve.ts";
import { launchDot } from "./dots.ts";
import { describeArrow, EdgeLabel, EdgeLine, type EdgeState } from "./edge.tsx";
import { REDRAW_MS, useTraffic } from "./traffic-store.ts";

const DIMMED = 0.15;
/** Past this many arrows, counts would bury the cards, and only failures keep their labels. */
const MOST_LABELS = 30;

const reducedMotion = (): MediaQueryList => matchMedia("(prefers-reduced-motion: reduce)");

function onMotionChange(listener: () => void): () => void {
  const query = reducedMotion();
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

const curveOf = ({ from, to }: Arrow, carried: Carried | null): Curve =>
  curveBetween(from && rectNow(from, carried), rectNow(to, carried));

const stateOf = ({ failed, queued }: Arrow): EdgeState => (failed > 0 ? "failed" : queued > 0 ? "queued" : "flowing");

/** A dot for each new message on an arrow that is in sight and not dimmed. */
function Dots({ arrows }: { arrows: readonly Arrow[] }): ReactNode {
  const { viewportStore } = useReactFlowStoreApi();
  const sent = useTraffic((traffic) => traffic.sent);
  const layer = useRef<HTMLDivElement>(null);
  const launched = useRef(sent);

  useEffect(() => {
    if (launched.current === sent || !layer.current) return;
    launched.current = sent;
    const seen = seenIn(viewportStore.getState());
    const { boost, carried } = useBoard.getState();
    const lively = arrows.filter(
      ({ dimmed, from, to }) => !dimmed && overlaps(seen, union([to.rect, (from ?? to).rect])),
    );
    const byKey = new Map(lively.map((arrow) => [arrow.key, arrow]));
    for (const [index, pair] of sent.entries()) {
      const arrow = byKey.get(arrowKey(currentScene(), pair));
      if (arrow) launchDot(layer.current, curveOf(arrow, carried), 8 * boost, (index / sent.length) * REDRAW_MS);
    }
  }, [sent, arrows, viewportStore]);

  return <div ref={layer} data-dots className="absolute z-2" />;
}

/** The last minute's messages, as arrows. They run under the translucent frames, whose headers must stay in reach. */
export function EdgeLayer(): ReactNode {
  const scene = useScene();
  const { pairs, now } = useTraffic();
  const selectedId = useView((view) => view.selectedId);
  const boost = useBoard((board) => board.boost);
  const carried = useBoard((board) => board.carried);
  const live = useLive((state) => state.phase === "live");
  const still = useSyncExternalStore(onMotionChange, () => reducedMotion().matches);

  const obstacles = useMemo(
    () => scene.pieces.map(({ kind, rect }) => (kind === "frame" ? { ...rect, height: FRAME_HEADER } : rect)),
    [scene],
  );
  const arrows = arrowsOf(scene, pairs, selectedId, now);
  const crowded = arrows.filter(({ dimmed }) => !dimmed).length > MOST_LABELS;
  // A steady order, since moving an element paints it again.
  const drawn = arrows
    .toSorted((a, b) => (a.key < b.key ? -1 : 1))
    .map((arrow) => ({ arrow, curve: curveOf(arrow, carried) }));

  return (
    <ViewportPortal>
      {/* biome-ignore lint/a11y/useSemanticElements: SVG has no fieldset */}
      <svg role="group" aria-label="Messages" className="absolute size-px overflow-visible" data-lines>
        {drawn.map(({ arrow, curve }) => {
          const weight = Math.min(Math.floor(Math.log2(arrow.count)), 4);
          const emphasis = arrow.dimmed ? DIMMED : !live ? 0.3 : crowded && arrow.failed === 0 ? 0.4 : 0.85;
          return (
            <EdgeLine
              key={arrow.key}
              pair={arrow.pair}
              name={describeArrow(arrow)}
              state={stateOf(arrow)}
              width={(1.5 + weight * (crowded ? 0.2 : 0.6)) * boost}
              opacity={emphasis * arrow.strength}
              {...arrowPaths(curve, (8 + weight) * boost ** 0.8)}
            />
          );
        })}
      </svg>
      <div className="absolute">
        {drawn.map(({ arrow, curve }) => {
          const text = labelOf(arrow, still);
          if (text === null || arrow.dimmed || arrow.strength < 0.5 || (crowded && arrow.failed === 0)) return null;
          const at = labelSpot(curve, 20 * boost ** 0.9, obstacles);
          return (
            <EdgeLabel
              key={arrow.key}
              pair={arrow.pair}
              text={text}
              state={stateOf(arrow)}
              boost={boost ** 0.9}
              {...at}
            />
          );
        })}
      </div>
      {live && !still && <Dots arrows={arrows} />}
    </ViewportPortal>
  );
}
