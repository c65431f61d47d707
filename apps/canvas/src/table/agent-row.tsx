import type { Workspace } from "@flotilla/protocol";
import { memo, type ReactNode } from "react";
import { useFleet, useWorkspace } from "../fleet/fleet-store.ts";
import { RemoteBadge } from "../fleet/remote-badge.tsx";
import { isAlive } from "../fleet/status.ts";
import { StatusLabel } from "../fleet/status-label.tsx";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { columns } from "./columns.ts";
import {
  type AgentRowProps,
  ApprovalButton,
  Doing,
  OpenButton,
  placed,
  Queued,
  RowCheck,
  RowMenu,
} from "./row-parts.tsx";

const row = "absolute inset-x-0 top-0 flex items-center border-b px-2";

function LastSeen({ workspace }: { workspace: Workspace }): ReactNode {
  // A heartbeat that changes nothing sends no frame, so a live agent's time here would only look old.
  if (isAlive(workspace)) return "Now";
  return workspace.last_seen_at ? <RelativeTime time={workspace.last_seen_at} format={ago} /> : "Never";
}

/** Subscribes to its own record, so an event renders one row. */
export const AgentRow = memo(function AgentRow(props: AgentRowProps): ReactNode {
  const { id, index, tabIndex, canAdmin } = props;
  const workspace = useWorkspace(id);
  const team = useFleet((fleet) => fleet.workspaces.get(workspace?.parent_id ?? "")?.name);
  const place = { "data-index": index, "aria-rowindex": index + 2, style: placed(props) };
  if (!workspace) {
    return (
      <tr {...place} className={row}>
        <td data-row-focus tabIndex={tabIndex} className="px-10 text-muted">
          Removed
        </td>
      </tr>
    );
  }
  const { name, role, current_task, last_sample_error } = workspace;
  return (
    <tr
      {...place}
      title={[name, role, current_task || last_sample_error].filter(Boolean).join("\n")}
      className={`${row} hover:bg-sunken/55 has-aria-[current=true]:bg-sunken has-checked:bg-sunken has-aria-[current=true]:shadow-[inset_2px_0_var(--color-busy)]`}
    >
      {canAdmin && (
        <td>
          <RowCheck {...props} name={name} />
        </td>
      )}
      <th scope="row" className={columns.name.cell}>
        <OpenButton workspace={workspace} tabIndex={tabIndex} className="h-6 font-medium">
          {name}
        </OpenButton>
        <span className="flex @max-lg:hidden">
          <RemoteBadge workspace={workspace} />
        </span>
      </th>
      <td className={columns.status.cell}>
        <StatusLabel workspace={workspace} brief />
      </td>
      <td className={`${columns.team.cell} text-soft`}>
        <span className="truncate">{team}</span>
      </td>
      <td className={`${columns.runtime.cell} text-muted`}>
        <span className="truncate">{workspace.runtime}</span>
      </td>
      <td className={columns.task.cell}>
        {workspace.pending_approvals > 0 ? (
          <ApprovalButton id={id} tabIndex={tabIndex} />
        ) : (
          <Doing workspace={workspace} />
        )}
      </td>
      <td className={columns.queued.cell}>
        <Queued workspace={workspace} />
      </td>
      <td className={`${columns.seen.cell} text-muted tabular-nums`}>
        <LastSeen workspace={workspace} />
      </td>
      {canAdmin && (
        <td className="flex">
          <RowMenu workspace={workspace} tabIndex={tabIndex} />
        </td>
      )}
    </tr>
  );
});
