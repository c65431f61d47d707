import { InvalidArgumentError } from "commander";

const SECS_PER_UNIT: Record<string, number> = { "": 1, s: 1, m: 60, h: 3600, d: 86_400, w: 604_800 };

/** Reads `90`, `90s`, `15m`, `12h`, `30d` or `2w` as seconds. */
export function parseDuration(text: string): number {
  const [, count, unit = ""] = /^(\d+)([smhdw]?)$/.exec(text) ?? [];
  const secs = Number(count) * (SECS_PER_UNIT[unit] ?? Number.NaN);
  if (!Number.isSafeInteger(secs) || secs < 1) {
    throw new InvalidArgumentError("Use a whole number and a unit, such as 90s, 15m, 12h, 30d or 2w.");
  }
  return secs;
}
