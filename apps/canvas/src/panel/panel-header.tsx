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
  const facts = [workspace.delivery_mode === "poll" ? "Polls its inbox" : "Takes pushes", lead && `Reports to ${lead}`];
  return (
    <div className="shrink-0 pt-3 pr-3 pl-4">
      <div className="flex items-center gap-1">
        <h2 title={workspace.name} className="mr-1 truncate font-semibold text-[1rem]/6 tracking-tight">
          {workspace.name}
        </h2>
        <RemoteBadge workspace={workspace} />
        <span className="flex-1" />
        {isAdmin && <AgentActions workspace={workspace} />}
        <IconButton label="Close panel" icon={X} onClick={onClose} />
      </div>
      {workspace.role && <p className="wrap-anywhere mt-0.5 line-clamp-2 text-soft">{workspace.role}</p>}
      <div className="mt-2 flex items-center gap-3 text-xs">
        <span className="shrink-0">
          <StatusLabel workspace={workspace} />
        </span>
        <span className="truncate text-muted">{facts.filter(Boolean).join(" · ")}</span>
      </div>
      <div className="flex items-center gap-0.5 text-muted">
        <code className="truncate text-xs">{workspace.id}</code>
        <CopyButton label="Copy id" text={workspace.id} />
      </div>
    </div>
  );
}
