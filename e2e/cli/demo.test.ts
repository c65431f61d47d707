import { readdir } from "node:fs/promises";
import { expect, test } from "vitest";
import { loopbackServer, productForTest, scratchDir } from "../support/fixtures.ts";
import { type Call, callerOf, type Json, textMessage } from "../support/http.ts";

const team = async (admin: Call): Promise<Json[]> => (await admin("GET", "/workspaces")).body;
const received = async (admin: Call, agent: Json, source: string): Promise<Json[]> =>
  (await admin("GET", `/workspaces/${agent.id}/activity?type=a2a_receive&source=${source}`)).body;

test("a scripted team works, talks and answers chat", async () => {
  const demo = await productForTest({ args: ["demo"] });
  expect(demo.stdout()).toContain("scripted");
  const admin = callerOf(demo);
  const agents = await team(admin);
  expect(agents.map(({ name, status, delivery_mode }) => `${name} ${status} ${delivery_mode}`)).toEqual([
    "Coordinator online poll",
    "Researcher online push",
    "Engineer online push",
    "Writer online poll",
    "Reviewer online push",
    "Tester online poll",
  ]);
  const [coordinator, researcher, engineer, writer] = agents;
  expect(agents.filter((agent) => agent.parent_id === null)).toEqual([coordinator]);

  const pushed = await admin("POST", `/workspaces/${engineer.id}/a2a`, textMessage("Who are you?"));
  expect(pushed.body.result.parts[0].text).toMatch(/Engineer, a scripted.*"Who are you\?" was pushed/);
  await admin("POST", `/workspaces/${writer.id}/a2a`, textMessage("And you?"));
  const chat = async (): Promise<unknown[]> =>
    (await received(admin, writer, "canvas")).map((row) => row.response_body?.result ?? row.data.text);
  await expect.poll(chat).toEqual([expect.stringMatching(/Writer, a scripted.*polled/), "And you?"]);

  // One question goes from a polling agent to a pushed one, and another the other way.
  await expect
    .poll(() => received(admin, engineer, "agent"))
    .toContainEqual(expect.objectContaining({ source_id: coordinator.id, status: "ok" }));
  await expect
    .poll(async () => (await received(admin, researcher, "agent")).map((row) => row.data.text))
    .toContainEqual(expect.stringContaining("A draft is ready"));
  await expect.poll(async () => (await team(admin))[3].current_task).not.toBe(writer.current_task);

  expect(await chat()).toHaveLength(2);
  expect(await demo.kill("SIGINT")).toMatchObject({ code: 0, stderr: "" });
});

test("it keeps out of real data, leaves nothing behind, and polls where private URLs are off", async () => {
  // No Postgres answers there, so a demo that used DATABASE_URL would not start.
  const database = await loopbackServer((_, response) => response.end());
  const [dataDir, TMPDIR] = [await scratchDir(), await scratchDir()];
  const env = {
    TMPDIR,
    DATABASE_URL: `postgres://app@127.0.0.1:${database.port}/real`,
    FLOTILLA_ALLOW_PRIVATE_URLS: "false",
  };
  const demo = await productForTest({ args: ["serve", "--demo"], dataDir, env });

  expect((await team(callerOf(demo))).map((agent) => agent.delivery_mode)).toEqual(Array(6).fill("poll"));
  expect(await readdir(TMPDIR)).toEqual([expect.stringMatching(/^flotilla-demo-/)]);
  expect(await demo.kill("SIGTERM")).toMatchObject({ code: 0 });
  expect([await readdir(TMPDIR), await readdir(dataDir)]).toEqual([[], []]);
});
