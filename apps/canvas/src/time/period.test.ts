import { expect, test } from "vitest";
import { every, until } from "./period.ts";

test.each([
  [-5, "now"],
  [1, "in 1 second"],
  [60, "in 1 minute"],
  [5399, "in 90 minutes"],
  [3 * 3600 - 5, "in 3 hours"],
  [47 * 3600, "in 47 hours"],
  [10 * 86_400, "in 10 days"],
  [180 * 86_400, "in 6 months"],
  [1400 * 86_400, "in 4 years"],
])("%i seconds ahead is %s", (secs, words) => {
  expect(until(new Date(secs * 1000).toISOString(), 0)).toBe(words);
});

test("a period is told exactly, in its largest unit", () => {
  expect([90, 3600, 5400, 172_800].map(every)).toEqual([
    "every 90 seconds",
    "every hour",
    "every 90 minutes",
    "every 2 days",
  ]);
});
