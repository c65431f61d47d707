import { limits } from "@flotilla/protocol";
import { expect, onTestFinished, test, vi } from "vitest";
import { createBatcher, LATER } from "./batch.ts";
import { DatabaseError } from "./errors.ts";

const range = (count) => Array.from({ length: count }, (_, n) => n);

function doubler(during = () => {}) {
  const flushes = [];
  const submit = createBatcher(async (items) => {
    flushes.push(items);
    await during(items);
    return items.map((item) => item * 2);
  });
  return { submit, flushes };
}

test("one flush is in flight, and all that arrives meanwhile shares the next", async () => {
  const releases = [];
  const { submit, flushes } = doubler(() => new Promise((resolve) => releases.push(resolve)));
  const results = [submit(1)];
  for (const item of [2, 3]) {
    await new Promise(setImmediate);
    results.push(submit(item));
  }
  expect(flushes).toEqual([[1]]);
  releases[0]();
  await expect.poll(() => flushes).toEqual([[1], [2, 3]]);
  releases[1]();
  expect(await Promise.all(results)).toEqual([2, 4, 6]);
});

test("a flush is bounded in items and bytes, and a huge item goes alone", async () => {
  const { submit, flushes } = doubler();
  await Promise.all(range(768).map((item) => submit(item)));
  await Promise.all([3, 3, 3, 20, 1].map((mib) => submit(mib, mib * 1024 * 1024)));
  expect(flushes.map((items) => items.length)).toEqual([256, 256, 256, 2, 1, 1, 1]);
});

test("a crowd goes in two halves, and a handful in one flush", async () => {
  const { submit, flushes } = doubler();
  for (const count of [64, 16]) await Promise.all(range(count).map((item) => submit(item)));
  expect(flushes.map((items) => items.length)).toEqual([32, 32, 16]);
});

test("bad items fail alone, and the rest commit once each, in order", async () => {
  const isBad = (item) => item % 7 === 3;
  const { submit, flushes } = doubler((items) => items.some(isBad) && Promise.reject(new Error("bad")));
  const results = await Promise.all(range(20).map((item) => submit(item).catch((error) => error.message)));
  expect(results).toEqual(range(20).map((item) => (isBad(item) ? "bad" : item * 2)));
  expect(flushes.filter((items) => !items.some(isBad)).flat()).toEqual(range(20).filter((item) => !isBad(item)));
});

test("a flush that may have committed before an outage is not sent again", async () => {
  const outage = new DatabaseError("08006", "connection lost", true);
  const { submit, flushes } = doubler((items) => items.includes(1) && Promise.reject(outage));
  expect(await Promise.all([1, 2].map((item) => submit(item).catch((error) => error)))).toEqual([outage, outage]);
  expect(await submit(3)).toBe(6);
  expect(flushes).toEqual([[1, 2], [3]]);
});

const MIB = 1024 * 1024;
const lockTimeout = new DatabaseError("55P03", "canceling statement due to lock timeout", false);

/** Items are named by their owner's letter and a number. `applied` lists those of the flushes that got through. */
function owned(during = (items) => items) {
  const flushes = [];
  const applied = [];
  const submit = createBatcher(
    async (items) => {
      flushes.push(items);
      const results = await during(items);
      applied.push(...results.filter((result) => result !== LATER));
      return results;
    },
    (item) => item[0],
  );
  return { submit, flushes, applied };
}

const named = (owner, count) => range(count).map((n) => `${owner}${n}`);

test("an owner that comes after a flood is in the next flush, and the flood keeps its order", async () => {
  const { submit, flushes, applied } = owned();
  await Promise.all([...named("a", 2000), "b0"].map((item) => submit(item)));
  expect(flushes[0]).toContain("b0");
  expect(applied.filter((item) => item !== "b0")).toEqual(named("a", 2000));
});

test("large items and small ones of different owners take turns", async () => {
  const { submit, flushes } = owned();
  await Promise.all([
    ...named("a", 2).map((item) => submit(item, 10 * MIB)),
    ...named("b", 600).map((item) => submit(item, 1)),
  ]);
  expect(flushes.map((items) => items[0])).toEqual(["a0", "b0", "a1", "b128", "b365"]);
});

test("while one owner's rows are locked the others are served, and then its items apply in order", async () => {
  let locked = true;
  const { submit, flushes, applied } = owned((items) =>
    locked && items.includes("a0") ? Promise.reject(lockTimeout) : items,
  );
  const stuck = [submit("a0")];
  await submit("b0");
  stuck.push(submit("a1"));
  await submit("b1");
  expect(applied).toEqual(["b0", "b1"]);
  expect(flushes.at(-1)).toEqual(["b1"]);
  locked = false;
  await Promise.all(stuck);
  expect(applied).toEqual(["b0", "b1", "a0", "a1"]);
});

test("order survives a bad item, a lock and items left for later, all in one batch", async () => {
  let locks = 3;
  const { submit, applied } = owned((items) => {
    if (items.includes("a9")) throw new Error("bad");
    if (items.includes("a2") && locks-- > 0) throw lockTimeout;
    return items.map((item, index) => (index < 2 ? item : LATER));
  });
  const results = await Promise.all(named("a", 12).map((item) => submit(item).catch((error) => error.message)));
  expect(results).toEqual(named("a", 12).with(9, "bad"));
  expect(applied).toEqual(named("a", 12).toSpliced(9, 1));
});

test.for([
  { bytes: 0, fit: limits.queuedSteps / 2, limit: "60000 steps" },
  { bytes: MIB, fit: limits.queuedStepBytes / MIB / 2, limit: "256 MiB" },
])("an owner is refused at its share of $limit, and another is not", async ({ bytes, fit, limit }) => {
  const { submit, flushes } = owned();
  const taken = named("a", fit).map((item) => submit(item, bytes));
  await expect(submit("a-late", bytes)).rejects.toMatchObject({
    code: "QUEUE_FULL",
    message: expect.stringContaining(limit),
  });
  expect(flushes).toEqual([]);
  expect(await submit("b0", bytes)).toBe("b0");
  await Promise.all(taken);
  expect(await submit("a-late", bytes)).toBe("a-late");
});

test("when the database has hung, all that waits fails with the flush that found out", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const outage = new DatabaseError("CONNECT_TIMEOUT", "no usable connection", true);
  const { submit, flushes } = owned((items) => {
    vi.advanceTimersByTime(5000);
    return items.includes("a0") ? Promise.reject(outage) : items;
  });
  const results = await Promise.all(named("a", 1000).map((item) => submit(item).catch((error) => error)));
  expect(new Set(results)).toEqual(new Set([outage]));
  expect(flushes).toHaveLength(1);
  expect(await submit("a-next")).toBe("a-next");
});
