import type { NodeProps } from "@xyflow/react";
import { Users } from "lucide-react";
import { memo, type ReactNode, useMemo } from "react";
import { countAgents } from "../fleet/counts.ts";
import type { Workspaces } from "../fleet/fleet-state.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { subtree } from "../fleet/hierarchy.ts";
import { useLayout } from "../layout/layout-store.ts";
import { plural } from "../ui/plural.ts";
import { type FlowNode, TEAM_HANDLE } from "./flow-nodes.ts";

/** `8 agents · 1 failed · 5 queued`. */
function rollUp(workspaces: Workspaces, members: readonly string[]): string {
  const counts = countAgents(members.flatMap((id) => workspaces.get(id) ?? []));
  const notable = (["failed", "offline", "queued"] as const).filter((key) => counts[key] > 0);
  return [plural(counts.total, "agent"), ...notable.map((key) => `${counts[key]} ${key}`)].join(" · ");
}

function Frame({ leadId }: { leadId: string }): ReactNode {
  const hierarchy = useLayout((layout) => layout.hierarchy);
  const members = useMemo(() => subtree(hierarchy, leadId), [hierarchy, leadId]);
  const name = useFleet((fleet) => fleet.workspaces.get(leadId)?.name);
  const summary = useFleet((fleet) => rollUp(fleet.workspaces, members));
  return (
    <div data-team-id={leadId} className="size-full rounded-2xl border bg-frame">
      <div className={`${TEAM_HANDLE} pointer-events-auto flex h-10 items-center gap-2 px-4 far:text-xl text-xs`}>
        <Users className="size-[1.1em] shrink-0 text-muted" aria-hidden />
        <span className="truncate font-medium text-soft">{name}’s team</span>
        <span className="far:hidden shrink-0 text-muted tabular-nums">{summary}</span>
      </div>
    </div>
  );
}

export const TeamFrame = memo(
  ({ data }: NodeProps<FlowNode>) => <Frame leadId={data.agentId} />,
  (before, after) => before.id === after.id,
);
