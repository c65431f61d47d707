import { compile } from "./expression.ts";
import { readRunAt } from "./run-at.ts";
import type { Timing } from "./timing.ts";

/**
 * The first run later than `after`, or null for a reminder whose time has passed.
 * An interval counts from `beat`, one of its earlier runs, so that a late run does not move those that follow.
 *
 * @example nextRun({ cron_expr: "0 9 * * MON", timezone: "Europe/Berlin" }, new Date())
 */
export function nextRun(timing: Timing, after: Date, beat = after): Date | null {
  if (timing.cron_expr) return compile(timing.cron_expr, timing.timezone).nextRun(after);
  if (timing.interval_secs) {
    const step = timing.interval_secs * 1000;
    return new Date(beat.getTime() + (Math.floor((after.getTime() - beat.getTime()) / step) + 1) * step);
  }
  const at = readRunAt(timing.run_at ?? "", timing.timezone);
  return at && at > after ? at : null;
}

/** The next `count` runs, or as many as there are. */
export function nextRuns(timing: Timing, after: Date, count: number): Date[] {
  const runs: Date[] = [];
  while (runs.length < count) {
    const next = nextRun(timing, runs.at(-1) ?? after);
    if (!next) break;
    runs.push(next);
  }
  return runs;
}
