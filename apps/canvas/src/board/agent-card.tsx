import type { Workspace } from "@flotilla/protocol";
import type { NodeProps } from "@xyflow/react";
import { Check, ShieldQuestion } from "lucide-react";
import { type MouseEvent, memo, type ReactNode } from "react";
import { matchesFilter } from "../fleet/filter.ts";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { RemoteBadge } from "../fleet/remote-badge.tsx";
import { describeAgent, isAbsent, needsAttention } from "../fleet/status.ts";
import { StatusLabel } from "../fleet/status-label.tsx";
import { CARD } from "../layout/geometry.ts";
import { openAgent, selectAgent, toggleChecked, useView } from "../shell/view-store.ts";
import { elapsed } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { useBoard } from "./board-store.ts";
import type { Detail } from "./camera.ts";
import { useDropMark } from "./drop-preview.tsx";
import { fits, oneLine } from "./fits.ts";
import type { FlowNode } from "./flow-nodes.ts";
import { useStop } from "./focus.ts";
import { subtitleOf, taskLine } from "./task-line.ts";

/** The width of a row, and the most that the badge and the elapsed time take from one. */
const ROW = CARD.width - 30;
const BADGE = 92;
const ELAPSED = 64;

function ApprovalButton({ workspace: { id, pending_approvals } }: { workspace: Workspace }): ReactNode {
  function review(event: MouseEvent): void {
    event.stopPropagation();
    openAgent(id, "tasks");
  }
  return (
    <button
      type="button"
      tabIndex={-1}
      onClick={review}
      className="nodrag mt-auto flex h-6 far:h-8 shrink-0 items-center gap-1.5 self-start rounded-md border border-warn/40 bg-warn-fill px-2 font-medium far:text-xl text-warn text-xs hover:border-warn"
    >
      <ShieldQuestion className="size-[1.1em]" aria-hidden />
      Needs approval
      {pending_approvals > 1 && <span className="tabular-nums">· {pending_approvals}</span>}
    </button>
  );
}

function NearRows({ workspace }: { workspace: Workspace }): ReactNode {
  const task = taskLine(workspace);
  const subtitle = subtitleOf(workspace);
  return (
    <>
      <span className={`mt-0.5 text-muted text-xs ${oneLine(subtitle, 12, ROW)}`}>{subtitle}</span>
      {workspace.pending_approvals > 0 ? (
        <ApprovalButton workspace={workspace} />
      ) : (
        <span className="mt-auto flex w-full items-baseline justify-between gap-2">
          <span className={`${oneLine(task.text, 13, ROW - ELAPSED)} ${task.colour}`}>{task.text}</span>
          {task.since && (
            <span className="shrink-0 text-muted text-xs tabular-nums">
              <RelativeTime time={task.since} format={elapsed} />
            </span>
          )}
        </span>
      )}
      <span className="mt-auto flex w-full items-center justify-between gap-2 text-xs">
        <StatusLabel workspace={workspace} roomy={workspace.queue_depth === 0 || !isAbsent(workspace)} />
        {workspace.queue_depth > 0 && (
          <span className={`shrink-0 font-medium tabular-nums ${isAbsent(workspace) ? "text-warn" : "text-soft"}`}>
            {workspace.queue_depth.toLocaleString("en-US")} queued
          </span>
        )}
      </span>
    </>
  );
}

function FarRows({ workspace, detail }: { workspace: Workspace; detail: Detail }): ReactNode {
  return (
    <>
      {workspace.pending_approvals > 0 && detail === "far" && <ApprovalButton workspace={workspace} />}
      <span className="mt-auto text-xl">
        <StatusLabel workspace={workspace} brief roomy />
      </span>
    </>
  );
}

function nameClasses(name: string, detail: Detail): string {
  if (detail === "near") return `text-base ${oneLine(name, 14, ROW - BADGE)}`;
  if (detail === "far") return `text-2xl ${oneLine(name, 24, ROW - BADGE)}`;
  // Two lines, which break anywhere and so lose at most a letter each.
  return `break-all text-3xl ${fits(name, 30, 2 * (ROW - 30)) ? "" : "max-h-18 overflow-clip"}`;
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
  const surface = highlight
    ? `bg-card ${highlight}`
    : excluded
      ? "border-line-strong text-muted"
      : surfaceOf(workspace);
  const notes = [workspace.pending_approvals > 0 && "needs approval", checked && "selected"].filter(Boolean);
  const dashed = excluded || workspace.status === "awaiting_agent";

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the name is the button, and its click bubbles here
    <div
      data-agent-id={id}
      data-excluded={excluded}
      onClick={choose}
      className={`pointer-events-auto flex size-full cursor-pointer flex-col rounded-[10px] ${detail === "distant" ? "border-3" : "border"} px-3.5 py-3 in-data-[stale=true]:opacity-60 ${detail === "near" && !excluded ? "shadow-card" : ""} ${surface} ${dashed ? "border-dashed" : ""}`}
    >
      <span className="flex items-center justify-between gap-2">
        <button
          type="button"
          {...stop}
          aria-label={[describeAgent(workspace), ...notes].join(", ")}
          aria-expanded={selected}
          // Firefox clicks a button when Space comes up, even if going down was prevented.
          onKeyUp={(event) => event.key === " " && event.preventDefault()}
          className={`card-name flex-1 text-left ${excluded ? "" : "font-semibold"} ${nameClasses(workspace.name, detail)}`}
        >
          {workspace.name}
        </button>
        {detail !== "distant" && !excluded && <RemoteBadge workspace={workspace} />}
      </span>
      {!excluded &&
        (detail === "near" ? <NearRows workspace={workspace} /> : <FarRows workspace={workspace} detail={detail} />)}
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
