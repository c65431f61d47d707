import type { Workspace } from "@flotilla/protocol";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useFleet } from "../fleet/fleet-store.ts";
import { RemoteBadge } from "../fleet/remote-badge.tsx";
import { StatusLabel } from "../fleet/status-label.tsx";
import { useIsAdmin } from "../session/session-store.ts";
import { IconButton } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { AgentActions } from "./agent-actions.tsx";

export function PanelHeader({ workspace, onClose }: { workspace: Workspace; onClose: () => void }): ReactNode {
  const isAdmin = useIsAdmin();
  const lead = useFleet((fleet) => fleet.workspaces.get(workspace.parent_id ?? "")?.name);
  return (
    <div className="shrink-0 pt-3 pr-3 pl-4">
      <div className="flex items-center gap-1">
        <h2 title={workspace.name} className="mr-1 truncate font-semibold text-[1rem]/6 tracking-tight">
          {workspace.name}
        </h2>
        <span className="flex-1" />
        {isAdmin && <AgentActions workspace={workspace} />}
        <IconButton label="Close panel" icon={X} onClick={onClose} />
      </div>
      {workspace.role && <p className="wrap-anywhere mt-0.5 line-clamp-2 text-soft">{workspace.role}</p>}
      <div className="mt-1 flex items-center gap-3 text-xs">
        <RemoteBadge workspace={workspace} />
        <span className="min-w-0">
          <StatusLabel workspace={workspace} />
        </span>
        <span className="flex-1 truncate text-muted max-sm:invisible">{lead && `Reports to ${lead}`}</span>
        <span className="flex shrink-0 items-center gap-0.5 text-muted">
          <code title={workspace.id}>{workspace.id.slice(0, 8)}</code>
          <CopyButton label="Copy id" text={workspace.id} />
        </span>
      </div>
    </div>
  );
}
