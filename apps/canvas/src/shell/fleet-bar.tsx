import { ListTree } from "lucide-react";
import type { ReactNode } from "react";
import { FleetPulse } from "../charts/fleet-pulse.tsx";
import { FleetCounts } from "../fleet/fleet-counts.tsx";
import { useFleet } from "../fleet/fleet-store.ts";
import { SavedViews } from "../table/saved-views.tsx";
import { Button } from "../ui/button.tsx";
import { useView } from "./view-store.ts";

/** The row under the top bar: the counts, and the tools of the current view. */
export function FleetBar(): ReactNode {
  const empty = useFleet((fleet) => fleet.workspaces.size === 0);
  const inTable = useView((view) => view.view === "table");
  const grouped = useView((view) => view.grouped);
  if (empty) return null;
  return (
    <div className="@container flex shrink-0 items-start justify-between md:gap-x-3 border-b bg-surface px-2 py-1 md:py-1.5">
      <FleetCounts />
      <div className="flex shrink-0 items-center gap-0.5">
        {inTable && (
          <div className="contents max-md:hidden">
            <Button
              variant="quiet"
              size="small"
              icon={ListTree}
              title="Group by team"
              aria-pressed={grouped}
              className="aria-pressed:bg-sunken aria-pressed:text-ink"
              onClick={() => useView.setState({ grouped: !grouped })}
            >
              <span className="@max-6xl:sr-only">Group by team</span>
            </Button>
            <SavedViews />
          </div>
        )}
        <FleetPulse />
      </div>
    </div>
  );
}
