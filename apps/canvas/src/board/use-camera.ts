import type { Viewport } from "@flotilla/protocol";
import { useReactFlow } from "@xyflow/react";
import { useEffect, useMemo, useRef } from "react";
import { request } from "../api/request.ts";
import { cardRect, type Rect, type Size, union } from "../layout/geometry.ts";
import { useLayout } from "../layout/layout-store.ts";
import { outlinesOf } from "../layout/outlines.ts";
import { useView } from "../shell/view-store.ts";
import { FAR_ZOOM, fitted, inView, MAX_ZOOM, MIN_ZOOM, revealed, worthRestoring } from "./camera.ts";

/** Up to this many agents, the view makes room for a new one. */
const SMALL_FLEET = 24;
const SAVE_AFTER_MS = 400;

function fleetBounds(): Rect | null {
  const { hierarchy, positions } = useLayout.getState();
  return positions.size === 0 ? null : union([...outlinesOf(hierarchy, positions).values()]);
}

export interface Opening {
  viewport: Viewport;
  restored: boolean;
}

export function openingViewport(saved: Viewport, screen: Size): Opening {
  const bounds = fleetBounds();
  const restored = worthRestoring(saved, [...useLayout.getState().positions.values()].map(cardRect), screen);
  return { viewport: restored || !bounds ? saved : fitted(bounds, screen), restored };
}

export interface Camera {
  fit(): void;
  zoomBy(factor: number): void;
  reveal(agentId: string | null): void;
  /** The person chose this view. */
  remember(viewport: Viewport): void;
}

/** Moves the viewport so that the selection, and a small fleet's newcomers, stay in sight. */
export function useCamera(element: HTMLElement, restored: boolean, canSave: boolean): Camera {
  const flow = useReactFlow();
  /** Until the person picks a view, it follows the fleet. */
  const chosen = useRef(restored);
  const saveTimer = useRef<ReturnType<typeof setTimeout>>(undefined);

  const camera = useMemo(() => {
    const screen = (): Size => ({ width: element.clientWidth, height: element.clientHeight });
    const whole = (): Viewport => {
      const bounds = fleetBounds();
      return bounds ? fitted(bounds, screen()) : flow.getViewport();
    };
    const showing = (agentId: string | null, viewport: Viewport): Viewport => {
      const position = useLayout.getState().positions.get(agentId ?? "");
      return position ? revealed(cardRect(position), viewport, screen()) : viewport;
    };
    const remember = (viewport: Viewport): void => {
      chosen.current = true;
      if (!canSave) return;
      clearTimeout(saveTimer.current);
      // A view that was not saved costs nothing now, and the next move saves again.
      const save = (): void => void request("PUT", "/canvas/viewport", { body: viewport }).catch(() => {});
      saveTimer.current = setTimeout(save, SAVE_AFTER_MS);
    };
    const choose = (viewport: Viewport): void => {
      void flow.setViewport(viewport);
      remember(viewport);
    };
    return {
      remember,
      fit: () => choose(whole()),
      reveal: (agentId: string | null) => void flow.setViewport(showing(agentId, flow.getViewport())),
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
      resized() {
        const current = flow.getViewport();
        const refit = whole();
        const { selectedId } = useView.getState();
        // Making room for the panel is not worth shrinking the cards past reading.
        const follows = !chosen.current && (selectedId === null || refit.zoom >= FAR_ZOOM);
        void flow.setViewport(showing(selectedId, follows ? refit : current));
      },
      welcome(cards: Rect[]) {
        if (!cards.every((card) => inView(card, flow.getViewport(), screen()))) void flow.setViewport(whole());
      },
    };
  }, [flow, element, canSave]);

  useEffect(() => {
    const observer = new ResizeObserver(camera.resized);
    observer.observe(element);
    const stopSelection = useView.subscribe((view, before) => {
      if (view.selectedId !== before.selectedId) camera.reveal(view.selectedId);
    });
    const stopLayout = useLayout.subscribe(({ positions }, before) => {
      if (before.positions.size >= SMALL_FLEET) return;
      camera.welcome([...positions].flatMap(([id, position]) => (before.positions.has(id) ? [] : cardRect(position))));
    });
    return () => {
      observer.disconnect();
      stopSelection();
      stopLayout();
      clearTimeout(saveTimer.current);
    };
  }, [camera, element]);

  return camera;
}
