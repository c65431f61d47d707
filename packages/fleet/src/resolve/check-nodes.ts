import { fieldName } from "@flotilla/protocol";
import type { Finding, FleetPath } from "./finding.ts";
import { type PlacedNode, scheduleKey } from "./flatten-fleet.ts";

/** What the schema cannot say of one node. */
export function nodeProblems({ node, path }: PlacedNode): Finding[] {
  const problems: Finding[] = [];
  const refuse = (at: FleetPath, problem: string): void => void problems.push({ path: [...path, ...at], problem });
  if ((node.workspace_access ?? "none") !== "none" && !node.workspace_dir)
    refuse(["workspace_access"], `${node.workspace_access} needs a workspace_dir`);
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
