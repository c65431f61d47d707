import type { Task } from "@flotilla/protocol";
import { expect, test } from "vitest";
import { task } from "../../test/fixtures.ts";
import { type ChainNode, readChain, span, timingOf } from "./chain.ts";

const time = (ms: number): string => new Date(ms).toISOString();
const child = (id: string, parent: string, fields: Partial<Task> = {}): Task =>
  task(id, { parent_task_id: parent, ...fields });
const among = (tasks: Task[]) => async (id: string) => tasks.filter((other) => other.parent_task_id === id);
const outline = ({ task, children }: ChainNode): string =>
  task.id + (children.length ? `(${children.map(outline)})` : "");

test("a chain is the whole tree, oldest first and without results, from whichever task it is read", async () => {
  const [root, a, b] = [
    task("root"),
    child("a", "root", { created_at: time(1) }),
    child("b", "root", { created_at: time(2) }),
  ];
  const all = among([b, a, child("a1", "a"), child("b1", "b"), child("told", "b", { kind: "result" })]);
  for (const from of [
    { ...root, ancestors: [] },
    { ...a, ancestors: [root] },
  ]) {
    const chain = await readChain(from, all);
    expect([outline(chain.root), chain.partial]).toEqual(["root(a(a1),b(b1))", false]);
  }
});

test("a wide chain is cut short, but never on the way to the open task", async () => {
  const wide = Array.from({ length: 100 }, (_, index) => child(`c${index}`, "root"));
  const chain = await readChain(
    { ...child("mine", "root"), ancestors: [task("root")] },
    among([...wide, child("under", "mine")]),
  );
  expect(chain.partial).toBe(true);
  expect(outline(chain.root)).toContain("mine(under)");
});

test("a task's time is split at its start, and runs on while it is open", () => {
  const timed = (fields: Partial<Task>) => timingOf(task("t", { created_at: time(100), ...fields }), 1000);
  expect(timed({ started_at: time(150), ended_at: time(400) })).toEqual({ start: 100, waitedMs: 50, ranMs: 250 });
  expect(timed({ started_at: time(150) })).toMatchObject({ ranMs: 850 });
  expect(timed({ ended_at: time(400) })).toMatchObject({ waitedMs: 300, ranMs: 0 });
  expect(timed({ created_at: time(2000) })).toMatchObject({ waitedMs: 0, ranMs: 0 });
  expect([999, 59_999, 187_000, 7_500_000].map(span)).toEqual(["999 ms", "59.9 s", "3 min 07 s", "2 h 05 min"]);
});
