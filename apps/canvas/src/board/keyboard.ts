import type { KeyboardEvent } from "react";
import { matcher } from "../fleet/filter.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import type { Point } from "../layout/geometry.ts";
import { moveCards } from "../layout/layout-store.ts";
import { useLive } from "../live/live-store.ts";
import { canAdmin } from "../session/session-store.ts";
import { toggleChecked, useView } from "../shell/view-store.ts";
import { currentScene } from "./board-store.ts";
import { focusStop, nextInDirection, stopOf, useFocus } from "./focus.ts";
import type { Piece } from "./scene.ts";
import type { Camera } from "./use-camera.ts";
import { carry, positionsOf } from "./use-drag.ts";

const NUDGE = 20;

const directions: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The cards and tiles that show an agent which passes the filter and the search. */
export function matchingStops(): Piece[] {
  const { anchors, stops } = currentScene();
  const { workspaces } = useFleet.getState();
  const matches = matcher(useView.getState());
  const found = [...anchors].flatMap(([id, anchor]) => {
    const workspace = workspaces.get(id);
    return (workspace && matches(workspace) && stops.get(anchor.id)) || [];
  });
  return [...new Set(found)];
}

/** The keys of a focused card or tile. Enter is the button's own. */
export function onStopKey(event: KeyboardEvent, camera: Camera): void {
  // Keys can come faster than a card is drawn.
  const piece =
    stopOf(event.target) && currentScene().stops.get(useFocus.getState().due?.id ?? stopOf(event.target) ?? "");
  if (!piece || event.altKey || event.ctrlKey || event.metaKey) return;
  const direction = directions[event.key];
  if (event.key === " " && piece.kind === "card") {
    event.preventDefault();
    if (!event.repeat) toggleChecked(piece.id);
  }
  if (!direction) return;
  event.preventDefault();
  if (!event.shiftKey) {
    const next = nextInDirection(piece, matchingStops(), direction);
    if (next) focusStop(next);
  } else if (canAdmin() && useLive.getState().staleSince === null) {
    void moveCards(positionsOf(carry(piece, { x: direction.x * NUDGE, y: direction.y * NUDGE })));
    camera.reveal(piece.id);
  }
}
