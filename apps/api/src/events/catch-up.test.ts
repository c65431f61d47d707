import { expect } from "vitest";
import { startDatabaseRelay } from "../../test/database-relay.ts";
import { test } from "../../test/fixtures.ts";
import { logOf } from "../../test/messaging.ts";

const notify = (agent, message) => agent.post(`${agent.path}/notify`, { message });
const framesOf = (watcher, name) => watcher.frames.filter(({ event }) => event === name);
const messages = (watcher) => framesOf(watcher, "AGENT_MESSAGE").map(({ payload }) => payload.message);
const heard = (watcher, text) => watcher.next("AGENT_MESSAGE", ({ payload }) => payload.message === text);

test.for([
  ["the listening connection is", "listen%"],
  ["all connections are", "%"],
])("after %s killed, a socket gets every stored row once", async ([, query], { start }) => {
  const app = await start();
  const org = await app.newOrg();
  const [agent, watcher] = [await org.newAgent(), await org.socket()];
  await notify(agent, "before");
  await heard(watcher, "before");

  const killed = await app.sql`
    select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and application_name = 'flotilla' and query ilike ${query}`;
  expect(killed.length).toBeGreaterThan(0);
  for (const text of ["during 1", "during 2"]) expect([200, 503]).toContain((await notify(agent, text)).status);
  await watcher.next("RESYNC");
  await expect.poll(async () => (await notify(agent, "after")).status).toBe(200);
  await expect.poll(async () => (await org.get(`${agent.path}/activity`)).status).toBe(200);

  const stored = (await logOf(org, agent, "order=asc")).map((row) => row.response_body.result);
  await expect.poll(() => messages(watcher)).toEqual(stored);
});

test("a replica that was cut off replays what it missed, in order, then asks for a resync", async ({
  app,
  org,
  start,
}) => {
  const relay = await startDatabaseRelay(app.database.url);
  const cutOff = await start({ ...app.sameInstallation, databaseUrl: relay.url });
  const agent = await org.newAgent();
  const child = await org.newAgent({ parent_id: agent.id });
  const watcher = await org.at(cutOff.url).socket();
  await notify(agent, "before");
  await heard(watcher, "before");

  relay.cut();
  await notify(agent, "missed 1");
  await notify(agent, "missed 2");
  await org.delete(`${agent.path}?confirm=true`);
  relay.mend();

  await expect.poll(() => framesOf(watcher, "WORKSPACE_REMOVED")).toHaveLength(2);
  await expect.poll(() => watcher.frames.at(-1)).toMatchObject({ event: "RESYNC", workspace_id: "", payload: {} });
  await notify(await org.newAgent(), "after");
  await heard(watcher, "after");
  expect(messages(watcher)).toEqual(["before", "missed 1", "missed 2", "after"]);
  const removed = framesOf(watcher, "WORKSPACE_REMOVED").map((frame) => frame.workspace_id);
  expect(removed.sort()).toEqual([agent.id, child.id].sort());
});

test("while no notification arrives at all, stored events still do", async ({ app, org, start }) => {
  const relay = await startDatabaseRelay(app.database.url);
  const deaf = await start({ ...app.sameInstallation, databaseListenUrl: relay.url, preparedStatements: false });
  const [agent, watcher] = [await org.newAgent(), await org.at(deaf.url).socket()];
  relay.cut();
  await notify(agent, "unheard");
  await heard(watcher, "unheard");
  relay.mend();
  await notify(agent, "after");
  await heard(watcher, "after");
  expect(messages(watcher)).toEqual(["unheard", "after"]);
});
