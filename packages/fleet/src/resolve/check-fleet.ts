import { explainIssue, Fleet } from "@flotilla/protocol";
import type { z } from "zod";
import { nodeProblems, repeatedKeys } from "./check-nodes.ts";
import type { Finding, FleetPath } from "./finding.ts";
import { flattenFleet } from "./flatten-fleet.ts";
import { surveyKeys } from "./unknown-keys.ts";

export interface FleetCheck {
  /** Present when there are no problems. */
  fleet?: Fleet;
  problems: Finding[];
  warnings: Finding[];
}

export interface CheckOptions {
  /** For a fleet that is made once and never applied again: names may repeat, and no unknown key is a problem. */
  once?: boolean;
}

/** In YAML's words, since that is what most fleets are written in. */
const explain = (issue: z.core.$ZodRawIssue): string | undefined =>
  (issue.input === null ? "is required" : explainIssue(issue))
    ?.replace("a JSON object", "a mapping of keys to values")
    .replace("an array", "a list")
    .replace("a string", "text; put it in quotes");

/** Finds all that is wrong with a fleet and can be known without a server. */
export function checkFleet(input: unknown, { once = false }: CheckOptions = {}): FleetCheck {
  const { mistaken, ignored, overLimit } = surveyKeys(input);
  if (overLimit) return { problems: [overLimit], warnings: [] };
  const slips = once ? [] : mistaken;
  const warnings = once ? [...mistaken, ...ignored] : ignored;

  const parsed = Fleet.safeParse(input);
  if (!parsed.success) {
    const { issues } = Fleet.safeParse(input, { error: explain }).error ?? parsed.error;
    const faults = issues.map(({ path, message }) => ({ path: path as FleetPath, problem: message }));
    return { problems: [...slips, ...faults], warnings };
  }

  const fleet = parsed.data;
  const nodes = flattenFleet(fleet);
  const problems = [...slips, ...nodeProblems(nodes), ...(once ? [] : repeatedKeys(nodes))];
  if (fleet.global_memories?.length && nodes.length === 0)
    problems.push({ path: ["global_memories"], problem: "need a workspace to hold them; add one" });
  for (const { node, path } of nodes) {
    if (node.channels && !(Array.isArray(node.channels) && node.channels.length === 0))
      warnings.push({ path: [...path, "channels"], problem: "is not stored, since Flotilla has no chat channels" });
  }
  return { fleet: problems.length === 0 ? fleet : undefined, problems, warnings };
}
