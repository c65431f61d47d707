import { expressionProblem } from "./expression.ts";
import { readRunAt } from "./run-at.ts";
import { knownZone } from "./zone.ts";

export const LONGEST_INTERVAL_SECS = 366 * 24 * 3600;

/** When a schedule runs. Exactly one of the first three is given; `""` and `null` mean "not given". */
export interface Timing {
  cron_expr?: string | null;
  interval_secs?: number | null;
  run_at?: string | null;
  /** An IANA name. */
  timezone: string;
}

export interface TimingProblem {
  field: keyof Timing;
  /** Words that follow the field's name. */
  problem: string;
}

const KINDS = ["cron_expr", "interval_secs", "run_at"] as const;

function valueProblem({ cron_expr, interval_secs, run_at, timezone }: Timing): string | undefined {
  if (cron_expr) return expressionProblem(cron_expr);
  if (run_at) {
    if (readRunAt(run_at, timezone)) return undefined;
    return "must be a real date and time, such as 2030-01-31T09:00:00Z, or 2030-01-31 09:00 in the schedule's timezone";
  }
  const secs = Number(interval_secs);
  if (Number.isInteger(secs) && secs >= 1 && secs <= LONGEST_INTERVAL_SECS) return undefined;
  return `must be a whole number from 1 to ${LONGEST_INTERVAL_SECS} (366 days)`;
}

/** The first thing wrong with a timing. The other functions take only one that has none. A past `run_at` is none. */
export function timingProblem(timing: Timing): TimingProblem | undefined {
  const [field, second] = KINDS.filter((kind) => (timing[kind] ?? "") !== "");
  if (!field) return { field: "cron_expr", problem: "is required, unless interval_secs or run_at is given" };
  if (second) return { field: second, problem: `cannot be given together with ${field}` };
  if (!knownZone(timing.timezone))
    return { field: "timezone", problem: "must be an IANA time zone, such as Europe/Berlin or UTC" };
  const problem = valueProblem(timing);
  return problem ? { field, problem } : undefined;
}
