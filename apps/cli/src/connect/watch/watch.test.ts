import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { Changes } from "./changes.ts";
import { Globs } from "./globs.ts";
import { Waker } from "./waker.ts";

const fenced = (text: string) => JSON.parse(text.split("\n").at(-2));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A waker whose wakes are collected. `run` handles the latest, and changes these files meanwhile. */
function startWaker() {
  const sent = [];
  const request = async (_method, _path, { body }) => ({ task_id: String(sent.push(body)) });
  const waker = new Waker({ id: "agent", request }, () => {});
  onTestFinished(() => waker.close());
  const change = (path: string) => waker.note(path, "changed", Date.now());
  async function run(...paths: string[]) {
    await waker.around(() => paths.forEach(change))({
      id: String(sent.length),
      kind: "trigger",
      peerName: sent[0].label,
    });
    await vi.waitFor(() => expect(vi.getTimerCount()).toBeGreaterThan(0));
    await vi.advanceTimersByTimeAsync(1000);
  }
  return { change, run, told: () => sent.map(({ text }) => fenced(text).changed) };
}

test("changes are merged while a wake waits, and a file that never rests does not put one off", async () => {
  const { change, run, told } = startWaker();
  for (let count = 0; count < 200; count++) {
    change(count < 100 ? "a" : "b");
    await vi.advanceTimersByTimeAsync(100);
  }
  expect(told()).toEqual([["a"]]);
  await run();
  expect(told()).toEqual([["a"], ["a", "b"]]);
});

test("an agent's own writes cause three more wakes, and are told with the next other change", async () => {
  const { change, run, told } = startWaker();
  change("mine");
  await vi.advanceTimersByTimeAsync(1000);
  for (const path of ["1", "2", "3"]) await run(path);
  expect(told()).toEqual([["mine"], ["1"], ["2"]]);
  await vi.advanceTimersByTimeAsync(60_000);
  await run("4");
  await vi.advanceTimersByTimeAsync(3_600_000);
  expect(told().slice(3)).toEqual([["3"]]);
  change("mine");
  await vi.advanceTimersByTimeAsync(1000);
  expect(told().slice(4)).toEqual([["4", "mine"]]);
});

test("each file has one change, and a long list is cut", () => {
  const changes = new Changes();
  const histories = {
    temporary: ["created", "changed", "deleted"],
    replaced: ["deleted", "created"],
    fresh: ["created", "changed"],
    gone: ["changed", "deleted"],
  };
  for (const [path, history] of Object.entries(histories)) for (const change of history) changes.add(path, change);
  expect(fenced(changes.take())).toEqual({ created: ["fresh"], changed: ["replaced"], deleted: ["gone"] });
  for (let count = 0; count < 250; count++) changes.add(String(count), "created");
  expect(fenced(changes.take())).toMatchObject({ created: { length: 200 }, more: 50 });
});

test.for([
  [["*.md"], ["a.md"], ["sub/a.md", ".a.md", "../a.md"], ["sub"]],
  [["./src/*/*.{ts,js}"], ["src/a/b.js"], ["src/b.ts"], ["docs", "src/a/b"]],
  [["**", "!out"], ["a/b/c"], ["out/a", "a/node_modules/b", ".git/HEAD"], ["node_modules", ".venv"]],
  [["**/.env", "node_modules/mine"], ["a/.env", "node_modules/mine/a.js"], ["a/env"], [".git"]],
  [["../other/*", "/elsewhere/in"], ["../other/a", "/elsewhere/in/a/b"], ["a"], ["sub"]],
])("%j matches what it names, and enters no folder in vain", ([texts, matched, unmatched, unvisited]) => {
  const globs = new Globs(texts, "/no such/[dir]");
  const at = (path: string) => decodeURIComponent(new URL(path, "file:///no such/[dir]/").pathname);
  expect([...matched, ...unmatched].filter((path) => globs.matches(at(path)))).toEqual(matched);
  expect(matched.filter((path) => globs.leadsThrough(at(`${path}/..`)))).toEqual(matched);
  expect(unvisited.filter((path) => globs.leadsThrough(at(path)))).toEqual([]);
});

test.for([[[""]], [["!a"]]])("%j watches nothing, and is refused", ([texts]) => {
  expect(() => new Globs(texts, "/")).toThrow("--watch");
});
