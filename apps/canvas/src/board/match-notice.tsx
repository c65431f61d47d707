import type { ReactNode } from "react";
import { matcher } from "../fleet/filter.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { useView } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { plural } from "../ui/plural.ts";
import { useScene } from "./board-store.ts";
import { matchingStops } from "./keyboard.ts";
import type { Camera } from "./use-camera.ts";

function Notice({ camera }: { camera: Camera }): ReactNode {
  const { anchors } = useScene();
  const matches = matcher(useView());
  const count = useFleet(
    ({ workspaces }) => [...workspaces.values()].filter((one) => anchors.has(one.id) && matches(one)).length,
  );
  return (
    <div className="absolute top-3 left-[15px] z-5 flex animate-appear items-center rounded-lg border bg-surface p-0.5 pl-3 text-xs shadow-card">
      <span role="status" className="mr-2 text-soft tabular-nums">
        {count === 0 ? "No agent matches" : `${count.toLocaleString("en-US")} of ${plural(anchors.size, "agent")}`}
      </span>
      {count > 0 && (
        <Button variant="quiet" size="small" onClick={() => camera.frame(matchingStops().map(({ rect }) => rect))}>
          Bring into view
        </Button>
      )}
      <Button variant="quiet" size="small" onClick={() => useView.setState({ filter: null, search: "" })}>
        Show all
      </Button>
    </div>
  );
}

/** A filter dims cards where they are, so those that match may be anywhere. */
export function MatchNotice({ camera }: { camera: Camera }): ReactNode {
  const filtering = useView(({ filter, search }) => filter !== null || search.trim() !== "");
  return filtering && <Notice camera={camera} />;
}
