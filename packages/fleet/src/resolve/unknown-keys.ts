import { Fleet, FleetDefaults, FleetMemory, FleetSchedule, fleetNodeKeys, isRecord, limits } from "@flotilla/protocol";
import { distance } from "fastest-levenshtein";
import type { Finding, FleetPath } from "./finding.ts";

interface Shape {
  keys: readonly string[];
  /** Keys that name a file, which whoever reads the folder turns into others. */
  fileKeys?: readonly string[];
  /** The shape of what a key holds, or of each item that it holds. */
  inner?: Record<string, Shape>;
}

const PROMPT_FILES = ["initial_prompt_file", "idle_prompt_file"];
const memory: Shape = { keys: Object.keys(FleetMemory.shape) };
const schedule: Shape = { keys: Object.keys(FleetSchedule.shape), fileKeys: ["prompt_file"] };
const node: Shape = { keys: fleetNodeKeys, fileKeys: [...PROMPT_FILES, "system_prompt_file", "files_dir", "routines"] };
node.inner = { children: node, schedules: schedule, initial_memories: memory, canvas: { keys: ["x", "y"] } };
const top: Shape = {
  keys: Object.keys(Fleet.shape),
  inner: {
    defaults: { keys: Object.keys(FleetDefaults.shape), fileKeys: PROMPT_FILES, inner: { initial_memories: memory } },
    workspaces: node,
    global_memories: memory,
  },
};

/** What people write for a key, though it is spelled nothing like it. */
const SYNONYMS = new Map([
  ["cron", "cron_expr"],
  ["interval", "interval_secs"],
  ["tz", "timezone"],
  ["prompt", "system_prompt"],
  ["budget", "budget_limit"],
  ["agents", "workspaces"],
  ["workspaces", "children"],
]);
const LONGEST_KEY = 40;
/** Finding the nearest key has a cost. */
const MOST_UNKNOWN_KEYS = 2 * limits.workspacesPerFleet;

const letters = (key: string): string => [...key].sort().join("");

/** The valid key that this one is probably a slip for. */
export function nearestKey(key: string, valid: readonly string[]): string | undefined {
  if (key.length > LONGEST_KEY) return undefined;
  const typed = key.toLowerCase();
  const synonym = SYNONYMS.get(typed);
  if (synonym && valid.includes(synonym)) return synonym;
  const slips = (each: string): number => (letters(each) === letters(typed) ? 0 : distance(each, typed));
  return valid
    .map((each) => ({ each, slips: slips(each) }))
    .filter(({ each, slips }) => slips <= (Math.min(each.length, typed.length) < 5 ? 1 : 2))
    .sort((a, b) => a.slips - b.slips)[0]?.each;
}

export interface Survey {
  /** Keys whose loss would change what the fleet means: slips for a valid key, and files that were not read. */
  mistaken: Finding[];
  ignored: Finding[];
  /** Set when the tree is too deep or too large to look at further. */
  overLimit?: Finding;
}

/** Walks a fleet that has not been checked yet. Keys that start with `x-` or `.` are free, as a home for YAML anchors. */
export function surveyKeys(fleet: unknown): Survey {
  const survey: Survey = { mistaken: [], ignored: [] };
  let nodes = 0;

  const report = (key: string, { keys, fileKeys = [] }: Shape, path: FleetPath): void => {
    if (survey.mistaken.length + survey.ignored.length >= MOST_UNKNOWN_KEYS) {
      survey.overLimit ??= { path, problem: `is one of over ${MOST_UNKNOWN_KEYS} unknown keys; remove them` };
      return;
    }
    if (fileKeys.includes(key)) {
      survey.mistaken.push({
        path,
        problem: "names a file, which only `flotilla apply` can read; give the text itself",
      });
      return;
    }
    const nearest = nearestKey(key, [...keys, ...fileKeys]);
    if (nearest) survey.mistaken.push({ path, problem: `is not a known key; did you mean \`${nearest}\`?` });
    else survey.ignored.push({ path, problem: "is not a known key, and is ignored" });
  };

  const visit = (value: unknown, shape: Shape, path: FleetPath, depth: number): void => {
    if (survey.overLimit || !isRecord(value)) return;
    if (shape === node && depth > limits.hierarchyDepth)
      survey.overLimit = { path, problem: `is deeper than ${limits.hierarchyDepth} levels; move it up` };
    if (shape === node && ++nodes > limits.workspacesPerFleet)
      survey.overLimit = {
        path,
        problem: `is past the ${limits.workspacesPerFleet} workspaces of one fleet; split it`,
      };
    for (const [key, held] of Object.entries(value)) {
      if (!shape.keys.includes(key)) {
        if (held !== undefined && !/^(?:x-|\.)/.test(key)) report(key, shape, [...path, key]);
        continue;
      }
      const inner = shape.inner?.[key];
      if (!inner) continue;
      if (!Array.isArray(held)) visit(held, inner, [...path, key], depth + 1);
      else for (const [index, item] of held.entries()) visit(item, inner, [...path, key, index], depth + 1);
    }
  };
  visit(fleet, top, [], 0);
  return survey;
}
