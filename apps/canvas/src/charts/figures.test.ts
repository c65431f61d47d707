import { expect, test } from "vitest";
import { addUp, axisTop, describeFigures } from "./figures.ts";

test("the axis ends on a round number that holds the tallest bar", () => {
  expect([0, 1, 3, 10, 11, 501].map(axisTop)).toEqual([1, 1, 5, 10, 20, 1000]);
});

test("the chart in words counts a rejection as a failure", () => {
  const bucket = { start: "", completed: 600, failed: 1, rejected: 1, canceled: 0 };
  expect(describeFigures(addUp([bucket, bucket]), "day")).toBe(
    "1,204 tasks ended in the last 24 hours: 1,200 completed, 4 failed",
  );
  expect(describeFigures(addUp([]), "hour")).toBe("No tasks ended in the last hour");
});
