import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { ageLog, logOf, passDeadline, report, send, summaries, texts } from "../../test/messaging.ts";

test("old rows go and their cursors give 410, but a message waits until it is read", async ({ start }) => {
  const app = await start({ activityRetentionSecs: 1 });
  const org = await app.newOrg();
  const agent = await org.newAgent();
  await send(org, agent, "read");
  const [cursor] = (await agent.inbox()).body;
  await send(org, agent, "unread");
  await report(agent, "thinking");
  await ageLog(app, agent, 60);

  await expect.poll(async () => summaries(await logOf(org, agent))).toEqual(["unread"]);
  expect((await agent.inbox(`since_id=${cursor.id}`)).status).toBe(410);
  expect(texts((await agent.inbox("limit=100&since_secs=30")).body)).toEqual(["unread"]);
  await expect.poll(() => logOf(org, agent)).toEqual([]);
});

test("rows within the retention stay, in every org", async ({ app, start }) => {
  const agents = [await (await app.newOrg()).newAgent(), await (await app.newOrg()).newAgent()];
  for (const agent of agents) {
    await report(agent, "8 days old");
    await ageLog(app, agent, 2 * 86_400);
    await report(agent, "6 days old");
    await ageLog(app, agent, 6 * 86_400);
  }
  // A replica prunes as it starts.
  await start(app.sameInstallation);
  for (const agent of agents) {
    await expect.poll(async () => summaries(await logOf(agent, agent))).toEqual(["6 days old"]);
  }
});

test("the sender of a message that expires unread is told why", async ({ app, org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  await passDeadline(app, (await send(org, agent, "from a person")).body.task_id);
  const { task_id } = (await send(peer, agent, "from a peer")).body;
  await passDeadline(app, task_id);

  const failure = { status: "error", target_id: agent.id, error_detail: expect.stringContaining("expired") };
  await expect
    .poll(() => logOf(peer, peer))
    .toMatchObject([
      { kind: "result", data: { text: failure.error_detail } },
      { ...failure, activity_type: "error", task_id, summary: "Message failed: from a peer" },
    ]);
  await expect
    .poll(() => logOf(org, agent, "type=error"))
    .toMatchObject([{ ...failure, source_id: null, summary: "Message failed: from a person" }]);
  expect((await org.get(agent.path)).body.queue_depth).toBe(0);
});
