import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { matcher } from "../fleet/filter.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { subtree } from "../fleet/hierarchy.ts";
import { useLayout } from "../layout/layout-store.ts";
import { useView } from "../shell/view-store.ts";
import { type RollUp, rollUp } from "./roll-up.ts";

export function useTeam(leadId: string): { lead: string; name: string; counts: RollUp } {
  const members = useLayout(useShallow(({ hierarchy }) => subtree(hierarchy, leadId)));
  const criteria = useView(useShallow(({ filter, search }) => ({ filter, search })));
  const matches = useMemo(() => matcher(criteria), [criteria]);
  const lead = useFleet((fleet) => fleet.workspaces.get(leadId)?.name ?? "");
  const counts = useFleet(
    useShallow(({ workspaces }) =>
      rollUp(
        members.flatMap((id) => workspaces.get(id) ?? []),
        matches,
      ),
    ),
  );
  return { lead, name: `${lead}’s team`, counts };
}
