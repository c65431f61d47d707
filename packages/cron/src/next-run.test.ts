import fc from "fast-check";
import { expect, test } from "vitest";
import { nextRun, nextRuns } from "./index.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

const runs = (cron_expr: string, timezone: string, after: string, count: number): string[] =>
  nextRuns({ cron_expr, timezone }, new Date(after), count).map((run) => run.toISOString().slice(0, 16));

test("a time that the clocks skip, or repeat, runs once that day", () => {
  expect(runs("30 2 * * *", "America/New_York", "2027-03-13T12:00Z", 2)).toEqual([
    "2027-03-14T07:00",
    "2027-03-15T06:30",
  ]);
  for (const [expression, next] of [
    ["30 1 * * *", "2027-11-08T06:30"],
    ["30 1,13 * * *", "2027-11-07T18:30"],
  ] as const)
    expect(runs(expression, "America/New_York", "2027-11-07T00:00Z", 2)).toEqual(["2027-11-07T05:30", next]);
});

test("*/15 keeps running through the repeated hour", () => {
  const times = runs("*/15 * * * *", "America/New_York", "2027-11-07T05:20Z", 8).map((run) => run.slice(11));
  expect(times).toEqual(["05:30", "05:45", "06:00", "06:15", "06:30", "06:45", "07:00", "07:15"]);
});

test("29 February gets its true date, also past a century that has none", () => {
  expect(runs("0 0 29 2 *", "UTC", "2028-03-01T00:00Z", 1)).toEqual(["2032-02-29T00:00"]);
  expect(runs("0 0 29 2 *", "Asia/Tokyo", "2096-03-01T00:00Z", 1)).toEqual(["2104-02-28T15:00"]);
});

test("a day of the month and a day of the week each suffice", () => {
  const days = runs("0 0 13 * FRI", "UTC", "2027-01-01T12:00Z", 3);
  expect(days).toEqual(["2027-01-08T00:00", "2027-01-13T00:00", "2027-01-15T00:00"]);
});

test.each([
  ["0 0 L * *", "2027-05-31T00:00"],
  ["0 0 15W * *", "2027-05-14T00:00"],
  ["0 0 * * FRI#2", "2027-05-14T00:00"],
  ["0 0 * * 5L", "2027-05-28T00:00"],
  ["5/15 0 * * *", "2027-05-01T00:05"],
])("in May 2027, %s first runs at %s", (expression, first) => {
  expect(runs(expression, "UTC", "2027-05-01T00:00Z", 1)).toEqual([first]);
});

test("an interval keeps its beat however late a run was", () => {
  const timing = { interval_secs: 60, timezone: "UTC" };
  const beat = new Date(500);
  expect(nextRun(timing, beat, beat)).toEqual(new Date(MINUTE + 500));
  expect(nextRun(timing, new Date(10 * MINUTE + 7000), beat)).toEqual(new Date(11 * MINUTE + 500));
});

test("a reminder has one run", () => {
  const timing = { run_at: "2027-07-01 09:00", timezone: "Europe/Berlin" };
  expect(nextRuns(timing, new Date(0), 3)).toEqual([new Date("2027-07-01T07:00Z")]);
});

/** Moments at which the clocks change, and some at which they do not. */
const MOMENTS = [
  ["America/New_York", "2027-03-14T07:00Z"],
  ["America/New_York", "2027-11-07T06:00Z"],
  ["Europe/Berlin", "2027-03-28T01:00Z"],
  ["Europe/Berlin", "2027-10-31T01:00Z"],
  // By half an hour.
  ["Australia/Lord_Howe", "2027-04-03T15:00Z"],
  ["Australia/Lord_Howe", "2027-10-02T15:30Z"],
  // At midnight.
  ["America/Santiago", "2027-04-04T03:00Z"],
  ["America/Santiago", "2027-09-05T04:00Z"],
  // By two hours.
  ["Antarctica/Troll", "2027-03-28T01:00Z"],
  ["Antarctica/Troll", "2027-10-31T01:00Z"],
  ["Asia/Kathmandu", "2027-12-31T18:15Z"],
  ["UTC", "2028-02-29T00:00Z"],
] as const;

