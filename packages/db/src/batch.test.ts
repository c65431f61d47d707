import { expect, test } from "vitest";
import { createBatcher } from "./batch.ts";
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
  await Promise.all(range(300).map((item) => submit(item)));
  await Promise.all([3, 3, 3, 20, 1].map((mib) => submit(mib, mib * 1024 * 1024)));
  expect(flushes.map((items) => items.length)).toEqual([256, 44, 2, 1, 1, 1]);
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
