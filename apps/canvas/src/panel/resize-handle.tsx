import { type KeyboardEvent, type PointerEvent, type ReactNode, useSyncExternalStore } from "react";
import { create } from "zustand";

const STORAGE_KEY = "flotilla.panel-width";
const USUAL = 440;
const NARROWEST = 400;
const LEFT_FOR_FLEET = 320;
const STEP = 24;

function savedWidth(): number {
  try {
    return Number(localStorage.getItem(STORAGE_KEY)) || USUAL;
  } catch {
    return USUAL;
  }
}

const useWanted = create<{ width?: number }>(() => ({}));

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

const widest = (): number => Math.max(NARROWEST, innerWidth - LEFT_FOR_FLEET);
const fit = (width: number): number => Math.round(Math.min(Math.max(width, NARROWEST), widest()));

export function usePanelWidth(): number {
  useSyncExternalStore(onResize, widest);
  return fit(useWanted(({ width }) => width ?? savedWidth()));
}

function setWidth(width: number): void {
  useWanted.setState({ width: fit(width) });
  try {
    localStorage.setItem(STORAGE_KEY, String(fit(width)));
  } catch {
    // Without storage, the width lasts as long as the page.
  }
}

export function ResizeHandle({ width }: { width: number }): ReactNode {
  function resizeByKey(event: KeyboardEvent): void {
    const next = { ArrowLeft: width + STEP, ArrowRight: width - STEP, Home: NARROWEST, End: widest(), Enter: USUAL }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    setWidth(next);
  }
  function grab(event: PointerEvent): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  }
  return (
    <hr
      aria-label="Panel width"
      aria-orientation="vertical"
      aria-valuenow={width}
      aria-valuemin={NARROWEST}
      aria-valuemax={widest()}
      tabIndex={0}
      onKeyDown={resizeByKey}
      onPointerDown={grab}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && setWidth(innerWidth - event.clientX)
      }
      onDoubleClick={() => setWidth(USUAL)}
      className="absolute inset-y-0 -left-1 z-10 h-auto w-2 cursor-col-resize touch-none border-[transparent] border-x-3 border-t-0 bg-clip-padding outline-none transition-colors hover:bg-busy focus-visible:bg-busy max-md:hidden"
    />
  );
}
