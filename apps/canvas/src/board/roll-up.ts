import type { Workspace } from "@flotilla/protocol";
import { needsAttention, type Status, statusOf } from "../fleet/status.ts";
import { plural } from "../ui/plural.ts";

/** Worst first. */
export const severity: readonly Status[] = [
  "failed",
  "degraded",
  "offline",
  "waiting",
  "paused",
  "starting",
  "working",
  "online",
];

/** Flat, so that a frame can tell cheaply that nothing it shows has changed. */
export type RollUp = Record<Status | "total" | "queued" | "approvals" | "attention" | "matching", number>;

export function rollUp(members: readonly Workspace[], matches: (workspace: Workspace) => boolean): RollUp {
  const counts = { total: members.length, queued: 0, approvals: 0, attention: 0, matching: 0 } as RollUp;
  for (const status of severity) counts[status] = 0;
  for (const member of members) {
    counts[statusOf(member)]++;
    counts.queued += member.queue_depth;
    counts.approvals += member.pending_approvals;
    if (needsAttention(member)) counts.attention++;
    if (matches(member)) counts.matching++;
  }
  return counts;
}

export const worstStatus = (counts: RollUp): Status => severity.find((status) => counts[status] > 0) ?? "online";

/** What is worth a look, most urgent first: `1 failed`, `5 queued`. */
export function troublesOf(counts: RollUp): string[] {
  const notable = (["failed", "degraded", "offline", "queued"] as const).filter((key) => counts[key] > 0);
  return [
    ...(counts.approvals > 0 ? [plural(counts.approvals, "approval")] : []),
    ...notable.map((key) => `${counts[key].toLocaleString("en-US")} ${key}`),
  ];
}

/** `8 agents`, or under a filter `3 of 8 agents`. */
export const headcountOf = ({ matching, total }: RollUp): string =>
  (matching < total ? `${matching.toLocaleString("en-US")} of ` : "") + plural(total, "agent");

/** `8 agents · 1 failed · 5 queued`. */
export const summaryOf = (counts: RollUp): string => [headcountOf(counts), ...troublesOf(counts)].join(" · ");
