import { CronDate } from "croner";
import { zoneNamed } from "./zone.ts";

const TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?:(:\d\d)(\.\d{1,9})?)? ?(Z|[+-]\d\d:\d\d)?$/;
const LATEST = Date.UTC(9999, 0);

/** The moment that a `run_at` names, or nothing if it names none. Without an offset it is read in `timezone`. */
export function readRunAt(runAt: string, timezone: string): Date | undefined {
  const [, day, minute, second = ":00", fraction = "", offset] = TIME.exec(runAt.trim().toUpperCase()) ?? [];
  const wall = `${day}T${minute}${second}`;
  // Date.parse reads 30 February as a day in March.
  if (new Date(`${wall}Z`).toJSON()?.slice(0, wall.length) !== wall) return undefined;
  const whole = offset ? Date.parse(wall + offset) : new CronDate(wall, zoneNamed(timezone)).getTime();
  const at = whole + Number(fraction.slice(1, 4).padEnd(3, "0"));
  return at >= 0 && at < LATEST ? new Date(at) : undefined;
}
