import type { Schedule, ScheduleFired } from "@flotilla/protocol";
import { Pencil, Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { toastTask } from "../tasks/task-link.tsx";
import { ago } from "../time/format.ts";
import { until } from "../time/period.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { Outcome } from "../ui/history.tsx";
import { OpeningRow, RowActions, RowPart } from "../ui/opening-row.tsx";
import { plural } from "../ui/plural.ts";
import { RequestButton } from "../ui/request-button.tsx";
import { ChangeButton, CodeBlock } from "../ui/section.tsx";
import { isPlanned, NextRun } from "./next-run.tsx";
import { RunHistory } from "./run-history.tsx";
import { ScheduleForm } from "./schedule-form.tsx";
import { makerOf, runLooks, timingWords, titleOf, zoneOf } from "./schedule-words.ts";
import { schedulePath } from "./use-schedules.ts";

const isOver = ({ run_at, enabled }: Schedule): boolean =>
  !enabled && run_at !== null && Date.parse(run_at) <= Date.now();

function WhatComes({ schedule }: { schedule: Schedule }): ReactNode {
  if (!isPlanned(schedule)) return isOver(schedule) ? "over" : "off";
  // A reminder's timing has told the time already.
  if (schedule.run_at) return <RelativeTime time={schedule.next_run_at} format={until} />;
  return (
    <>
      next <NextRun time={schedule.next_run_at} zone={zoneOf(schedule)} />
    </>
  );
}

function Summary({ schedule }: { schedule: Schedule }): ReactNode {
  const { last_status: status, last_error, last_run_at, run_count } = schedule;
  return (
    <>
      <span className="text-soft">
        {timingWords(schedule)} ·{" "}
        <span className="inline-block">
          <WhatComes schedule={schedule} />
        </span>
      </span>
      <span className="flex flex-wrap items-center gap-x-1">
        {status && <Outcome {...runLooks[status]} />}
        {last_run_at && status !== "skipped" && <RelativeTime time={last_run_at} format={ago} />}
        {(status || last_run_at) && " · "}
        {run_count > 0 ? plural(run_count, "run") : "No runs yet"} · {makerOf(schedule)}
      </span>
      {last_error && <span className="line-clamp-2 first-letter:uppercase">{last_error}</span>}
    </>
  );
}

export function ScheduleRow({ schedule, onChange }: { schedule: Schedule; onChange: () => Promise<void> }): ReactNode {
  const [editing, setEditing] = useState(false);
  const { workspace_id: agentId, enabled, prompt } = schedule;
  const name = titleOf(schedule);
  const path = schedulePath(schedule);
  const enable = (on: boolean): Promise<void> => request("PATCH", path, { body: { enabled: on } }).then(onChange);
  const runNow = async (): Promise<void> =>
    toastTask(`Sent ${name}.`, agentId, (await request<ScheduleFired>("POST", `${path}/run`)).task_id);
  const remove = (
    <ConfirmButton
      label={`Remove ${name}`}
      verb="Remove"
      consequence="It never runs again, and its history goes with it. Tasks that it has made go on."
      onConfirm={() => request("DELETE", path).then(onChange)}
    />
  );
  return (
    <OpeningRow
      {...{ name, enabled }}
      summary={<Summary schedule={schedule} />}
      onEnable={isOver(schedule) ? undefined : enable}
    >
      <RowActions remove={remove}>
        <RequestButton icon={Play} failure="Could not run it." run={runNow}>
          Run now
        </RequestButton>
        <ChangeButton icon={Pencil} onClick={() => setEditing(true)}>
          Edit
        </ChangeButton>
      </RowActions>
      {editing ? (
        <ScheduleForm agentId={agentId} schedule={schedule} onSaved={onChange} onClose={() => setEditing(false)} />
      ) : (
        <RowPart title="Prompt">
          <CodeBlock label="Prompt">{prompt}</CodeBlock>
        </RowPart>
      )}
      <RowPart title="History">
        <RunHistory schedule={schedule} />
      </RowPart>
    </OpeningRow>
  );
}