/** Every minute from before a moment until a day after it, with what the zone's clocks show, written as UTC. */
function minutesAround(timeZone: string, moment: string): { at: number; wall: number }[] {
  const format = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" });
  return Array.from({ length: 32 * 60 }, (_, index) => {
    const at = Date.parse(moment) - 6 * HOUR + index * MINUTE;
    return { at, wall: Date.parse(`${format.format(at).replace(" ", "T")}Z`) };
  });
}

interface Field {
  text: string;
  has(value: number): boolean;
}

function field(min: number, max: number, likely: number[], stars: number): fc.Arbitrary<Field> {
  const value = fc.oneof(fc.constantFrom(...likely), fc.integer({ min, max }));
  const step = fc.integer({ min: 1, max: Math.min(max - min, 30) });
  const range = fc.tuple(value, value).map((ends) => ends.sort((a, b) => a - b));
  return fc.oneof(
    { weight: stars, arbitrary: fc.constant({ text: "*", has: () => true }) },
    step.map((by) => ({ text: `*/${by}`, has: (n: number) => (n - min) % by === 0 })),
    range.map(([from, to]) => ({ text: `${from}-${to}`, has: (n: number) => n >= from && n <= to })),
    fc.array(value, { minLength: 1, maxLength: 3 }).map((list) => ({
      text: list.join(),
      has: (n: number) => list.includes(n),
    })),
  );
}

/** The manual's rules, applied to one minute after another. */
function walk([minute, hour, day, month, weekday]: Field[], minutes: { at: number; wall: number }[]): number[] {
  const matches = (wall: number): boolean => {
    const date = new Date(wall);
    const days = [
      day.has(date.getUTCDate()),
      weekday.has(date.getUTCDay()) || (date.getUTCDay() === 0 && weekday.has(7)),
    ];
    const onDay = day.text === "*" || weekday.text === "*" ? days.every(Boolean) : days.some(Boolean);
    return (
      onDay && month.has(date.getUTCMonth() + 1) && hour.has(date.getUTCHours()) && minute.has(date.getUTCMinutes())
    );
  };
  const namesTimes = !/[*/]/.test(minute.text + hour.text);
  const found = new Set<number>();
  let latest = minutes[0].wall - MINUTE;
  for (const { at, wall } of minutes) {
    if (matches(wall) && (wall > latest || !namesTimes)) found.add(at);
    for (let skipped = latest + MINUTE; namesTimes && skipped < wall; skipped += MINUTE)
      if (matches(skipped)) found.add(at);
    latest = Math.max(latest, wall);
  }
  return [...found].sort((a, b) => a - b);
}

test.each(MOMENTS)(
  "in %s around %s, the next run is the one that a walk through the minutes finds",
  (timezone, moment) => {
    const minutes = minutesAround(timezone, moment);
    const fields = fc.tuple(
      field(0, 59, [0, 15, 30, 59], 1),
      field(0, 23, [0, 1, 2, 3, 23], 1),
      field(1, 31, [1, 3, 4, 5, 7, 14, 28, 29, 31], 9),
      field(1, 12, [2, 3, 4, 9, 10, 11], 20),
      field(0, 7, [0, 1, 6, 7], 9),
    );
    const starts = fc.array(fc.integer({ min: 3 * 3600, max: 9 * 3600 }), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(fields, starts, (parts, seconds) => {
        const cron_expr = parts.map(({ text }) => text).join(" ");
        const expected = walk(parts, minutes);
        const nearChange = expected.filter((at) => Math.abs(at - Date.parse(moment)) <= 2 * HOUR).slice(0, 6);
        for (const after of [...seconds.map((secs) => minutes[0].at + secs * 1000), ...nearChange]) {
          const next = nextRun({ cron_expr, timezone }, new Date(after))?.getTime() ?? Infinity;
          const inWalk = next <= minutes[minutes.length - 1].at ? next : undefined;
          expect(new Date(inWalk ?? 0), `${cron_expr} after ${new Date(after).toISOString()}`).toEqual(
            new Date(expected.find((at) => at > after) ?? 0),
          );
        }
      }),
      { seed: Number(process.env.FUZZ_SEED ?? 7), numRuns: 50 * Number(process.env.FUZZ_SCALE ?? 1) },
    );
  },
);
