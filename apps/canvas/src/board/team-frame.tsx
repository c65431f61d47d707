import type { NodeProps } from "@xyflow/react";
import { ChevronDown, ChevronRight, Maximize2 } from "lucide-react";
import { memo, type ReactNode } from "react";
import { statusWords } from "../fleet/status.ts";
import { StatusIcon } from "../fleet/status-label.tsx";
import { enterTeam, useView } from "../shell/view-store.ts";
import { toggleCollapsed } from "./collapse.ts";
import { useDropMark } from "./drop-preview.tsx";
import { type FlowNode, TEAM_HANDLE } from "./flow-nodes.ts";
import { summaryOf, troublesOf, worstStatus } from "./roll-up.ts";
import { useTeam } from "./use-team.ts";

// Keys do what these buttons do, so they are no tab stops.
const control =
  "nodrag grid size-7 far:size-10 shrink-0 place-items-center rounded-md text-muted hover:bg-line hover:text-ink";

/** A frame one card wide has room for only the most urgent part of its roll-up. */
const NARROW = 400;

function Frame({ leadId, collapsed, narrow }: { leadId: string; collapsed: boolean; narrow: boolean }): ReactNode {
  const { name, counts } = useTeam(leadId);
  const entered = useView((view) => view.teamId === leadId);
  const mark = useDropMark(leadId);
  const worst = worstStatus(counts);
  const Chevron = collapsed ? ChevronRight : ChevronDown;
  const fold = `${collapsed ? "Expand" : "Collapse"} ${name}`;
  const summary = summaryOf(counts);
  return (
    <div
      data-team-id={leadId}
      className={`flex size-full flex-col justify-between rounded-2xl border ${collapsed ? "pointer-events-auto bg-sunken" : "bg-frame"} ${mark ?? "far:border-line-strong"}`}
    >
      <div className={`${TEAM_HANDLE} pointer-events-auto flex h-10 items-center gap-1 px-2 far:text-xl text-xs`}>
        {!entered && (
          <button
            type="button"
            tabIndex={-1}
            aria-label={fold}
            title={fold}
            onClick={() => toggleCollapsed(leadId)}
            className={control}
          >
            <Chevron className="size-[1.2em]" aria-hidden />
          </button>
        )}
        <span
          title={name}
          className={`max-w-[70%] truncate font-medium text-soft ${entered ? "pl-2" : ""} ${collapsed ? "" : "shrink-0"}`}
        >
          {name}
        </span>
        {collapsed ? (
          <span className="ml-auto flex shrink-0 items-center gap-1.5 pl-1 font-medium text-soft">
            <StatusIcon status={worst} />
            <span className="far:sr-only">{statusWords[worst]}</span>
          </span>
        ) : (
          <span title={summary} className="flex-1 truncate pl-1 text-muted tabular-nums">
            <span className={narrow ? "far:hidden" : ""}>{(narrow && troublesOf(counts)[0]) || summary}</span>
          </span>
        )}
        {!entered && (
          <button
            type="button"
            tabIndex={-1}
            aria-label={`Enter ${name}`}
            title={`Enter ${name}`}
            onClick={() => enterTeam(leadId)}
            className={control}
          >
            <Maximize2 className="size-[1em]" aria-hidden />
          </button>
        )}
      </div>
      {collapsed && (
        <span title={summary} className="truncate px-4 far:text-xl text-muted text-xs tabular-nums leading-[34px]">
          {summary}
        </span>
      )}
    </div>
  );
}

export const TeamFrame = memo(
  ({ data, type, width = 0 }: NodeProps<FlowNode>) => (
    <Frame leadId={data.agentId} collapsed={type === "collapsed"} narrow={width < NARROW} />
  ),
  (before, after) => before.type === after.type && before.width === after.width,
);
