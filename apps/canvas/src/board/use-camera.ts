import type { Viewport } from "@flotilla/protocol";
import { useReactFlow } from "@xyflow/react";
import { useEffect, useMemo, useRef } from "react";
import { request } from "../api/request.ts";
import { cardRect, centreOf, type Point, type Rect, type Size, union } from "../layout/geometry.ts";
import { useLayout } from "../layout/layout-store.ts";
import { canAdmin } from "../session/session-store.ts";
import { enterTeam, useView } from "../shell/view-store.ts";
import { currentScene, noteZoom, useBoard } from "./board-store.ts";
import {
  centredOn,
  FAR_ZOOM,
  fitted,
  inView,
  MAX_ZOOM,
  MIN_ZOOM,
  revealed,
  seenFrom,
  worthRestoring,
} from "./camera.ts";
import { unfoldAround } from "./collapse.ts";
import { stopFor } from "./scene.ts";

export const ZOOM_STEP = 1.25;
const READING_ZOOM = 0.8;
/** Up to this many agents, the view makes room for a new one. */
const SMALL_FLEET = 24;
const SAVE_AFTER_MS = 400;

export interface Opening {
  viewport: Viewport;
  seen: Rect;
  restored: boolean;
}

export function openingViewport(saved: Viewport, screen: Size): Opening {
  const { bounds, anchors } = currentScene();
  const cards = [...useLayout.getState().positions].flatMap(([id, at]) => (anchors.has(id) ? cardRect(at) : []));
  const restored = useView.getState().teamId === null && worthRestoring(saved, cards, screen);
  const viewport = restored || !bounds ? saved : fitted(bounds, screen);
  return { viewport, seen: seenFrom(viewport, screen), restored };
}

export interface Camera {
  fit(): void;
  frame(rects: readonly Rect[]): void;
  zoomBy(factor: number): void;
  centreOn(point: Point): void;
  /** Pans to the card or tile that stands for an agent. */
  reveal(agentId: string | null): void;
  /** The person chose this view. */
  remember(viewport: Viewport): void;
}

/** Moves the viewport so that the selection, an entered team, and a small fleet's newcomers stay in sight. */
export function useCamera(element: HTMLElement, restored: boolean): Camera {
  const flow = useReactFlow();
  /** Until the person picks a view, it follows the fleet. */
  const chosen = useRef(restored);
  const saveTimer = useRef<ReturnType<typeof setTimeout>>(undefined);

  const camera = useMemo(() => {
    const screen = (): Size => ({ width: element.clientWidth, height: element.clientHeight });
    const go = (viewport: Viewport): void => {
      void flow.setViewport(viewport);
      noteZoom(viewport.zoom);
    };
    const whole = (): Viewport => {
      const { bounds } = currentScene();
      return bounds ? fitted(bounds, screen()) : flow.getViewport();
    };
    const reveal = (agentId: string | null): void => {
      const stop = stopFor(currentScene(), agentId);
      if (stop) go(revealed(stop.rect, flow.getViewport(), screen()));
    };
    const remember = (viewport: Viewport): void => {
      chosen.current = true;
      if (!canAdmin() || useView.getState().teamId !== null) return;
      clearTimeout(saveTimer.current);
      // A view that was not saved costs nothing now, and the next move saves again.
      const save = (): void => void request("PUT", "/canvas/viewport", { body: viewport }).catch(() => {});
      saveTimer.current = setTimeout(save, SAVE_AFTER_MS);
    };
    const choose = (viewport: Viewport): void => {
      go(viewport);
      remember(viewport);
    };
    return {
      remember,
      reveal,
      fit: () => choose(whole()),
      frame: (rects: readonly Rect[]) => choose(fitted(union(rects), screen())),
      centreOn: (point: Point) => choose(centredOn(point, flow.getZoom(), screen())),
      zoomBy(factor: number) {
        const { x, y, zoom } = flow.getViewport();
        const scale = Math.min(Math.max(zoom * factor, MIN_ZOOM), MAX_ZOOM) / zoom;
        const { width, height } = screen();
        choose({
          x: width / 2 + (x - width / 2) * scale,
          y: height / 2 + (y - height / 2) * scale,
          zoom: zoom * scale,
        });
      },
      /** Brings out an agent's own card, whatever hides it. */
      uncover(agentId: string | null) {
        const position = useLayout.getState().positions.get(agentId ?? "");
        if (agentId === null || !position) return;
        if (!currentScene().anchors.has(agentId)) enterTeam(null);
        unfoldAround(agentId);
        if (stopFor(currentScene(), agentId)?.kind === "card") return reveal(agentId);
        chosen.current = true;
        go(centredOn(centreOf(cardRect(position)), READING_ZOOM, screen()));
      },
      entered() {
        chosen.current = false;
        go(whole());
      },
      resized() {
        const refit = whole();
        const { selectedId } = useView.getState();
        // Making room for the panel is not worth shrinking the cards past reading.
        if (!chosen.current && (selectedId === null || refit.zoom >= FAR_ZOOM)) go(refit);
        reveal(selectedId);
      },
      welcome(cards: Rect[]) {
        if (!cards.every((card) => inView(card, flow.getViewport(), screen()))) go(whole());
      },
      showAdded() {
        const { added } = useBoard.getState();
        if (added.length === 0) return;
        useBoard.setState({ added: [] });
        const cards = added.flatMap((id) => stopFor(currentScene(), id)?.rect ?? []);
        if (cards.every((card) => inView(card, flow.getViewport(), screen()))) return;
        chosen.current = true;
        go(fitted(union(cards), screen()));
      },
    };
  }, [flow, element]);

  const ready = flow.viewportInitialized;
  useEffect(() => {
    if (!ready) return;
    camera.uncover(useView.getState().selectedId);
    camera.showAdded();
    const observer = new ResizeObserver(camera.resized);
    observer.observe(element);
    const stopView = useView.subscribe((view, before) => {
      if (view.teamId !== before.teamId) camera.entered();
      if (view.selectedId !== before.selectedId) camera.uncover(view.selectedId);
    });
    const stopLayout = useLayout.subscribe(({ positions }, before) => {
      if (before.positions.size >= SMALL_FLEET) return;
      const newcomers = [...positions.keys()].filter((id) => !before.positions.has(id));
      camera.welcome(newcomers.flatMap((id) => stopFor(currentScene(), id)?.rect ?? []));
    });
    const stopBoard = useBoard.subscribe(camera.showAdded);
    return () => {
      observer.disconnect();
      stopBoard();
      stopView();
      stopLayout();
      clearTimeout(saveTimer.current);
    };
  }, [camera, element, ready]);

  return camera;
}
