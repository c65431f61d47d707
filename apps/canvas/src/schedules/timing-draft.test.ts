import { nextRun } from "@flotilla/cron";
import type { Schedule } from "@flotilla/protocol";
import { expect, test } from "vitest";
import { runTime, timingWords, titleOf, zoneOf } from "./schedule-words.ts";
import { chosenFields, draftOf, draftProblem, isSameTiming, type TimingDraft, timingOf } from "./timing-draft.ts";

const NOW = Date.parse("2027-01-04T06:00:00Z");
const draft = (fields: Partial<TimingDraft>): TimingDraft => ({
  ...draftOf(undefined, NOW),
  timezone: "UTC",
  ...fields,
});

test("a reminder is edited by the clocks of its own zone, and means the same moment when saved", () => {
  const stored = { run_at: "2027-07-01T15:00:00.000Z", timezone: "Asia/Tokyo" } as Schedule;
  const opened = draftOf(stored, NOW);
  expect(chosenFields(opened)).toEqual({ run_at: "2027-07-02T00:00", timezone: "Asia/Tokyo" });
  expect(nextRun(timingOf(opened), new Date(NOW))?.toISOString()).toBe(stored.run_at);
  expect(isSameTiming(opened, { ...opened, cron_expr: "@daily" })).toBe(true);
  expect(isSameTiming(opened, { ...opened, timezone: "UTC" })).toBe(false);
});

test.each<[Partial<TimingDraft>, string, RegExp]>([
  [{ cron_expr: "" }, "cron_expr", /^It is required\.$/],
  [{ cron_expr: "@often" }, "cron_expr", /@annually\.$/],
  [{ cron_expr: "0 0 30 2 *" }, "cron_expr", /never occurs/],
  [{ timezone: "Berlin" }, "timezone", /IANA/],
  [{ kind: "interval_secs", interval_secs: 0, timezone: "Berlin" }, "interval_secs", /1 second to 366 days/],
  [{ kind: "run_at", run_at: "" }, "run_at", /Choose a date/],
  [{ kind: "run_at", run_at: "2027-01-04T06:30", timezone: "Europe/Berlin" }, "run_at", /has passed/],
])("%o is refused beside its field", (fields, field, words) => {
  expect(draftProblem(draft(fields), NOW)).toEqual({ field, words: expect.stringMatching(words) });
});

test("a run has a date once its weekday would not tell which day is meant", () => {
  const times = ["2027-01-04T08:00:00Z", "2027-01-11T05:00:00Z", "2028-02-29T23:30:00Z"];
  expect(times.map((time) => runTime(time, NOW, "Europe/Berlin"))).toEqual([
    "Mon 09:00",
    "Mon 11 Jan 06:00",
    "Wed 1 Mar 2028 00:30",
  ]);
});

test("a schedule without a name goes by its prompt's first line, cut between characters", () => {
  expect(titleOf({ name: "", prompt: "\nCheck the logs\nand report" })).toBe("Check the logs");
  expect(titleOf({ name: "", prompt: "🚢".repeat(100) })).toBe(`${"🚢".repeat(60)}…`);
});

test("a zone that only the server knows is shown as it is written, and can be left as it is", () => {
  const stored = { cron_expr: "0 9 * * *", timezone: "Europe/Newtown" } as Schedule;
  expect([timingWords(stored), zoneOf(stored)]).toEqual(["0 9 * * * (Europe/Newtown)", undefined]);
  expect(chosenFields(draftOf(stored, NOW))).toEqual(stored);
});
