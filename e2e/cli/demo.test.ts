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

  // A polling agent asks a pushed one, which asks a polling one, and the answers are streamed.
  const tasks = async (query: string): Promise<Json[]> => (await admin("GET", `/tasks?${query}`)).body;
  const asked = `source_id=${coordinator.id}&target_id=${engineer.id}&state=completed`;
  await expect.poll(() => tasks(asked)).not.toEqual([]);
  expect((await admin("GET", `/tasks/${(await tasks(asked)).at(-1).id}`)).body).toMatchObject({
    artifacts: [{ parts: [{ text: expect.stringMatching(/^The export works.*too\.$/) }] }],
    children: [{ target_id: agents[5].id, state: "completed" }],
  });
  await expect
    .poll(async () => (await admin("GET", `/workspaces/${researcher.id}/delegations`)).body)
    .toContainEqual(expect.objectContaining({ response_preview: expect.stringContaining("A draft is ready") }));
  await expect.poll(async () => new Set((await team(admin)).map((agent) => agent.active_tasks > 0)).size).toBe(2);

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
