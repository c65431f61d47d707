import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text as readText } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { folderOf } from "../test/folder.ts";
import { createTool, initTools } from "./index.ts";

test.each(["javascript", "python", "shell"])("a new %s tool works, and is not overwritten", async (language) => {
  const { dir, text } = await folderOf((dir) => createTool(dir, "json", language));
  expect(await text("json", { message: "é" })).toBe("You said: é");
  expect(() => createTool(dir, "Json", language)).toThrow("exists already");
  expect(() => createTool(dir, "../up", language)).toThrow("name must be");
});

test("a second init keeps what was edited", async () => {
  const { dir, write } = await folderOf(initTools);
  write("handlers/dice.js", "mine");
  expect(initTools(dir)).toEqual({ written: [], kept: ["Cowsay", "Dice", "HTTPRequest", "Timestamp"] });
  expect(readFileSync(join(dir, "handlers/dice.js"), "utf8")).toBe("mine");
});

test("Timestamp, Dice and Cowsay", async () => {
  const { text } = await folderOf(initTools);
  const before = Date.now();
  const local = await text("Timestamp", { timezone: "Asia/Kathmandu" });
  expect(local).toMatch(/\+05:45$/);
  expect(Date.parse(local)).toBeGreaterThanOrEqual(before);
  expect(Date.parse(local)).toBeLessThanOrEqual(Date.now());
  expect(await text("Dice", { sides: 1, count: 3 })).toBe("1 + 1 + 1 = 3");
  expect(new Set((await text("Dice", { min: -1, max: 1, count: 200 })).split(", "))).toEqual(new Set(["-1", "0", "1"]));
  expect(await text("Dice", { pick: ["tea", "milk"] })).toMatch(/^(?:tea|milk)$/);
  const cow = await text("Cowsay", { message: `${"x".repeat(41)} moo` });
  expect(cow).toContain(`/ ${"x".repeat(40)} \\\n\\ ${"x moo".padEnd(40)} /`);
});

test("HTTPRequest sends what it is given, and cuts an answer that never ends", async () => {
  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    response.writeHead(201).write(`${method} ${headers["x-a"]} ${await readText(request)} ${"x".repeat(200_000)}`);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const { text } = await folderOf(initTools);
  const url = `http://127.0.0.1:${server.address().port}`;
  const answer = await text("HTTPRequest", { url, method: "PUT", headers: { "x-a": "b" }, body: { n: 1 } });
  expect(answer).toMatch(/^HTTP 201 Created\n.*\n\nPUT b \{"n":1\} x+\n\[cut after 100 KiB\]$/s);
});
