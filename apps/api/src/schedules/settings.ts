import { nextRun, readRunAt, type Timing } from "@flotilla/cron";
import type { schedules } from "@flotilla/db";

export type ScheduleRecord = typeof schedules.$inferSelect;

/** What is asked of a schedule. Its timing has passed `timingProblem`. */
export interface ScheduleSpec extends Partial<Timing> {
  name?: string;
  prompt: string;
  enabled?: boolean;
  max_chain?: number;
}

/** The same in the one form in which two can be compared. */
export interface Settings {
  name: string;
  cron_expr: string;
  interval_secs: number | null;
  run_at: string | null;
  timezone: string;
  prompt: string;
  enabled: boolean;
  max_chain: number;
}

export function settingsFrom(spec: ScheduleSpec): Settings {
  const timezone = spec.timezone || "UTC";
  return {
    name: spec.name ?? "",
    cron_expr: spec.cron_expr?.trim() ?? "",
    interval_secs: spec.interval_secs ?? null,
    run_at: readRunAt(spec.run_at ?? "", timezone)?.toISOString() ?? null,
    timezone,
    prompt: spec.prompt.replaceAll("\r", ""),
    enabled: spec.enabled ?? true,
    max_chain: spec.max_chain ?? 0,
  };
}

/** Running changes none of these, so a reminder that has fired still equals the file that made it. */
export const settingsOf = (row: ScheduleRecord): Settings => ({
  name: row.name,
  cron_expr: row.cronExpr,
  interval_secs: row.intervalSecs,
  run_at: row.runAt?.toISOString() ?? null,
  timezone: row.timezone,
  prompt: row.prompt,
  enabled: row.enabled,
  max_chain: row.maxChain,
});

export interface SettingChange {
  field: keyof Settings;
  from: Settings[keyof Settings];
  to: Settings[keyof Settings];
}

export function changedSettings(row: ScheduleRecord, spec: ScheduleSpec): SettingChange[] {
  const [before, after] = [settingsOf(row), settingsFrom(spec)];
  return (Object.keys(before) as (keyof Settings)[])
    .filter((field) => before[field] !== after[field])
    .map((field) => ({ field, from: before[field], to: after[field] }));
}

/** Whether the next run must be worked out anew. A zone means nothing to an interval, or to a moment once it is read. */
export const movesNextRun = (before: Settings, after: Settings): boolean =>
  (["enabled", "cron_expr", "interval_secs", "run_at"] as const).some((field) => before[field] !== after[field]) ||
  (after.cron_expr !== "" && before.timezone !== after.timezone);

/** `nextRun` from one moment for many schedules, of which most share a few expressions. */
export function nextRunsFrom(now: Date): (timing: Timing, beat?: Date) => Date | null {
  const known = new Map<string, Date | null>();
  return (timing, beat) => {
    if (!timing.cron_expr) return nextRun(timing, now, beat);
    const key = `${timing.timezone} ${timing.cron_expr}`;
    if (!known.has(key)) known.set(key, nextRun(timing, now));
    return known.get(key) ?? null;
  };
}
