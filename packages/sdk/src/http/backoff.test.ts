import { expect, test, vi } from "vitest";
import { ApiError } from "../errors.ts";
import { backOff } from "./backoff.ts";

vi.mock("node:timers/promises", () => ({ setTimeout: async (ms: number) => void waits.push(ms) }));
const waits: number[] = [];

test.for([
  [1, undefined, 100, 200],
  [3, undefined, 400, 800],
  [2000, undefined, 5000, 10_000],
  [1, new ApiError("slow down", 429, "rate_limited", {}, 7), 7100, 7200],
])("the waits after failure %i are spread over their range", async ([failures, error, least, most]) => {
  waits.length = 0;
  for (let n = 0; n < 200; n++) await backOff(failures, error);
  expect(Math.min(...waits)).toBeGreaterThanOrEqual(least);
  expect(Math.max(...waits)).toBeLessThanOrEqual(most);
  expect(Math.max(...waits) - Math.min(...waits)).toBeGreaterThan((most - least) / 2);
});
