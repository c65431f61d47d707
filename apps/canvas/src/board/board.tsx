import type { Viewport } from "@flotilla/protocol";
import { ReactFlowProvider } from "@xyflow/react";
import { type ReactNode, useEffect, useState } from "react";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { Loading } from "../ui/placeholder.tsx";
import { EmptyFleet } from "./empty-fleet.tsx";
import { FleetFlow } from "./fleet-flow.tsx";

const UNSAVED: Viewport = { x: 0, y: 0, zoom: 1 };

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
        <ReactFlowProvider>
          <FleetFlow element={element} saved={saved} />
        </ReactFlowProvider>
      )}
    </section>
  );
}
