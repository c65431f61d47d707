import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyFleet } from "../board/empty-fleet.tsx";
import { useFleet } from "../fleet/fleet-store.ts";
import { useLive } from "../live/live-store.ts";
import { clearFilters } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { Empty, Loading } from "../ui/placeholder.tsx";
import { usePhone } from "../ui/use-phone.ts";
import { AgentList } from "./agent-list.tsx";
import { AgentTable } from "./agent-table.tsx";
import { useRows } from "./use-rows.ts";

function Listing({ phone }: { phone: boolean }): ReactNode {
  const rows = useRows(phone);
  const { filter, search } = rows.arrangement;
  if (rows.rows.length === 0) {
    const calm = filter === "attention" && !search;
    return (
      <Empty icon={SearchX} title={calm ? "Nothing needs attention" : "No agents match"}>
        <Button className="mt-3" onClick={clearFilters}>
          Clear filters
        </Button>
      </Empty>
    );
  }
  if (phone) return <AgentList {...rows} />;
  return (
    <>
      <AgentTable {...rows} />
      {rows.behind && (
        <p className="pointer-events-none absolute bottom-4 left-4 animate-appear rounded-md border bg-surface px-2 py-1 text-muted text-xs shadow-card">
          Order held while you are in the table
        </p>
      )}
    </>
  );
}

export function FleetTable(): ReactNode {
  const loaded = useFleet((fleet) => fleet.loaded);
  const empty = useFleet((fleet) => fleet.workspaces.size === 0);
  const stale = useLive((state) => state.staleSince !== null);
  const phone = usePhone();
  return (
    <section
      aria-label="Fleet table"
      data-stale={stale}
      className="relative isolate flex min-h-0 flex-1 flex-col bg-surface data-[stale=true]:grayscale"
    >
      {!loaded ? (
        <Loading label="Loading the fleet" />
      ) : empty ? (
        <EmptyFleet />
      ) : (
        <Listing key={String(phone)} phone={phone} />
      )}
    </section>
  );
}
