import { isRecord } from "@flotilla/protocol";
import { checkFleet, type FleetCheck, type FleetPath } from "../resolve/index.ts";

const REQUIRED_TEXT = ["name", "prompt", "content"];
const RELIED_ON = ["id", "cron_expr", "interval_secs", "run_at", "timezone", "workspace_dir"];

/**
 * `checkFleet` looks at timings and duplicates only once the schema is met. So where it is not, the faulty values are
 * replaced with harmless ones and it is asked again. This changes `json`.
 */
export function checkThoroughly(json: unknown): FleetCheck {
  const first = checkFleet(json);
  if (first.fleet) return first;

  for (const [index, { path }] of first.problems.entries()) neutralise(json, path, `\uFFFD${index}`);
  const spoiled = new Set(first.problems.filter(({ path }) => isMissed(path)).map(({ path }) => holderOf(path).join()));
  const seen = new Set(first.problems.map(({ path }) => path.join()));
  const further = checkFleet(json).problems.filter(
    ({ path }) => path[0] === "workspaces" && !seen.has(path.join()) && !spoiled.has(holderOf(path).join()),
  );
  return { ...first, problems: [...first.problems, ...further] };
}

/** Whether taking this value away can make its holder faulty in a way that the file is not. */
const isMissed = (path: FleetPath): boolean =>
  typeof path.at(-1) === "number" || RELIED_ON.includes(String(path.at(-1)));

const isRequiredText = (path: FleetPath): boolean => REQUIRED_TEXT.includes(String(path.at(-1)));

/** The workspace, schedule or other list item that the path ends in. */
const holderOf = (path: FleetPath): FleetPath =>
  path.slice(0, path.findLastIndex((step) => typeof step === "number") + 1);

function neutralise(json: unknown, path: FleetPath, unique: string): void {
  const [list, last = ""] = [path.at(-2), path.at(-1)];
  const parent = path.slice(0, -1).reduce((value, step) => (hasOwn(value, step) ? value[step] : undefined), json);
  if (isRecord(parent)) {
    if (isRequiredText(path)) parent[last] = unique;
    else delete parent[last];
  } else if (Array.isArray(parent)) {
    if (list === "workspaces" || list === "children") parent[Number(last)] = { name: unique };
    else if (list === "schedules") parent[Number(last)] = { id: unique, prompt: unique };
    else neutralise(json, path.slice(0, -1), unique);
  }
}

const hasOwn = (value: unknown, key: string | number): value is Record<string | number, unknown> =>
  typeof value === "object" && value !== null && Object.hasOwn(value, key);
