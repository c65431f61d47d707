import { expect, test } from "vitest";
import { isNavigation, readPlace, writePlace } from "./address.ts";

const home = readPlace("", "canvas");

test("a place survives the address, and the default view stays out of it", () => {
  const query =
    "?page=audit&view=table&team=t&filter=attention&q=a+%26+b&sort=seen&order=reversed&group=team&agent=a&tab=activity&peer=b&checked=a+b";
  expect(writePlace(readPlace(query, "canvas"))).toBe(query);
  expect(writePlace(readPlace("", "table"))).toBe("");
  expect(writePlace(home, "acme")).toBe("?org=acme");
});

test("what is not understood is dropped, and so is a selection too long for an address", () => {
  expect(readPlace("?view=map&page=constructor&filter=&sort=x&tab=y&agent=&checked=", "canvas")).toEqual(home);
  expect(writePlace({ ...home, checkedIds: new Set(Array.from({ length: 51 }, (_, n) => `${n}`)) })).toBe("");
});

test("Back undoes going somewhere, but not each keystroke or the default view", () => {
  expect(isNavigation(home, { ...home, selectedId: "a" })).toBe(true);
  expect(isNavigation(home, { ...home, view: "table", viewChosen: true })).toBe(true);
  expect(isNavigation(home, { ...home, view: "table", search: "s", tab: "memory" })).toBe(false);
});
