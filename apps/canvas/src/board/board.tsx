import type { Viewport } from "@flotilla/protocol";
import { ReactFlowProvider } from "@xyflow/react";
import { type ReactNode, useEffect, useLayoutEffect, useState } from "react";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { Loading } from "../ui/placeholder.tsx";
import { noteZoom } from "./board-store.ts";
import { EmptyFleet } from "./empty-fleet.tsx";
import { FleetFlow } from "./fleet-flow.tsx";
import { type Opening, openingViewport } from "./use-camera.ts";

const UNSAVED: Viewport = { x: 0, y: 0, zoom: 1 };

/** The counts and the panel arrive in the same render as the fleet, so the room left is known only after it. */
function MeasuredFlow({ element, saved }: { element: HTMLElement; saved: Viewport }): ReactNode {
  const [opening, setOpening] = useState<Opening | null>(null);
  useLayoutEffect(() => {
    const chosen = openingViewport(saved, element.getBoundingClientRect());
    noteZoom(chosen.viewport.zoom);
    setOpening(chosen);
  }, [element, saved]);
  return (
    opening && (
      <ReactFlowProvider>
        <FleetFlow element={element} opening={opening} />
      </ReactFlowProvider>
    )
  );
}

export function Board(): ReactNode {
  const loaded = useFleet((fleet) => fleet.loaded);
  const empty = useFleet((fleet) => fleet.workspaces.size === 0);
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [saved, setSaved] = useState<Viewport | null>(null);

  useEffect(() => {
    request<Viewport>("GET", "/canvas/viewport").then(setSaved, () => setSaved(UNSAVED));
  }, []);

  return (
    <section ref={setElement} aria-label="Fleet canvas" className="relative min-h-0 flex-1">
      {!loaded || !saved || !element ? (
        <Loading label="Loading the fleet" />
      ) : empty ? (
        <EmptyFleet />
      ) : (
        <MeasuredFlow element={element} saved={saved} />
      )}
    </section>
  );
}
