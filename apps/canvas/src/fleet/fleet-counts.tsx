import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { plural } from "../ui/plural.ts";
import { countAgents } from "./counts.ts";
import { useFleet } from "./fleet-store.ts";
import type { Status } from "./status.ts";
import { StatusIcon } from "./status-label.tsx";

function Count({ status, count, word }: { status: Status; count: number; word: string }): ReactNode {
  return (
    <li className="flex items-center gap-1.5">
      <StatusIcon status={status} />
      <span>
        <span className="font-medium text-ink tabular-nums">{count.toLocaleString("en-US")}</span> {word}
      </span>
    </li>
  );
}

export function FleetCounts(): ReactNode {
  const counts = useFleet(useShallow((fleet) => countAgents([...fleet.workspaces.values()])));
  if (counts.total === 0) return null;
  return (
    <ul
      aria-label="Fleet counts"
      className="flex min-h-9 shrink-0 flex-wrap items-center gap-x-4 gap-y-1 border-b bg-surface px-4 py-2 text-muted text-xs"
    >
      <li className="border-r pr-4 font-medium text-ink">{plural(counts.total, "agent")}</li>
      {counts.attention > 0 && (
        <Count status="degraded" count={counts.attention} word={`need${counts.attention === 1 ? "s" : ""} attention`} />
      )}
      <Count status="working" count={counts.working} word="working" />
      <Count status="online" count={counts.online} word="online" />
      <Count status="offline" count={counts.offline} word="offline" />
      {counts.waiting > 0 && <Count status="waiting" count={counts.waiting} word="waiting" />}
      {counts.paused > 0 && <Count status="paused" count={counts.paused} word="paused" />}
    </ul>
  );
}
