import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { UUID } from "../../test/messaging.ts";
import { eventTypes } from "../../test/stored.ts";

/** Gives the new approval's path. */
async function ask(agent, fields = {}) {
  const answer = await agent.post(`${agent.path}/approvals`, { action: "Deploy", ...fields });
  expect(answer.status, answer.text).toBe(201);
  return `${agent.path}/approvals/${answer.body.approval_id}`;
}

/** Starts to wait for a decision. A read that was sent after it has been answered by the time this resolves. */
async function startWaiting(client, path: string) {
  const answer = client.get(`${path}?wait_secs=55`);
  expect((await client.get(path)).body.status).toBe("pending");
  return { answer };
}

test("an approval is asked for, listed, escalated and decided", async ({ org }) => {
  const parent = await org.newAgent();
  const agent = await org.newAgent({ name: "Scout", parent_id: parent.id });
  const watcher = await org.socket();
  // Longer than a Postgres notification can be.
  const asked = { action: "Deploy", reason: "é".repeat(16_000) };
  const { status, body } = await agent.post(`${agent.path}/approvals`, { ...asked, task_id: "t-1" });
  expect([status, body]).toEqual([201, { approval_id: expect.stringMatching(UUID), status: "pending" }]);
  const { approval_id } = body;
  expect((await watcher.next("APPROVAL_REQUESTED", agent.id)).payload).toEqual({
    approval_id,
    ...asked,
    task_id: "t-1",
  });
  expect((await watcher.next("APPROVAL_ESCALATED", parent.id)).payload).toEqual({
    approval_id,
    ...asked,
    from_workspace_id: agent.id,
  });

  const row = { id: approval_id, ...asked, task_id: "t-1", status: "pending", created_at: expect.any(String) };
  expect((await agent.get(`${agent.path}/approvals`)).body).toEqual([{ ...row, decided_by: null, decided_at: null }]);
  expect((await org.get("/approvals/pending")).body).toEqual([
    { ...row, workspace_id: agent.id, workspace_name: "Scout" },
  ]);
  expect((await org.get(agent.path)).body.pending_approvals).toBe(1);

  const decided = await org.post(`${agent.path}/approvals/${approval_id}/decide`, { decision: "approved" });
  expect([decided.status, decided.body]).toEqual([200, { status: "approved", approval_id }]);
  expect((await watcher.next("APPROVAL_APPROVED", agent.id)).payload).toEqual({
    approval_id,
    decision: "approved",
    decided_by: "human",
  });
  expect((await agent.get(`${agent.path}/approvals`)).body).toEqual([
    { ...row, status: "approved", decided_by: "human", decided_at: expect.any(String) },
  ]);
  expect((await org.get("/approvals/pending")).body).toEqual([]);
  expect((await org.get(agent.path)).body.pending_approvals).toBe(0);
  watcher.close();
});

test("only an admin decides, under the workspace that asked", async ({ org }) => {
  const parent = await org.newAgent();
  const agent = await org.newAgent({ parent_id: parent.id });
  const path = await ask(agent);
  const decide = async (client, at: string, decision = "approved") =>
    (await client.post(`${at}/decide`, { decision })).status;
  expect([await decide(agent, path), await decide(parent, path)]).toEqual([401, 401]);
  expect(await decide(org, path, "maybe")).toBe(400);
  for (const wrong of [path.replace(agent.id, parent.id), `${agent.path}/approvals/nonsense`]) {
    expect([await decide(org, wrong), (await org.get(wrong)).status]).toEqual([404, 404]);
  }
  expect((await agent.get(path)).body.status).toBe("pending");
});

test("of racing decisions, one counts", async ({ org }) => {
  const agent = await org.newAgent();
  const path = await ask(agent);
  const decisions = ["approved", "denied", "approved", "denied", "approved", "denied"];
  const answers = await Promise.all(
    decisions.map((decision, n) => org.post(`${path}/decide`, { decision, decided_by: `p${n}` })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 404, 404, 404, 404, 404]);
  const winner = answers.findIndex(({ status }) => status === 200);
  expect((await agent.get(path)).body).toMatchObject({ status: decisions[winner], decided_by: `p${winner}` });
  expect((await eventTypes(org, agent.id)).filter((type) => type.startsWith("APPROVAL"))).toEqual([
    "APPROVAL_REQUESTED",
    `APPROVAL_${decisions[winner].toUpperCase()}`,
  ]);
});

