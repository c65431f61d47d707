import { type Activity, isRecord, textOfParts } from "@flotilla/protocol";
import { ArrowDownLeft, ArrowUpRight, CircleAlert, CircleSlash, ScrollText, Siren, Wrench, Zap } from "lucide-react";
import { memo, type ReactNode, useState } from "react";
import { prettyJson } from "../api/exact-json.ts";
import { dig, sectionsIn } from "../chat/answer.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { openTask } from "../tasks/open-task.ts";
import { clockTime, duration } from "../time/format.ts";
import { visibleJson } from "../tools/visible-json.ts";
import { Button } from "../ui/button.tsx";
import { CodeBlock } from "../ui/section.tsx";
import { describeRow, isNotify, type RowDescription } from "./describe-row.ts";

const icons = {
  received: ArrowDownLeft,
  sent: ArrowUpRight,
  failed: CircleAlert,
  note: ScrollText,
  trigger: Zap,
  tool: Wrench,
  withheld: CircleSlash,
  critical: Siren,
};
const tones: Partial<Record<RowDescription["kind"], string>> = {
  failed: "bg-bad-fill text-bad",
  critical: "bg-bad-fill text-bad",
  withheld: "bg-warn-fill text-warn",
};

function answerIn(row: Activity): string {
  if (isNotify(row)) return "";
  if (row.activity_type !== "tool_call") return sectionsIn(row.response_body).map(textOfParts).join("\n\n").trim();
  const content = dig(row.response_body, "content");
  const blocks = row.status === "ok" && Array.isArray(content) ? content.filter(isRecord) : [];
  return blocks
    .map((block) => textOfParts([block]))
    .join("\n")
    .trim();
}

function Details({ row }: { row: Activity }): ReactNode {
  const bodies = Object.entries({ Request: row.request_body, Response: row.response_body, Tools: row.tool_trace });
  const taskId = row.task_id;
  const toJson = row.activity_type === "tool_call" ? visibleJson : prettyJson;
  const facts = [row.activity_type, row.method, row.status, row.duration_ms !== null && duration(row.duration_ms)];
  return (
    <div className="flex flex-col gap-2 pr-4 pb-3 pl-13 text-xs">
      <p className="wrap-anywhere text-muted">{facts.filter(Boolean).join(" · ")}</p>
      {bodies
        .filter(([, body]) => body != null)
        .map(([label, body]) => (
          <div key={label}>
            <p className="mb-1 font-medium text-soft">{label}</p>
            <CodeBlock label={label}>{toJson(body)}</CodeBlock>
          </div>
        ))}
      {taskId && (
        <Button size="small" className="self-start" onClick={() => openTask(row.workspace_id, taskId)}>
          Show task
        </Button>
      )}
    </div>
  );
}

export const ActivityRow = memo(function ActivityRow({ row }: { row: Activity }): ReactNode {
  const [open, setOpen] = useState(false);
  const { kind, title, text } = describeRow(row, (id) => useFleet.getState().workspaces.get(id)?.name);
  const answer = answerIn(row);
  const Icon = icons[kind];
  const passage = `wrap-anywhere ${open ? "block whitespace-pre-wrap" : "line-clamp-2"}`;
  // A call's error starts with the tool's name, whose case matters.
  const capital = row.activity_type === "tool_call" ? "" : "first-letter:uppercase";
  return (
    <li className="border-b transition-colors hover:bg-frame">
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary className="flex gap-3 px-4 py-2.5 -outline-offset-2">
          <Icon
            size={24}
            className={`shrink-0 rounded-md p-[5px] ${tones[kind] ?? "bg-sunken text-muted"}`}
            aria-hidden
          />
          <span className="min-w-0 flex-1 pt-0.5">
            <span className="flex items-baseline justify-between gap-3">
              <span className="truncate font-medium">{title}</span>
              <time dateTime={row.created_at} className="shrink-0 text-muted text-xs tabular-nums">
                {clockTime(row.created_at, true)}
              </time>
            </span>
            {text && <span className={`${passage} text-soft`}>{text}</span>}
            {answer && answer !== text && answer !== row.error_detail && (
              <span className={`${passage} mt-1 border-l-2 pl-2 text-muted`}>{answer}</span>
            )}
            {row.error_detail && (
              <span className={`${passage} ${capital} ${kind === "withheld" ? "text-warn" : "text-bad"}`}>
                {row.error_detail}
              </span>
            )}
          </span>
        </summary>
        {open && <Details row={row} />}
      </details>
    </li>
  );
});
