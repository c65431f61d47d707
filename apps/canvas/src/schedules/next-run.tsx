import type { Schedule } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { showTab } from "../shell/view-store.ts";
import { until } from "../time/period.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { runTime, titleOf } from "./schedule-words.ts";
import { useSchedules } from "./use-schedules.ts";

type Planned = Schedule & { next_run_at: string };

export const isPlanned = (schedule: Schedule): schedule is Planned => schedule.enabled && schedule.next_run_at !== null;

/** `in 3 hours, Mon 09:00`, by the clocks of `zone` or else the reader's. */
export function NextRun({ time, zone }: { time: string; zone?: string }): ReactNode {
  return <RelativeTime time={time} format={(at, now) => `${until(at, now)}, ${runTime(at, now, zone)}`} />;
}

export function useNextSchedule(agentId: string): Planned | undefined {
  const planned = useSchedules(agentId).data?.filter(isPlanned);
  return planned?.sort((a, b) => Date.parse(a.next_run_at) - Date.parse(b.next_run_at))[0];
}

export function NextRunLink({ schedule }: { schedule: Planned }): ReactNode {
  return (
    <>
      <button type="button" className="text-left underline underline-offset-2" onClick={() => showTab("settings")}>
        {titleOf(schedule)}
      </button>{" "}
      <NextRun time={schedule.next_run_at} />
    </>
  );
}
