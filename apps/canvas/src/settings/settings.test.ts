import { expect, test } from "vitest";
import { configPatch } from "./config-patch.ts";
import { centsOf } from "./money.ts";

test("an amount is read to the cent, and one that could mean two things is refused", () => {
  expect(["", "0", " $1,250.5 ", "19.99"].map(centsOf)).toEqual([null, 0, 125_050, 1999]);
  for (const text of ["1,50", "-1", "1e3", "0.001", "ten"]) expect(() => centsOf(text)).toThrow("amount in dollars");
});

test("a config edit sends only what changed, and null for what was removed", () => {
  const before = { kept: { a: 1 }, changed: 1, removed: true };
  expect(configPatch(before, '{"kept":{"a":1},"changed":2,"added":[]}')).toEqual({
    changed: 2,
    removed: null,
    added: [],
  });
  expect(() => configPatch(before, "{")).toThrow("not JSON");
  for (const text of ["[]", "1.10", "null"]) expect(() => configPatch(before, text)).toThrow("JSON object");
});