test("a repeat of a key asks nobody again, and cannot stand for another action", async ({ org }) => {
  const [agent, other] = [await org.newAgent(), await org.newAgent()];
  const keyed = { action: "Pay", context: { cents: 5 }, idempotency_key: "k" };
  const [path, ...repeats] = await Promise.all([agent, agent, agent].map((each) => ask(each, keyed)));
  expect(repeats).toEqual([path, path]);
  await org.post(`${path}/decide`, { decision: "approved" });

  const again = (who, fields = {}) => who.post(`${who.path}/approvals`, { ...keyed, ...fields });
  expect([(await again(agent)).body.status, (await again(other)).body.status]).toEqual(["approved", "pending"]);
  for (const fields of [{ action: "Delete" }, { context: { cents: 500 } }])
    expect((await again(agent, fields)).status).toBe(409);
  expect((await eventTypes(org, agent.id)).filter((type) => type === "APPROVAL_REQUESTED")).toHaveLength(1);
});

test("the context keeps its digits, and has a limit", async ({ org }) => {
  const agent = await org.newAgent();
  const context = '{"account":9007199254740993,"amount":1.10}';
  await agent.post(`${agent.path}/approvals`, `{"action":"Pay","context":${context}}`);
  expect((await org.get("/approvals/pending")).text).toContain(`"context":${context}`);
  for (const body of [
    { action: "" },
    { action: "x", context: [] },
    { action: "x", context: { a: "x".repeat(65_536) } },
  ]) {
    expect((await agent.post(`${agent.path}/approvals`, body)).status).toBe(400);
  }
});

test("lists have the newest 50, and a workspace 100 pending", async ({ app, org }) => {
  const agent = await org.newAgent();
  await app.sql`
    insert into approvals (org_id, workspace_id, action, status)
    select ${org.id}, ${agent.id}, n::text, 'pending' from generate_series(1, 99) n`;
  await ask(agent, { action: "100" });
  for (const path of ["/approvals/pending", `${agent.path}/approvals`]) {
    expect((await org.get(path)).body.map(({ action }) => Number(action))).toEqual(
      Array.from({ length: 50 }, (_, n) => 100 - n),
    );
  }
  expect((await agent.post(`${agent.path}/approvals`, { action: "101" })).status).toBe(429);
});

test("a wait ends with its time, a decision on another replica, or its token", async ({ app, org, start }) => {
  const replica = await start(app.sameInstallation);
  const agent = await org.newAgent();
  const [first, second] = [await ask(agent), await ask(agent)];
  expect((await agent.get(`${first}?wait_secs=1`)).body.status).toBe("pending");

  const [decided, revoked] = [
    await startWaiting(agent.at(replica.url), first),
    await startWaiting(agent.at(replica.url), second),
  ];
  await org.post(`${first}/decide`, { decision: "denied", decided_by: "Ada" });
  expect((await decided.answer).body).toMatchObject({ status: "denied", decided_by: "Ada" });
  await org.delete(`${agent.path}/tokens`);
  expect((await revoked.answer).status).toBe(401);
});

test("an approval that nobody decides in time is denied", async ({ start }) => {
  const app = await start({ approvalExpirySecs: 600 });
  const org = await app.newOrg();
  const agent = await org.newAgent();
  const [old, approved, young] = [await ask(agent), await ask(agent), await ask(agent, { action: "Young" })];
  await org.post(`${approved}/decide`, { decision: "approved" });
  const { answer } = await startWaiting(agent, old);
  await app.sql`update approvals set created_at = now() - case action when 'Young' then interval '400 s' else interval '601 s' end`;

  expect((await answer).body).toMatchObject({ status: "denied", decided_by: "auto-expired" });
  expect([(await agent.get(approved)).body.status, (await agent.get(young)).body.status]).toEqual([
    "approved",
    "pending",
  ]);
  expect((await eventTypes(org, agent.id)).at(-1)).toBe("APPROVAL_DENIED");
  expect((await org.post(`${old}/decide`, { decision: "approved" })).status).toBe(404);
});

test("removing a workspace denies what it had pending", async ({ org }) => {
  const agent = await org.newAgent();
  await ask(agent);
  const watcher = await org.socket();
  await org.delete(agent.path);
  expect((await watcher.next("APPROVAL_DENIED", agent.id)).payload.decided_by).toBe("workspace-removed");
  expect((await org.get("/approvals/pending")).body).toEqual([]);
  watcher.close();
});
