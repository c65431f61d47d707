import { expect, test } from "vitest";
import { capsOf, keyReader } from "./keys.ts";

const bindings = ["c", "g c", "?", "]", "+", "mod+k"];
const press = (key: string, fields = {}) => ({
  key,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  timeStamp: 0,
  ...fields,
});
function last(...presses) {
  const read = keyReader();
  return presses.map((each) => read(each, bindings)).at(-1);
}

test("a sequence takes its second key, until it is too late", () => {
  expect(last(press("g"), press("c"))).toBe("g c");
  expect(last(press("g"), press("?"))).toBe(null);
  expect(last(press("g"), press("c"), press("c"))).toBe("c");
  expect(last(press("g"), press("c", { timeStamp: 5000 }))).toBe("c");
});

test("the browser's own chords are left alone, and symbols work on any layout", () => {
  expect(last(press("c", { ctrlKey: true }))).toBe(null);
  expect(last(press("+", { metaKey: true }))).toBe(null);
  expect(last(press("k", { metaKey: true }))).toBe("mod+k");
  expect(last(press("?", { shiftKey: true }))).toBe("?");
  expect(last(press("]", { ctrlKey: true, altKey: true }))).toBe("]");
});

test("caps", () => {
  expect([capsOf("mod+k", true), capsOf("g c", false), capsOf("+", false)]).toEqual([["⌘", "K"], ["G", "C"], ["+"]]);
});
