import type { Viewport } from "@flotilla/protocol";
import { centreOf, contains, inflated, type Point, type Rect, type Size } from "../layout/geometry.ts";

export const MIN_ZOOM = 0.02;
export const MAX_ZOOM = 2;
/** Under this, cards keep only their name and status. */
export const FAR_ZOOM = 0.6;
/** Under this, teams become tiles. */
export const DISTANT_ZOOM = 0.3;
const MARGIN = 32;
/** The zoom controls lie along the bottom. */
const FOOT = 24;

export type Detail = "near" | "far" | "distant";

export const detailAt = (zoom: number): Detail => (zoom < DISTANT_ZOOM ? "distant" : zoom < FAR_ZOOM ? "far" : "near");

/** What keeps a line or a label legible when zoomed out. It changes in steps, so that zooming seldom renders. */
export const boostAt = (zoom: number): number => Math.max(1, 2 ** (Math.round(-3 * Math.log2(zoom) - 0.5) / 3));

/** The part of the canvas that is on screen. */
export const seenFrom = ({ x, y, zoom }: Viewport, screen: Size): Rect => ({
  x: -x / zoom,
  y: -y / zoom,
  width: screen.width / zoom,
  height: screen.height / zoom,
});

/** The same, from React Flow's viewport store. */
export const seenIn = (state: Size & { transform: readonly [number, number, number] }): Rect =>
  seenFrom({ x: state.transform[0], y: state.transform[1], zoom: state.transform[2] }, state);

export const inView = (rect: Rect, viewport: Viewport, screen: Size): boolean =>
  contains(seenFrom(viewport, screen), rect);

export const centredOn = ({ x, y }: Point, zoom: number, screen: Size): Viewport => ({
  x: Math.round(screen.width / 2 - x * zoom),
  y: Math.round(screen.height / 2 - y * zoom),
  zoom,
});

/** The area worth drawing. It is `drawn` again while that covers the screen and is not far too large. */
export function areaToDraw(seen: Rect, drawn: Rect | null): Rect {
  const margin = Math.max(seen.width, seen.height) / 6;
  const fresh = inflated(seen, margin);
  return drawn && contains(drawn, seen) && drawn.width < 2 * fresh.width ? drawn : fresh;
}

/** Centres `bounds`, and never enlarges it. */
export function fitted(bounds: Rect, screen: Size): Viewport {
  const scale = Math.min(
    (screen.width - 2 * MARGIN) / bounds.width,
    (screen.height - 2 * (MARGIN + FOOT)) / bounds.height,
  );
  return centredOn(centreOf(bounds), Math.min(Math.max(scale, MIN_ZOOM), 1), screen);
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
