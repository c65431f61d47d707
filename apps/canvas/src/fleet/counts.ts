import type { Workspace } from "@flotilla/protocol";
import { type Filter, filters, filterTests } from "./filter.ts";

export type Counts = Record<Filter | "total" | "failed" | "queued" | "approvals", number>;

/** Adds an agent to the counts, or with `-1` takes it out. */
export function tally(counts: Counts, workspace: Workspace, sign: 1 | -1): void {
  for (const filter of filters) if (filterTests[filter](workspace)) counts[filter] += sign;
  if (workspace.status === "failed") counts.failed += sign;
  counts.total += sign;
  counts.queued += sign * workspace.queue_depth;
  counts.approvals += sign * workspace.pending_approvals;
}

export function countAgents(workspaces: Iterable<Workspace>): Counts {
  const counts: Counts = {
    total: 0,
    attention: 0,
    working: 0,
    online: 0,
    offline: 0,
    waiting: 0,
    paused: 0,
    failed: 0,
    queued: 0,
    approvals: 0,
  };
  for (const workspace of workspaces) tally(counts, workspace, 1);
  return counts;
}
