import { DatabaseError } from "@flotilla/db";
import { expect, onTestFinished, test, vi } from "vitest";
import { Turns } from "./turns.ts";

const settle = () => new Promise(setImmediate);

test("each org gets half of the free places and at least one, and its work starts in order", async () => {
  const turns = new Turns(8);
  const running = new Map<string, () => void>();
  for (const org of "abcde")
    for (let n = 0; n < 9; n++) void turns.run(org, () => new Promise((end) => running.set(org + n, end)));
  await settle();
  expect([...running.keys()].join(" ")).toBe("a0 a1 a2 a3 b0 b1 c0 d0 e0");

  for (const name of ["a0", "a1", "a2", "a3"]) running.get(name)();
  await settle();
  expect([...running.keys()].slice(9).sort()).toEqual(["a4", "a5"]);
});

test("when the database has hung, an org's waiting work fails with the work that found out", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const turns = new Turns(2);
  const outage = new DatabaseError("CONNECT_TIMEOUT", "no usable connection", true);
  const hang = vi.fn(async () => {
    await settle();
    vi.advanceTimersByTime(5000);
    throw outage;
  });
  const results = await Promise.all([1, 2, 3].map(() => turns.run("a", hang).catch((error) => error)));
  expect(results).toEqual([outage, outage, outage]);
  expect(hang).toHaveBeenCalledTimes(1);
  expect(await turns.run("a", async () => "served")).toBe("served");
});
