import { expect, test, vi } from "vitest";
import { Budget } from "./budget.ts";
import { Pushes } from "./pushes.ts";

test("at its share of pushes an org's new messages are refused and its queued ones wait, until one ends", async () => {
  const pushes = new Pushes();
  const { size } = new Budget("pushesInFlight", "");
  const frees = Array.from({ length: size / 2 }, () => pushes.admit("flood", "{}"));
  expect(() => pushes.admit("flood", "{}")).toThrow(`${size} pushes in flight`);
  expect(pushes.fullOrgs).toEqual(["flood"]);
  const claim = vi.fn(async () => {});
  await pushes.whenRoom("flood", claim);
  expect(claim).not.toHaveBeenCalled();
  pushes.admit("other", "{}")();

  frees[0]();
  expect(pushes.fullOrgs).toEqual([]);
  await pushes.whenRoom("flood", claim);
  expect(claim).toHaveBeenCalledOnce();
});
