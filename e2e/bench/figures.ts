import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";

/** One row of the benchmark's table. */
export interface Figure {
  work: string;
  result: string;
  /** What it is compared with, measured in the same run. */
  baseline: string;
  target?: { text: string; met: boolean };
}

/** A part of the benchmark starts what it needs, measures, and leaves nothing running. */
export type Part = () => Promise<Figure[]>;

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(Math.floor(sorted.length * share), sorted.length - 1)] ?? Number.NaN;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Runs the contenders in turn, round after round, so that a noisy moment falls on all of them alike. */
export async function interleave<Name extends string, Result>(
  rounds: number,
  contenders: Record<Name, () => Promise<Result>>,
): Promise<Record<Name, Result[]>> {
  const names = Object.keys(contenders) as Name[];
  const results = Object.fromEntries(names.map((name) => [name, [] as Result[]])) as Record<Name, Result[]>;
  for (let round = 0; round < rounds; round++) {
    for (const name of names) results[name].push(await contenders[name]());
  }
  return results;
}

/** Ticks of all cores so far, and those of them that a virtual machine's host gave to others. */
function cpuTicks(): { all: number; stolen: number } {
  const fields = existsSync("/proc/stat")
    ? readFileSync("/proc/stat", "utf8").split(/\s+/, 9).slice(1).map(Number)
    : [];
  return { all: fields.reduce((sum, ticks) => sum + ticks, 0), stolen: fields[7] ?? 0 };
}

/** Runs the parts that the command line names, or all of them, and prints a Markdown table. */
export async function runParts(parts: Record<string, Part>, asked: string[]): Promise<void> {
  const unknown = asked.find((name) => !Object.hasOwn(parts, name));
  if (unknown) {
    console.error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(", ")}.`);
    process.exitCode = 1;
    return;
  }
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}`;
  console.log(`${machine}, Node ${process.versions.node}, load average ${loadavg()[0]?.toFixed(1)} at the start\n`);
  const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
  row("Work", "Result", "Baseline", "Target");
  row("---", "---", "---", "---");
  const stolen: string[] = [];
  for (const name of asked.length > 0 ? asked : Object.keys(parts)) {
    const before = cpuTicks();
    for (const { work, result, baseline, target } of await (parts[name] as Part)()) {
      row(work, result, baseline, target ? `${target.text}: ${target.met ? "met" : "MISSED"}` : "");
    }
    const after = cpuTicks();
    const percent = (100 * (after.stolen - before.stolen)) / (after.all - before.all);
    if (percent >= 2) stolen.push(`${percent.toFixed(0)}% during ${name}`);
  }
  if (stolen.length > 0)
    console.log(`\nThis machine's host withheld CPU time, which slows everything: ${stolen.join(", ")}.`);
}
