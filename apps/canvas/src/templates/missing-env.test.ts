import { expect, test } from "vitest";
import { missingEnv } from "./missing-env.ts";

test("one secret of a choice is enough", () => {
  const wanted = ["A", "B", { any_of: ["C", "D"] }, { any_of: ["E", "F"] }];
  expect(missingEnv(wanted, ["A", "D"])).toEqual(["B", "E or F"]);
});
