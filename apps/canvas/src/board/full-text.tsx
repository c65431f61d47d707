import { useReactFlowStoreApi } from "@xyflow/react";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { covers, inflated } from "../layout/geometry.ts";
import { useBoard } from "./board-store.ts";

import { subtitleOf, taskLine } from "./task-line.ts";

const DELAY_MS = 350;
const WIDTH = 320;
const GAP = 6;

const cardAt = (target: EventTarget | null): HTMLElement | null =>
  target instanceof Element ? target.closest<HTMLElement>("[data-agent-id]") : null;

const hidesText = (card: HTMLElement): boolean =>
  useBoard.getState().detail !== "near" ||
  [...card.querySelectorAll(".truncate")].some((line) => line.scrollWidth > line.clientWidth);

/** The whole text of a card that cuts some off, while it is hovered or focused. One serves every card. */
export function FullText({ element }: { element: HTMLElement }): ReactNode {
  const { viewportStore } = useReactFlowStoreApi();
  const [card, setCard] = useState<HTMLElement | null>(null);
  const workspace = useWorkspace(card?.dataset.agentId ?? null);
  const tip = useRef<HTMLDivElement>(null);
  const id = useId();

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let hovered: HTMLElement | null = null;
    function offer(next: HTMLElement | null): void {
      clearTimeout(timer);
      if (tip.current) setCard(null);
      if (next) timer = setTimeout(() => next.isConnected && hidesText(next) && setCard(next), DELAY_MS);
    }
    function onMove({ target, buttons, clientX: x, clientY: y }: PointerEvent): void {
      const box = tip.current?.getBoundingClientRect();
      if (buttons !== 0 || cardAt(target) === hovered || (box && covers(inflated(box, GAP), { x, y }))) return;
      hovered = cardAt(target);
      offer(hovered);
    }
    function onKey(event: KeyboardEvent): void {
      if (event.key === "Escape" && tip.current) event.stopPropagation();
      offer(null);
    }
    const onFocus = ({ target }: FocusEvent): void =>
      offer(target instanceof Element && target.matches(":focus-visible") ? cardAt(target) : null);
    element.addEventListener("pointermove", onMove, { signal });
    element.addEventListener("focusin", onFocus, { signal });
    for (const name of ["pointerdown", "pointerleave", "focusout"])
      element.addEventListener(name, () => offer(null), { signal });
    window.addEventListener("keydown", onKey, { signal, capture: true });
    const stop = viewportStore.subscribe(() => tip.current && setCard(null));
    return () => {
      listening.abort();
      stop();
      clearTimeout(timer);
    };
  }, [element, viewportStore]);

  useEffect(() => {
    const name = card?.querySelector("[data-stop]");
    name?.setAttribute("aria-describedby", id);
    return () => name?.removeAttribute("aria-describedby");
  }, [card, id]);

  if (!card?.isConnected || !workspace) return null;
  const [box, room] = [card.getBoundingClientRect(), element.getBoundingClientRect()];
  const task = taskLine(workspace);
  const below = room.bottom - box.bottom > box.top - room.top;
  return (
    <div
      ref={tip}
      id={id}
      role="tooltip"
      style={{
        maxWidth: WIDTH,
        left: Math.max(GAP, Math.min(box.left - room.left, room.width - WIDTH - GAP)),
        ...(below ? { top: box.bottom - room.top + GAP } : { bottom: room.bottom - box.top + GAP }),
      }}
      className="wrap-anywhere pointer-events-none absolute z-10 animate-appear rounded-lg border bg-surface px-3 py-2 shadow-float"
    >
      <p className="font-semibold">{workspace.name}</p>
      <p className="line-clamp-6 text-muted text-xs">{subtitleOf(workspace)}</p>
      <p className={`mt-1.5 line-clamp-12 ${task.colour}`}>{task.text}</p>
    </div>
  );
}
