import { type ReactNode, useMemo } from "react";
import { setFilter, useView } from "../shell/view-store.ts";
import { plural } from "../ui/plural.ts";
import { type Counts, countAgents } from "./counts.ts";
import { type Filter, filters } from "./filter.ts";
import { useFleet } from "./fleet-store.ts";
import { subtree } from "./hierarchy.ts";
import { rosterOf } from "./roster.ts";
import { StatusIcon } from "./status-label.tsx";
import { usePacedFleet } from "./use-paced-fleet.ts";

const SHOWN_AT_ZERO: readonly Filter[] = ["working", "online", "offline"];

function Count({ filter, count }: { filter: Filter | null; count: number }): ReactNode {
  const chosen = useView((view) => view.filter === filter);
  if (filter && count === 0 && !chosen && !SHOWN_AT_ZERO.includes(filter)) return null;
  const urgent = filter === "attention" && count > 0;
  const look = urgent
    ? "bg-warn-fill text-warn aria-pressed:border-warn"
    : "text-muted hover:bg-sunken aria-pressed:border-line-strong aria-pressed:bg-sunken aria-pressed:text-ink";
  return (
    <li className={count === 0 && !chosen ? "max-md:hidden" : undefined}>
      <button
        type="button"
        aria-pressed={chosen}
        onClick={() => setFilter(chosen ? null : filter)}
        className={`flex h-7 items-center gap-1 whitespace-nowrap rounded-md border border-[transparent] px-1.5 tabular-nums transition-colors md:gap-1.5 md:px-2 ${look}`}
      >
        {filter && <StatusIcon status={filter === "attention" ? "degraded" : filter} />}
        {filter ? (
          <span>
            <span className={`font-medium ${urgent ? "" : "text-ink"}`}>{count.toLocaleString("en-US")}</span>{" "}
            {filter === "attention" ? `need${count === 1 ? "s" : ""} attention` : filter}
          </span>
        ) : (
          <span className="font-medium text-ink">{plural(count, "agent")}</span>
        )}
      </button>
    </li>
  );
}

function CountList({ counts }: { counts: Counts }): ReactNode {
  return (
    <ul aria-label="Fleet counts" className="flex min-w-0 flex-wrap items-center gap-x-1 text-xs">
      <Count filter={null} count={counts.total} />
      {filters.map((filter) => (
        <Count key={filter} filter={filter} count={counts[filter]} />
      ))}
    </ul>
  );
}

function TeamCounts({ teamId }: { teamId: string }): ReactNode {
  const fleet = usePacedFleet();
  const counts = useMemo(
    () => countAgents(subtree(rosterOf(fleet).hierarchy, teamId).flatMap((id) => fleet.workspaces.get(id) ?? [])),
    [fleet, teamId],
  );
  return <CountList counts={counts} />;
}

/** The counts of the org, or of the team that is entered. Each is a filter. */
export function FleetCounts(): ReactNode {
  const teamId = useView((view) => view.teamId);
  const counts = useFleet((fleet) => fleet.counts);
  return teamId ? <TeamCounts teamId={teamId} /> : <CountList counts={counts} />;
}
