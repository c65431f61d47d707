import { describeTiming, type Timing, timingProblem } from "@flotilla/cron";
import type { Schedule, ScheduleRun } from "@flotilla/protocol";
import { CircleCheck, CircleX, LoaderCircle, SkipForward, TriangleAlert } from "lucide-react";
import type { Look } from "../ui/history.tsx";

const DAY_MS = 86_400_000;
const TITLE_CHARACTERS = 60;

export const runLooks: Record<ScheduleRun["status"], Look> = {
  ok: { word: "Ran", icon: CircleCheck, colour: "text-good" },
  running: { word: "Running", icon: LoaderCircle, colour: "text-busy" },
  error: { word: "Failed", icon: CircleX, colour: "text-bad" },
  skipped: { word: "Skipped", icon: SkipForward, colour: "text-warn" },
  stale: { word: "Stale", icon: TriangleAlert, colour: "text-warn" },
};

/** A schedule needs no name, and without one goes by the start of its prompt. */
export function titleOf({ name, prompt }: Pick<Schedule, "name" | "prompt">): string {
  if (name) return name;
  const start = [
    ...prompt
      .trim()
      .replace(/\n.*/s, "")
      .slice(0, 2 * TITLE_CHARACTERS + 1),
  ];
  return start.slice(0, TITLE_CHARACTERS).join("") + (start.length > TITLE_CHARACTERS ? "…" : "");
}

/** The server may know a time zone that an older browser does not. */
export const isReadable = (timing: Timing): boolean => timingProblem(timing) === undefined;

export const timingWords = (timing: Timing): string =>
  isReadable(timing)
    ? describeTiming(timing)
    : `${timing.cron_expr || timing.run_at || `Every ${timing.interval_secs} seconds`} (${timing.timezone})`;

/** The zone to show its runs in, unless that is the reader's. */
export const zoneOf = (timing: Timing): string | undefined =>
  !timing.interval_secs && isReadable(timing) ? timing.timezone : undefined;

export function makerOf({ made_by, source, chain_depth, max_chain }: Schedule): string {
  if (chain_depth > 0) return `Follow-up ${chain_depth} of ${max_chain}`;
  if (source === "template") return "From org.yaml";
  return made_by === "agent" ? "By the agent" : "By an admin";
}

/** `Mon 09:00` within six days, and with the date after that. Without a zone it is the reader's. */
export function runTime(time: string | Date, now: number, timeZone?: string, withDate = false): string {
  const date = new Date(time);
  const days = (date.getTime() - now) / DAY_MS;
  return date
    .toLocaleString("en-GB", {
      timeZone,
      weekday: "short",
      ...((withDate || days >= 6) && { day: "numeric", month: "short" }),
      ...(days >= 300 && { year: "numeric" }),
      hour: "2-digit",
      minute: "2-digit",
    })
    .replaceAll(",", "");
}
