import { plural } from "../ui/plural.ts";

export const unitSecs = { second: 1, minute: 60, hour: 3600, day: 86_400 };
type Unit = keyof typeof unitSecs;

/** In the largest unit that holds it exactly. */
export function splitPeriod(secs: number): [count: number, unit: Unit] {
  const unit = (["day", "hour", "minute"] as const).find((name) => secs % unitSecs[name] === 0) ?? "second";
  return [secs / unitSecs[unit], unit];
}

/** `every hour`, `every 90 minutes`. */
export function every(secs: number): string {
  const [count, unit] = splitPeriod(secs);
  return `every ${count === 1 ? unit : plural(count, unit)}`;
}

/** `in 40 seconds`, `in 3 hours`, `in 2 days`, and `now` once it is due. */
export function until(time: string, now: number): string {
  const secs = Math.ceil((Date.parse(time) - now) / 1000);
  const inUnits = (length: number, unit: string): string => `in ${plural(Math.round(secs / length), unit)}`;
  if (secs <= 0) return "now";
  if (secs < 60) return inUnits(1, "second");
  if (secs < 100 * unitSecs.minute) return inUnits(unitSecs.minute, "minute");
  if (secs < 48 * unitSecs.hour) return inUnits(unitSecs.hour, "hour");
  if (secs < 90 * unitSecs.day) return inUnits(unitSecs.day, "day");
  if (secs < 730 * unitSecs.day) return inUnits(30.44 * unitSecs.day, "month");
  return inUnits(365.25 * unitSecs.day, "year");
}
