import type { Viewport } from "@flotilla/protocol";
import { contains, type Rect, type Size } from "../layout/geometry.ts";

export const MIN_ZOOM = 0.02;
export const MAX_ZOOM = 2;
/** Under this, cards keep only their name and status. */
export const FAR_ZOOM = 0.6;
const MARGIN = 32;

export const inView = (rect: Rect, { x, y, zoom }: Viewport, screen: Size): boolean =>
  contains({ x: -x / zoom, y: -y / zoom, width: screen.width / zoom, height: screen.height / zoom }, rect);

/** Centres `bounds`, and never enlarges it. */
export function fitted(bounds: Rect, screen: Size): Viewport {
  const scale = Math.min((screen.width - 2 * MARGIN) / bounds.width, (screen.height - 2 * MARGIN) / bounds.height);
  const zoom = Math.min(Math.max(scale, MIN_ZOOM), 1);
  return {
    x: Math.round(screen.width / 2 - (bounds.x + bounds.width / 2) * zoom),
    y: Math.round(screen.height / 2 - (bounds.y + bounds.height / 2) * zoom),
    zoom,
  };
}

/** The shortest pan that brings `rect` into view. */
export function revealed(rect: Rect, viewport: Viewport, screen: Size): Viewport {
  if (inView(rect, viewport, screen)) return viewport;
  const { zoom } = viewport;
  const pan = (offset: number, start: number, length: number, room: number): number =>
    Math.max(Math.min(offset, room - MARGIN - (start + length) * zoom), MARGIN - start * zoom);
  return {
    x: pan(viewport.x, rect.x, rect.width, screen.width),
    y: pan(viewport.y, rect.y, rect.height, screen.height),
    zoom,
  };
}

/** Whether to open on a saved viewport: one that somebody chose, and that still shows a card on this screen. */
export function worthRestoring(saved: Viewport, cards: readonly Rect[], screen: Size): boolean {
  const chosen = saved.x !== 0 || saved.y !== 0 || saved.zoom !== 1;
  return (
    chosen && saved.zoom >= MIN_ZOOM && saved.zoom <= MAX_ZOOM && cards.some((card) => inView(card, saved, screen))
  );
}
