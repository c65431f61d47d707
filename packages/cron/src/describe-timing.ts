import { compile } from "./expression.ts";
import { readRunAt } from "./run-at.ts";
import type { Timing } from "./timing.ts";

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

function describeInterval(secs: number): string {
  const [unit, size] = UNITS.find(([, each]) => secs % each === 0) ?? ["second", 1];
  return secs === size ? `Every ${unit}` : `Every ${secs / size} ${unit}s`;
}

const describeExpression = (expression: string): string =>
  (compile(expression, "UTC").describe() ?? expression)
    .replace(/\.$/, "")
    .replace(/^At every/, "Every")
    .replace(/^At \d\d:\d\d$/, "$& every day")
    .replace(/on Monday, Tuesday, Wednesday, Thursday, and Friday(?!, and)/, "on weekdays");

/** A timing in words: `At 09:00, on weekdays (Europe/Berlin)`, `Every 90 minutes`. */
export function describeTiming({ cron_expr, interval_secs, run_at, timezone }: Timing): string {
  if (cron_expr) return `${describeExpression(cron_expr)} (${timezone})`;
  if (interval_secs) return describeInterval(interval_secs);
  const at = readRunAt(run_at ?? "", timezone);
  const day = at?.toLocaleDateString("en-GB", { timeZone: timezone, dateStyle: "long" });
  const time = at?.toLocaleTimeString("en-GB", { timeZone: timezone, timeStyle: "short" });
  return `Once, on ${day} at ${time} (${timezone})`;
}
