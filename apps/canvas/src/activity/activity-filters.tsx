import type { Activity } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { useFleet } from "../fleet/fleet-store.ts";
import { setPeer } from "../shell/view-store.ts";

const types = {
  "": "All types",
  a2a_receive: "Received and chat",
  a2a_send: "Sent",
  delegation: "Delegations",
  cron_run: "Schedule runs",
  tool_call: "Tool calls",
  task_update: "Task updates",
  agent_log: "Logs",
  memory_write: "Memory writes",
  memory_write_global: "Org-wide memories",
  skill_promotion: "Skills",
  error: "Errors",
};

const select = "field h-8 min-w-0 flex-1 truncate text-sm";

interface FiltersProps {
  id: string;
  rows: readonly Activity[];
  type: string;
  peerId: string | null;
  onType: (type: string) => void;
}

export function ActivityFilters({ id, rows, type, peerId, onType }: FiltersProps): ReactNode {
  const { workspaces } = useFleet.getState();
  const parentId = workspaces.get(id)?.parent_id;
  const team = [...workspaces.values()].filter((other) => other.parent_id === parentId || other.parent_id === id);
  const ids = new Set([
    peerId,
    parentId,
    ...rows.flatMap((row) => [row.source_id, row.target_id]),
    ...team.map((w) => w.id),
  ]);
  const peers = [...ids]
    .flatMap((peer) =>
      peer && peer !== id ? [{ id: peer, name: workspaces.get(peer)?.name ?? "A removed agent" }] : [],
    )
    .sort((a, b) => a.name.localeCompare(b.name));
  return (
    <div className="flex shrink-0 gap-2 border-b px-4 py-2">
      <select aria-label="Type" className={select} value={type} onChange={(event) => onType(event.target.value)}>
        {Object.entries(types).map(([value, title]) => (
          <option key={value} value={value}>
            {title}
          </option>
        ))}
      </select>
      <select
        aria-label="Peer"
        className={select}
        value={peerId ?? ""}
        onChange={(event) => setPeer(event.target.value || null)}
      >
        <option value="">With anyone</option>
        {peers.map((peer) => (
          <option key={peer.id} value={peer.id}>
            With {peer.name}
          </option>
        ))}
      </select>
    </div>
  );
}
