import { type Figure, median } from "../figures.ts";
import type { CostedLoad } from "./cpu.ts";
import type { Load } from "./wrk.ts";

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
export const FULL_LOAD = { connections: 64, secs: 4 };

export const medianOf = <Key extends string>(loads: Record<Key, number>[], key: Key): number =>
  median(loads.map((load) => load[key]));

export const perSecond = (loads: Load[]): string =>
  `${Math.round(medianOf(loads, "perSecond")).toLocaleString("en")}/s`;

/** Each round is compared with the baseline's run in that same round. */
export const ratios = (loads: Load[], baseline: Load[]): number[] =>
  loads.map((load, round) => load.perSecond / (baseline[round] as Load).perSecond);

export function rateFigure(
  work: string,
  loads: CostedLoad[],
  baseline: { text: string; loads: Load[] },
  atLeast: number,
): Figure {
  const each = ratios(loads, baseline.loads);
  const ratio = median(each);
  const spread = `${Math.min(...each).toFixed(2)} to ${Math.max(...each).toFixed(2)}`;
  const cpu = `${medianOf(loads, "nodeMicros").toFixed(0)} µs of Node and ${medianOf(loads, "postgresMicros").toFixed(0)} µs of Postgres each`;
  return {
    work,
    result: `${ratio.toFixed(2)} (rounds: ${spread}); ${perSecond(loads)}, ${cpu}`,
    baseline: baseline.text,
    target: { text: `at least ${atLeast}`, met: ratio >= atLeast },
  };
}
