import { expect, test } from "vitest";
import { ago, elapsed } from "./format.ts";

test.each([
  [-5, "0s", "just now"],
  [42, "42s", "just now"],
  [187, "3m 07s", "3 min ago"],
  [7500, "2h 05m", "2 h ago"],
  [260_000, "3d", "3 d ago"],
])("%i seconds read as %s and %s", (seconds, span, past) => {
  const start = new Date(0).toISOString();
  expect([elapsed(start, seconds * 1000), ago(start, seconds * 1000)]).toEqual([span, past]);
});
