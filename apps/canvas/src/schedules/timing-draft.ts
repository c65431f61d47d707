import { nextRun, type Timing, timingProblem } from "@flotilla/cron";
import type { Schedule } from "@flotilla/protocol";
import { zoneOf } from "./schedule-words.ts";

export type TimingKind = "cron_expr" | "interval_secs" | "run_at";

/** What the form holds: a value for each kind, so that a look at another kind loses nothing. */
export interface TimingDraft {
  kind: TimingKind;
  cron_expr: string;
  interval_secs: number;
  /** As the clocks of `timezone` show it. */
  run_at: string;
  timezone: string;
}

export const WEEKDAYS_AT_NINE = "0 9 * * 1-5";
const HOUR_SECS = 3600;

export const browserZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** `2030-01-31T09:00`, which is how Swedish writes a time, but for the T. */
const wallTime = (time: string | number, timeZone: string | undefined): string =>
  new Date(time).toLocaleString("sv-SE", { timeZone }).replace(" ", "T").slice(0, 16);

export function draftOf(schedule: Schedule | undefined, now: number): TimingDraft {
  const timezone = schedule?.timezone ?? browserZone();
  return {
    kind: schedule?.run_at ? "run_at" : schedule?.interval_secs ? "interval_secs" : "cron_expr",
    cron_expr: schedule?.cron_expr || WEEKDAYS_AT_NINE,
    interval_secs: schedule?.interval_secs ?? HOUR_SECS,
    run_at: wallTime(
      schedule?.run_at ?? now + HOUR_SECS * 1000,
      schedule && zoneOf({ cron_expr: WEEKDAYS_AT_NINE, timezone }),
    ),
    timezone,
  };
}

export type FormTiming = Partial<Pick<TimingDraft, TimingKind>> & { timezone?: string };

/** The fields of the chosen kind alone. An interval has no zone. */
export const chosenFields = (draft: TimingDraft): FormTiming => ({
  [draft.kind]: draft[draft.kind],
  ...(draft.kind !== "interval_secs" && { timezone: draft.timezone.trim() }),
});

export const timingOf = (draft: TimingDraft): Timing => ({ timezone: "UTC", ...chosenFields(draft) });

export const isSameTiming = (a: TimingDraft, b: TimingDraft): boolean =>
  JSON.stringify(chosenFields(a)) === JSON.stringify(chosenFields(b));

const ownWords = { interval_secs: "Choose from 1 second to 366 days.", run_at: "Choose a date and a time." };

/** The first thing wrong, as a sentence for beside the field. */
export function draftProblem(draft: TimingDraft, now: number): { field: keyof Timing; words: string } | undefined {
  const timing = timingOf(draft);
  const wrong = timingProblem(timing);
  if (!wrong) return nextRun(timing, new Date(now)) ? undefined : { field: "run_at", words: "That time has passed." };
  if (wrong.field === "timezone") return { field: "timezone", words: `It ${wrong.problem}.` };
  if (draft.kind !== "cron_expr") return { field: draft.kind, words: ownWords[draft.kind] };
  // Here an interval is a tab of the form, and no field to name.
  return { field: "cron_expr", words: `It ${wrong.problem.replace(/(, unless|; for a fixed) interval.*/, "")}.` };
}
