export { describeTiming } from "./describe-timing.ts";
export { nextRun, nextRuns } from "./next-run.ts";
export { readRunAt } from "./run-at.ts";
export { LONGEST_INTERVAL_SECS, type Timing, type TimingProblem, timingProblem } from "./timing.ts";
