import type { NodeProps } from "@xyflow/react";
import { memo, type ReactNode } from "react";
import type { Status } from "../fleet/status.ts";
import { StatusIcon } from "../fleet/status-label.tsx";
import { enterTeam } from "../shell/view-store.ts";
import { useBoard } from "./board-store.ts";
import { useDropMark } from "./drop-preview.tsx";
import type { FlowNode } from "./flow-nodes.ts";
import { useStop } from "./focus.ts";
import { headcountOf, severity, troublesOf, worstStatus } from "./roll-up.ts";
import { useTeam } from "./use-team.ts";

const fills: Record<Status, string> = {
  failed: "bg-bad",
  degraded: "bg-warn",
  offline: "bg-muted",
  waiting: "bg-line-strong",
  paused: "bg-line-strong",
  starting: "bg-busy/50",
  working: "bg-busy",
  online: "bg-good",
};

const tones = {
  bad: { text: "text-bad", fill: "bg-bad-fill" },
  warn: { text: "text-warn", fill: "bg-warn-fill" },
  calm: { text: "text-muted", fill: "bg-card" },
};

/** A team from far away. Everything in it is sized in `em`, to stay legible at any zoom that leaves it room. */
function Tile({ leadId, width, height }: { leadId: string; width: number; height: number }): ReactNode {
  const { lead, counts } = useTeam(leadId);
  const fontSize = useBoard(({ boost }) => Math.min(15 * boost, width / 10, height / 6.5));
  const mark = useDropMark(leadId);
  const stop = useStop(leadId, "tile");
  const worst = worstStatus(counts);
  const excluded = counts.matching === 0;
  const tone = worst === "failed" ? tones.bad : counts.attention > 0 ? tones.warn : tones.calm;
  const lines = Math.max(1, Math.floor((height / fontSize - 5) / 1.25));
  return (
    <button
      type="button"
      {...stop}
      data-team-id={leadId}
      onClick={() => enterTeam(leadId)}
      style={{ fontSize }}
      className={`pointer-events-auto flex size-full flex-col rounded-[0.6em] border-[0.08em] p-[0.75em] text-left leading-[1.35] in-data-[stale=true]:opacity-60 focus-visible:outline-[0.15em] ${excluded ? "border-dashed text-muted" : tone.fill} ${mark ?? "hover:border-line-strong"}`}
    >
      <span className="sr-only">Team of</span>
      <span className="flex w-full items-center justify-between gap-[0.5em]">
        <span className={`truncate ${excluded ? "" : "font-semibold"}`}>{lead}</span>
        {!excluded && <StatusIcon status={worst} />}
      </span>
      {!excluded && (
        <>
          <span className="w-full truncate text-[0.9em] text-muted tabular-nums">{headcountOf(counts)}</span>
          <span className={`mt-auto flex w-full flex-col text-[0.9em] tabular-nums ${tone.text}`}>
            {troublesOf(counts)
              .slice(0, lines)
              .map((trouble) => (
                <span key={trouble} className="truncate">
                  {trouble}
                </span>
              ))}
          </span>
          <span className="mt-[0.4em] flex h-[0.3em] w-full shrink-0 gap-[0.12em]">
            {severity.map(
              (status) =>
                counts[status] > 0 && (
                  <span
                    key={status}
                    style={{ flexGrow: counts[status] }}
                    className={`min-w-[0.3em] ${fills[status]}`}
                  />
                ),
            )}
          </span>
        </>
      )}
    </button>
  );
}

export const TeamTile = memo(({ data, width = 0, height = 0 }: NodeProps<FlowNode>) => (
  <Tile leadId={data.agentId} width={width} height={height} />
));
