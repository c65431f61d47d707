import type { Schedule, ScheduleRun } from "@flotilla/protocol";
import { type ReactNode, useEffect } from "react";
import { reasonOf, request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { isTriggerOf, TaskLink } from "../tasks/task-link.tsx";
import { stateLooks } from "../tasks/task-state.tsx";
import { duration } from "../time/format.ts";
import { History, type HistoryLine } from "../ui/history.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { runLooks } from "./schedule-words.ts";
import { schedulePath } from "./use-schedules.ts";

export function RunHistory({ schedule }: { schedule: Schedule }): ReactNode {
  const agentId = schedule.workspace_id;
  const path = `${schedulePath(schedule)}/history`;
  const read = useRead(
    path,
    () => request<ScheduleRun[]>("GET", path),
    (frame) => isTriggerOf(agentId, frame),
  );
  const { reload } = read;
  // biome-ignore lint/correctness/useExhaustiveDependencies: it follows the list, as the event may be this schedule's removal
  useEffect(() => void reload(), [schedule, reload]);

  function lineOf(run: ScheduleRun, index: number): HistoryLine {
    const { timestamp, status, task_id, task_state, duration_ms } = run;
    return {
      key: task_id ?? `${timestamp} ${index}`,
      // A run is `ok` as soon as it is in the inbox, so its task tells more.
      look: task_state && status !== "stale" ? stateLooks[task_state] : runLooks[status],
      at: timestamp,
      facts: [duration_ms !== null && duration(duration_ms)],
      reason: run.error_detail && reasonOf(run.error_detail),
      action: task_id && task_state && <TaskLink agentId={agentId} taskId={task_id} />,
    };
  }
  return (
    <Loaded read={read} what="the history">
      {(runs) => <History lines={runs.map(lineOf)} empty="It has not run yet." />}
    </Loaded>
  );
}
