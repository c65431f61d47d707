import { expect, test } from "vitest";
import { describeTiming, readRunAt, type Timing, timingProblem } from "./index.ts";

const inUtc = (timing: Partial<Timing>): Timing => ({ timezone: "UTC", ...timing });

test.each([
  [{}, "cron_expr", "is required"],
  [{ cron_expr: "@daily", interval_secs: 5 }, "interval_secs", "together with cron_expr"],
  [{ cron_expr: "0 0 30 2 *" }, "cron_expr", "never occurs"],
  [{ cron_expr: "0 0 31 4,6 *" }, "cron_expr", "never occurs"],
  [{ cron_expr: "0 0 9 * * *" }, "cron_expr", "five fields"],
  [{ cron_expr: "0 0 9 * * * 2030" }, "cron_expr", "has 7"],
  [{ cron_expr: " " }, "cron_expr", "five fields"],
  [{ cron_expr: "60 * * * *" }, "cron_expr", "bad minute field"],
  [{ cron_expr: "*/0 * * * *" }, "cron_expr", "bad minute field"],
  [{ cron_expr: "0 9:30 * * *" }, "cron_expr", "bad hour field"],
  [{ cron_expr: "0 17-9 * * *" }, "cron_expr", "bad hour field"],
  [{ cron_expr: "0 0 0 * *" }, "cron_expr", "bad day of month field"],
  [{ cron_expr: "0 0 * 13 *" }, "cron_expr", "bad month field"],
  [{ cron_expr: "0 0 * * 8" }, "cron_expr", "bad day of week field"],
  [{ cron_expr: "@reboot" }, "cron_expr", "@daily"],
  [{ cron_expr: "@every 5m" }, "cron_expr", "interval_secs"],
  [{ cron_expr: "@daily", timezone: "Mars/Olympus" }, "timezone", "IANA"],
  [{ cron_expr: "@daily", timezone: "+02:00" }, "timezone", "IANA"],
  [{ interval_secs: 0 }, "interval_secs", "from 1"],
  [{ interval_secs: 1.5 }, "interval_secs", "whole number"],
  [{ interval_secs: 1e9 }, "interval_secs", "366 days"],
  [{ run_at: "2030-02-30T09:00:00Z" }, "run_at", "real date"],
  [{ run_at: "2030-01-01T09:00:00+25:00" }, "run_at", "real date"],
  [{ run_at: "2030-01-01" }, "run_at", "date and time"],
  [{ run_at: "tomorrow" }, "run_at", "date and time"],
])("%j is refused", (timing, field, words) => {
  expect(timingProblem(inUtc(timing))).toEqual({ field, problem: expect.stringContaining(words) });
});

test.each([
  [{ cron_expr: "@DAILY" }, "At 00:00 every day (UTC)"],
  [{ cron_expr: " 0  9 * * mon-fri ", timezone: "Europe/Berlin" }, "At 09:00, on weekdays (Europe/Berlin)"],
  [{ cron_expr: "0/15 * * * *" }, "Every 15 minutes (UTC)"],
  [{ cron_expr: "0 0 L * *" }, "At 00:00, on the last day of the month (UTC)"],
  [{ cron_expr: "", interval_secs: 5400, run_at: null }, "Every 90 minutes"],
  [{ interval_secs: 1 }, "Every second"],
  [{ run_at: "2030-01-31T08:00:00Z", timezone: "Europe/Berlin" }, "Once, on 31 January 2030 at 09:00 (Europe/Berlin)"],
])("%j reads as %s", (timing, words) => {
  expect(timingProblem(inUtc(timing))).toBeUndefined();
  expect(describeTiming(inUtc(timing))).toBe(words);
});

test.each([
  ["2027-07-01T09:00:00.1239+02:00", "2027-07-01T07:00:00.123Z"],
  ["2027-07-01t09:00z", "2027-07-01T09:00:00.000Z"],
  ["2027-07-01 09:00", "2027-07-01T13:00:00.000Z"],
  ["2027-03-14 02:30", "2027-03-14T07:30:00.000Z"],
  ["2027-11-07 01:30", "2027-11-07T05:30:00.000Z"],
])("in New York, %s is %s", (runAt, moment) => {
  expect(readRunAt(runAt, "America/New_York")?.toISOString()).toBe(moment);
});
