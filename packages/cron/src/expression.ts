import { Cron } from "croner";
import { remember } from "./remember.ts";
import { zoneNamed } from "./zone.ts";

const NAMES = ["@hourly", "@daily", "@midnight", "@weekly", "@monthly", "@yearly", "@annually"];
const FIELDS = ["minute", "hour", "day of month", "month", "day of week"];
const RANGES = ["0-59", "0-23", "1-31", "1-12 or JAN-DEC", "0-7 or SUN-SAT"];

/** Throws for an expression that cannot be read. */
export const compile = remember((expression: string, timezone: string): Cron => {
  // Croner would take it for a date.
  if (expression.includes(":")) throw new SyntaxError("a cron expression has no colon");
  const zone = zoneNamed(timezone);
  return new Cron(expression, {
    mode: "5-part",
    // `5/15`, which most crons take.
    sloppyRanges: true,
    // `30 1,13 * * *` names times of day as much as `30 1 * * *` does, so it too runs once in a repeated hour.
    fixedTimeRule: "no-wildcard",
    ...(zone === "UTC" ? { utcOffset: 0 } : { timezone: zone }),
  });
});

function isReadable(expression: string): boolean {
  try {
    compile(expression, "UTC");
    return true;
  } catch {
    return false;
  }
}

/** What is wrong with an expression, in words that follow the field's name. */
export const expressionProblem = remember((expression: string): string | undefined => {
  const fields = expression.trim().split(/\s+/);
  if (fields[0]?.startsWith("@")) {
    if (NAMES.includes(expression.trim().toLowerCase())) return undefined;
    return `must be five fields or one of ${NAMES.join(", ")}; for a fixed interval use interval_secs`;
  }
  if (fields.length !== FIELDS.length)
    return `must have five fields (${FIELDS.join(", ")}), such as "0 9 * * MON-FRI", and has ${fields.length}`;
  if (!isReadable(expression)) {
    const alone = (place: number): string => fields.map((field, index) => (index === place ? field : "*")).join(" ");
    const bad = fields.findIndex((_, place) => !isReadable(alone(place)));
    return `has a bad ${FIELDS[bad]} field: use ${RANGES[bad]}, *, a list (1,3), a rising range (1-5) or a step (*/2)`;
  }
  // The calendar repeats, so what has a date after one moment has one after any.
  return compile(expression, "UTC").nextRun(new Date(0)) ? undefined : "names a date that never occurs";
});
