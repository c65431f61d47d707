import { type RefObject, useLayoutEffect, useRef } from "react";
import { create } from "zustand";
import { centreOf, type Point } from "../layout/geometry.ts";
import type { Piece } from "./scene.ts";

interface Focus {
  /** The agent that last had focus. */
  id: string | null;
  /** The canvas is one tab stop: the card or tile that stands for `id`, or else the first. */
  stop: string | null;
  /** Focus is due here. The card may not be drawn yet, so it takes the focus itself. */
  due: Piece | null;
}

export const useFocus = create<Focus>(() => ({ id: null, stop: null, due: null }));

export const focusStop = (due: Piece): void => useFocus.setState({ id: due.id, due });

export const stopOf = (target: EventTarget | null): string | null =>
  target instanceof HTMLElement ? (target.dataset.stop ?? null) : null;

interface StopProps {
  ref: RefObject<HTMLButtonElement | null>;
  tabIndex: number;
  "data-stop": string;
}

export function useStop(id: string, kind: Piece["kind"]): StopProps {
  const ref = useRef<HTMLButtonElement>(null);
  const role = useFocus(({ stop, due }) =>
    due?.id === id && due.kind === kind ? "due" : stop === id ? "stop" : "idle",
  );
  useLayoutEffect(() => {
    if (role !== "due") return;
    ref.current?.focus({ preventScroll: true });
    useFocus.setState({ due: null });
  }, [role]);
  return { ref, tabIndex: role === "idle" ? -1 : 0, "data-stop": id };
}

/** The nearest piece in a direction, with those in line preferred to those off to the side. */
export function nextInDirection(from: Piece, candidates: Iterable<Piece>, direction: Point): Piece | undefined {
  const origin = centreOf(from.rect);
  let best: { piece: Piece; cost: number } | undefined;
  for (const piece of candidates) {
    const centre = centreOf(piece.rect);
    const [dx, dy] = [centre.x - origin.x, centre.y - origin.y];
    const ahead = dx * direction.x + dy * direction.y;
    const aside = Math.abs(dx * direction.y + dy * direction.x);
    const breadth = direction.x === 0 ? "width" : "height";
    const clear = Math.max(0, aside - (from.rect[breadth] + piece.rect[breadth]) / 2);
    const cost = ahead + aside / 2 + (clear > 0 ? 400 + 3 * clear : 0);
    if (ahead > 0 && (!best || cost < best.cost)) best = { piece, cost };
  }
  return best?.piece;
}
