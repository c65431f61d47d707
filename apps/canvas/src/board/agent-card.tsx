import type { Workspace } from "@flotilla/protocol";
import type { NodeProps } from "@xyflow/react";
import { Inbox } from "lucide-react";
import { memo, type ReactNode } from "react";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { RemoteBadge } from "../fleet/remote-badge.tsx";
import { describeAgent, isAbsent, isAlive } from "../fleet/status.ts";
import { StatusLabel } from "../fleet/status-label.tsx";
import { selectAgent, useView } from "../shell/view-store.ts";
import { elapsed } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { plural } from "../ui/plural.ts";
import type { FlowNode } from "./flow-nodes.ts";

function taskLine(workspace: Workspace): { text: string; colour: string; since?: string | null } {
  const { status, current_task, last_sample_error, active_tasks } = workspace;
  if ((status === "degraded" || status === "failed") && last_sample_error) {
    return { text: last_sample_error, colour: status === "failed" ? "text-bad" : "text-warn" };
  }
  if (!isAlive(workspace)) return { text: current_task ? `Last: ${current_task}` : "No task", colour: "text-muted" };
  if (current_task) return { text: current_task, colour: "text-ink", since: workspace.current_task_since };
  if (active_tasks > 0) return { text: plural(active_tasks, "active task"), colour: "text-ink" };
  return { text: "Idle", colour: "text-muted" };
}

function Card({ id }: { id: string }): ReactNode {
  const workspace = useWorkspace(id);
  const selected = useView((view) => view.selectedId === id);
  if (!workspace) return null;
  const task = taskLine(workspace);
  const subtitle = [workspace.role, workspace.runtime].filter(Boolean).join(" · ");

  return (
    <button
      type="button"
      data-agent-id={id}
      aria-label={describeAgent(workspace)}
      aria-expanded={selected}
      onClick={() => selectAgent(id)}
      className={`pointer-events-auto flex size-full flex-col far:justify-between overflow-hidden rounded-[10px] border bg-card px-3.5 py-3 text-left in-data-[stale=true]:opacity-60 shadow-card outline-offset-2 transition-[border-color,opacity] ${selected ? "border-busy ring-3 ring-busy/15" : "hover:border-line-strong"} ${workspace.status === "awaiting_agent" ? "border-dashed" : ""}`}
    >
      <span className="flex w-full items-center justify-between gap-2">
        <span title={workspace.name} className="truncate font-semibold far:text-2xl text-base">
          {workspace.name}
        </span>
        <RemoteBadge workspace={workspace} />
      </span>
      <span title={subtitle} className="mt-0.5 far:hidden w-full truncate text-muted text-xs">
        {subtitle}
      </span>
      <span className="my-auto flex far:hidden w-full items-baseline justify-between gap-2">
        <span title={task.text} className={`truncate ${task.colour}`}>
          {task.text}
        </span>
        {task.since && (
          <span className="shrink-0 text-muted text-xs tabular-nums">
            <RelativeTime time={task.since} format={elapsed} />
          </span>
        )}
      </span>
      <span className="flex w-full items-center justify-between gap-2 far:text-xl text-xs">
        <StatusLabel workspace={workspace} />
        {workspace.queue_depth > 0 && (
          <span
            className={`flex far:hidden shrink-0 items-center gap-1 font-medium tabular-nums ${isAbsent(workspace) ? "text-warn" : "text-soft"}`}
          >
            <Inbox size={12} aria-hidden />
            {workspace.queue_depth.toLocaleString("en-US")} queued
          </span>
        )}
      </span>
    </button>
  );
}

/** React Flow passes the position as a prop; a card that only moved has nothing new to draw. */
export const AgentCard = memo(
  ({ id }: NodeProps<FlowNode>) => <Card id={id} />,
  (before, after) => before.id === after.id,
);
