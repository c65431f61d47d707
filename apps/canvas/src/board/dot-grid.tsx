import { useReactFlowStoreApi } from "@xyflow/react";
import { type ReactNode, useLayoutEffect, useRef } from "react";

const PITCH = 20;

/** React Flow's own background is painted again on each frame of a pan. This one is painted once, and slid. */
export function DotGrid(): ReactNode {
  const { viewportStore } = useReactFlowStoreApi();
  const grid = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    function slide(): void {
      const [x, y, zoom] = viewportStore.getState().transform;
      const pitch = Math.round(PITCH * zoom);
      Object.assign(grid.current?.style ?? {}, {
        backgroundSize: `${pitch}px ${pitch}px`,
        transform: `translate(${Math.round(x) % pitch}px, ${Math.round(y) % pitch}px)`,
      });
    }
    slide();
    return viewportStore.subscribe(slide);
  }, [viewportStore]);

  return (
    <div
      ref={grid}
      className="pointer-events-none absolute -inset-10 -z-1 bg-[radial-gradient(circle,var(--color-line-strong)_0.4px,transparent_0.9px)] bg-page will-change-transform"
    />
  );
}
