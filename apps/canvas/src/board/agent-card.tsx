import type { Workspace } from "@flotilla/protocol";
import type { NodeProps } from "@xyflow/react";
import { Check, Hand, Inbox } from "lucide-react";
import { type MouseEvent, memo, type ReactNode } from "react";
import { matchesFilter } from "../fleet/filter.ts";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { RemoteBadge } from "../fleet/remote-badge.tsx";
import { describeAgent, isAbsent, needsAttention } from "../fleet/status.ts";
import { StatusLabel } from "../fleet/status-label.tsx";
import { openAgent, selectAgent, toggleChecked, useView } from "../shell/view-store.ts";
import { elapsed } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { useBoard } from "./board-store.ts";
import { useDropMark } from "./drop-preview.tsx";
import type { FlowNode } from "./flow-nodes.ts";
import { useStop } from "./focus.ts";
import { subtitleOf, taskLine } from "./task-line.ts";

function NearRows({ workspace }: { workspace: Workspace }): ReactNode {
  const task = taskLine(workspace);
  return (
    <>
      <span className="mt-0.5 w-full truncate text-muted text-xs">{subtitleOf(workspace)}</span>
      {workspace.pending_approvals === 0 && (
        <span className="mt-auto flex w-full items-baseline justify-between gap-2">
          <span className={`truncate ${task.colour}`}>{task.text}</span>
          {task.since && (
            <span className="shrink-0 text-muted text-xs tabular-nums">
              <RelativeTime time={task.since} format={elapsed} />
            </span>
          )}
        </span>
      )}
      <span className="mt-auto flex w-full items-center justify-between gap-2 text-xs">
        <StatusLabel workspace={workspace} />
        {workspace.queue_depth > 0 && (
          <span
            className={`flex shrink-0 items-center gap-1 font-medium tabular-nums ${isAbsent(workspace) ? "text-warn" : "text-soft"}`}
          >
            <Inbox size={12} aria-hidden />
            {workspace.queue_depth.toLocaleString("en-US")} queued
          </span>
        )}
      </span>
    </>
  );
}

/** A sibling of the card's own button, since one button cannot hold another. */
function ApprovalButton({ workspace: { id, pending_approvals } }: { workspace: Workspace }): ReactNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      onClick={() => openAgent(id, "tasks")}
      className="nodrag absolute top-[59px] far:top-[47px] left-[15px] flex h-6 far:h-8 items-center gap-1.5 rounded-md border border-warn/40 bg-warn-fill px-2 font-medium far:text-xl text-warn text-xs hover:border-warn"
    >
      <Hand className="size-[1.1em]" aria-hidden />
      Needs approval
      {pending_approvals > 1 && <span className="tabular-nums">· {pending_approvals}</span>}
    </button>
  );
}

/** From afar the words are too small to catch the eye, so the whole card takes the colour. */
function surfaceOf(workspace: Workspace): string {
  if (workspace.status === "failed") return "border-bad/50 bg-card far:bg-bad-fill";
  if (needsAttention(workspace)) return "border-warn/50 bg-card far:bg-warn-fill";
  return "bg-card far:border-line-strong hover:border-line-strong";
}

function Card({ id }: { id: string }): ReactNode {
  const workspace = useWorkspace(id);
  const detail = useBoard((board) => board.detail);
  const selected = useView((view) => view.selectedId === id);
  const checked = useView((view) => view.checkedIds.has(id));
  const excluded = useView((view) => workspace !== undefined && !selected && !matchesFilter(workspace, view));
  const mark = useDropMark(id);
  const stop = useStop(id, "card");
  if (!workspace) return null;

  const choose = ({ shiftKey, metaKey, ctrlKey }: MouseEvent): void =>
    shiftKey || metaKey || ctrlKey ? toggleChecked(id) : selectAgent(id);
  const highlight = mark ?? (selected ? "border-busy ring-3 ring-busy/15" : checked ? "border-busy" : null);
  const surface = highlight ? `bg-card ${highlight}` : excluded ? "text-muted" : surfaceOf(workspace);
  const notes = [workspace.pending_approvals > 0 && "needs approval", checked && "selected"].filter(Boolean);
  const dashed = excluded || workspace.status === "awaiting_agent";

  return (
    <div data-agent-id={id} data-excluded={excluded} className="pointer-events-auto size-full">
      <button
        type="button"
        {...stop}
        aria-label={[describeAgent(workspace), ...notes].join(", ")}
        aria-expanded={selected}
        onClick={choose}
        // Firefox clicks a button when Space comes up, even if going down was prevented.
        onKeyUp={(event) => event.key === " " && event.preventDefault()}
        className={`flex size-full flex-col rounded-[10px] border px-3.5 py-3 text-left in-data-[stale=true]:opacity-60 outline-offset-2 far:outline-offset-4 far:focus-visible:outline-4 ${detail === "near" && !excluded ? "shadow-card" : ""} ${surface} ${dashed ? "border-dashed" : ""}`}
      >
        <span className="flex w-full items-center justify-between gap-2">
          <span
            className={`truncate ${excluded ? "" : "font-semibold"} ${detail === "near" ? "text-base" : detail === "far" ? "text-2xl" : "text-4xl"}`}
          >
            {workspace.name}
          </span>
          {detail !== "distant" && !excluded && <RemoteBadge workspace={workspace} />}
        </span>
        {excluded ? null : detail === "near" ? (
          <NearRows workspace={workspace} />
        ) : (
          <span className={`mt-auto w-full ${detail === "far" ? "text-xl" : "text-3xl"}`}>
            <StatusLabel workspace={workspace} />
          </span>
        )}
      </button>
      {workspace.pending_approvals > 0 && detail !== "distant" && !excluded && <ApprovalButton workspace={workspace} />}
      {checked && (
        <span className="pointer-events-none absolute -top-2 -left-2 grid size-5 far:size-8 place-items-center rounded-full bg-busy text-surface">
          <Check strokeWidth={3} className="size-3/5" aria-hidden />
        </span>
      )}
    </div>
  );
}

/** React Flow passes the position as a prop; a card that only moved has nothing new to draw. */
export const AgentCard = memo(
  ({ id }: NodeProps<FlowNode>) => <Card id={id} />,
  (before, after) => before.id === after.id,
);
