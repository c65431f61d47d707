import { type TimingProblem, timingProblem } from "@flotilla/cron";
import { fieldName } from "@flotilla/protocol";
import type { Finding, FleetPath } from "./finding.ts";
import { type PlacedNode, scheduleKey } from "./flatten-fleet.ts";

/** What the schema cannot say of each node. */
export function nodeProblems(nodes: PlacedNode[]): Finding[] {
  const problems: Finding[] = [];
  // Most schedules of a large fleet share a few timings, and checking one means searching for its next run.
  const checked = new Map<string, TimingProblem | undefined>();
  for (const { node, path } of nodes) {
    if ((node.workspace_access ?? "none") !== "none" && !node.workspace_dir)
      problems.push({ path: [...path, "workspace_access"], problem: `${node.workspace_access} needs a workspace_dir` });
    for (const [index, { cron_expr, interval_secs, run_at, timezone = "UTC" }] of (node.schedules ?? []).entries()) {
      const timing = { cron_expr, interval_secs, run_at, timezone };
      const key = JSON.stringify(timing);
      if (!checked.has(key)) checked.set(key, timingProblem(timing));
      const fault = checked.get(key);
      if (fault) problems.push({ path: [...path, "schedules", index, fault.field], problem: fault.problem });
    }
  }
  return problems;
}

/** Nodes and schedules that a later apply could not tell apart. */
export function repeatedKeys(nodes: PlacedNode[]): Finding[] {
  const problems: Finding[] = [];
  const seen = new Map<string, FleetPath>();
  const claim = (key: unknown[], path: FleetPath, field: "id" | "name"): void => {
    const first = seen.get(JSON.stringify(key));
    const fix = field === "id" ? "change one" : "rename one, or give each an `id`";
    if (first) problems.push({ path: [...path, field], problem: `is also that of ${fieldName(first)}; ${fix}` });
    else seen.set(JSON.stringify(key), path);
  };
  for (const { node, path, parent } of nodes) {
    if (node.id) claim(["id", node.id], path, "id");
    else claim(["name", parent?.path, node.name], path, "name");
    for (const [index, schedule] of (node.schedules ?? []).entries())
      claim(
        ["schedule", path, scheduleKey(schedule, index)],
        [...path, "schedules", index],
        schedule.id ? "id" : "name",
      );
  }
  return problems;
}
