import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { leadsOf } from "../fleet/filter.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { enterTeam, useView } from "./view-store.ts";

/** Deeper than this, the middle of the path is left out. */
const MOST_TEAMS = 3;

/** The path down to the team that is entered. */
export function Breadcrumb(): ReactNode {
  const teamId = useView((view) => (view.page === null ? view.teamId : null));
  useFleet((fleet) => fleet.shape);
  const { workspaces } = useFleet.getState();
  const team = workspaces.get(teamId ?? "");
  if (!team) return null;
  const path = [...leadsOf(workspaces, team.id).reverse(), team];
  const crumbs = [
    { id: null, name: "All agents" },
    ...path
      .slice(-MOST_TEAMS)
      .map(({ id, name }, index) => ({ id, name: index === 0 && path.length > MOST_TEAMS ? `… ${name}` : name })),
  ];
  return (
    <nav aria-label="Team" className="min-w-0 max-md:order-2 max-md:w-full">
      <ol className="flex items-center">
        {crumbs.map(({ id, name }) => (
          <li key={id} className="flex min-w-0 items-center last:shrink-[0.2] md:max-lg:not-nth-last-[-n+2]:hidden">
            {id && <ChevronRight size={13} className="shrink-0 text-muted" aria-hidden />}
            <button
              type="button"
              aria-current={id === teamId ? "location" : undefined}
              onClick={() => enterTeam(id)}
              className="h-8 max-w-40 truncate rounded-md px-1.5 text-muted transition-colors hover:bg-sunken hover:text-ink aria-[current]:font-medium aria-[current]:text-ink"
            >
              {name}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
