import { useView } from "../shell/view-store.ts";
import { matchesFilter } from "./filter.ts";
import { useFleet } from "./fleet-store.ts";

/** Whether an agent passes the chosen count and the search. */
export function useMatchesFilter(id: string): boolean {
  const workspace = useFleet((fleet) => fleet.workspaces.get(id));
  return useView((view) => workspace !== undefined && matchesFilter(workspace, view));
}
