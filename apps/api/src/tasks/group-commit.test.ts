import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { send, texts } from "../../test/messaging.ts";

const numbered = (count) => Array.from({ length: count }, (_, n) => `message ${n}`);

test("concurrent messages of several orgs share commits, and each gets its own receipt", async ({ app }) => {
  const orgs = [await app.newOrg(), await app.newOrg(), await app.newOrg()];
  const agents = await Promise.all(orgs.map((org) => org.newAgent()));
  const receipts = await Promise.all(numbered(90).map((text, n) => send(agents[n % 3], agents[n % 3], text)));

  const [{ commits }] = await app.sql`select count(distinct xmin::text)::int as commits from activity`;
  expect(commits).toBeLessThan(90);
  const inboxes = await Promise.all(agents.map(async (agent) => (await agent.inbox()).body));
  const stored = receipts.map(({ body }, n) => inboxes[n % 3].find((row) => row.task_id === body.task_id));
  expect(texts(stored)).toEqual(numbered(90));
});

test("one bad row fails only its own request, and leaves nothing behind", async ({ app, org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  await app.sql`alter table tasks add check (summary <> 'bad')`;
  const sent = numbered(40).with(17, "bad");
  const answers = await Promise.all(sent.map((text) => send(peer, agent, text)));

  expect(answers.map((answer) => answer.status)).toEqual(sent.map((text) => (text === "bad" ? 500 : 200)));
  expect(texts((await agent.inbox()).body).sort()).toEqual(sent.filter((text) => text !== "bad").sort());
});
