import { expect } from "vitest";
import { askApproval, newAlert, verified } from "../../test/alerts.ts";
import { test } from "../../test/fixtures.ts";
import { act, enqueue, nextMessage, passDeadline } from "../../test/messaging.ts";

test("an approval is posted once, signed, to the org's webhooks that want it", async ({ app, org }) => {
  const [alert, uninterested, foreign] = await Promise.all([
    newAlert(org),
    newAlert(org, { events: ["task.failed"] }),
    app.newOrg().then(newAlert),
  ]);
  const agent = await org.newAgent({ name: "Scout", parent_id: (await org.newAgent()).id });
  const asked = { reason: "é😀".repeat(2000), idempotency_key: "once" };
  const [id] = await Promise.all([askApproval(agent, asked), askApproval(agent, asked)]);

  const request = await alert.request(1);
  const delivery = await alert.latest({ state: "delivered", tries: 1, last_status: 200, next_try_at: null });
  expect(verified(alert.secret, request)).toEqual({
    type: "approval.requested",
    timestamp: delivery.created_at,
    data: {
      org_id: org.id,
      workspace_id: agent.id,
      workspace_name: "Scout",
      approval_id: id,
      action: "Deploy",
      reason: "é😀".repeat(1000),
      task_id: null,
      url: `${app.url}/?org=${org.id}&agent=${agent.id}&tab=tasks`,
    },
  });
  expect(request.headers["webhook-id"]).toBe(delivery.id);
  expect(() => verified(foreign.secret, request)).toThrow("No matching signature");
  expect([await alert.log(), await uninterested.log(), await foreign.log()]).toEqual([[delivery], [], []]);
});

test("a task that its agent or the platform fails is posted, and no other", async ({ app, org }) => {
  const [alert, agent] = await Promise.all([newAlert(org), org.newAgent()]);
  await org.post(`/tasks/${await enqueue(org, agent, "Canceled")}/cancel`);
  await enqueue(org, agent, "Fine");
  await act(agent, "reply", await nextMessage(agent), { text: "Done" });
  expect(await alert.log()).toEqual([]);

  const given = await enqueue(org, agent, "Hard");
  const message = await nextMessage(agent);
  for (const _repeat of [1, 2]) await act(agent, "reply", message, { state: "failed", text: "No disk" });
  expect((await alert.request(1)).body).toMatchObject({
    type: "task.failed",
    data: { task_id: given, kind: "canvas_user", summary: "Hard", error_code: null, error: "No disk" },
  });
  const forgotten = await enqueue(org, agent, "Forgotten");
  await passDeadline(app, forgotten);
  expect((await alert.request(2)).body.data).toMatchObject({ task_id: forgotten, error_code: "expired" });
  expect(await alert.log()).toHaveLength(2);
});

test("a budget is reached once each time that spend and limit cross", async ({ app, org }) => {
  const [alert, agent] = await Promise.all([newAlert(org), org.newAgent({ budget_limit: 1000 })]);
  const spend = (monthly_spend) => agent.heartbeat({ monthly_spend });
  const limit = (budget_limit) => org.patch(`${agent.path}/budget`, { budget_limit });
  const count = async () => (await alert.log()).length;

  await spend(999);
  expect(await count()).toBe(0);
  await Promise.all([1000, 1000, 1000].map(spend));
  expect((await alert.request(1)).body.data).toMatchObject({ budget_limit: 1000, monthly_spend: 1000 });
  await spend(1500);
  for (const cents of [900, 2000, null]) await limit(cents);
  expect(await count()).toBe(1);

  await Promise.all([1500, 1500].map(limit));
  expect((await alert.request(2)).body).toMatchObject({
    type: "budget.reached",
    data: { budget_limit: 1500, monthly_spend: 1500 },
  });
  await app.sql`update workspaces set spend_month = spend_month - 40 where id = ${agent.id}`;
  await spend(1600);
  expect(await count()).toBe(3);
});

test("two replicas that see the same agents go offline post each once", async ({ start }) => {
  const first = await start({ offlineAfterSecs: 1 });
  await start({ ...first.sameInstallation, offlineAfterSecs: 1 });
  const org = await first.newOrg();
  const alert = await newAlert(org);
  const agents = await Promise.all(Array.from({ length: 12 }, () => org.newAgent()));
  await Promise.all(agents.map((agent) => agent.heartbeat()));

  await expect.poll(() => alert.log("state=delivered")).toHaveLength(12);
  const bodies = alert.server.requests.map((request) => verified(alert.secret, request));
  expect(bodies.map(({ data }) => data.workspace_id).sort()).toEqual(agents.map(({ id }) => id).sort());
  const [{ type, data }] = bodies;
  const { last_seen_at } = (await org.get(`/workspaces/${data.workspace_id}`)).body;
  expect([type, data.last_seen_at]).toEqual(["agent.offline", last_seen_at]);
});

test("an event does not wait for a webhook that is being deleted", async ({ app, org }) => {
  const [alert, agent] = await Promise.all([newAlert(org), org.newAgent()]);
  await app.sql.begin(async (sql) => {
    await sql`delete from org_webhooks where id = ${alert.id}`;
    expect(await askApproval(agent)).toBeDefined();
  });
});

test("the id of a workspace that is open for enrolment reaches neither a chat nor a viewer", async ({ org }) => {
  const [alert, viewer] = await Promise.all([newAlert(org, { format: "slack" }), org.newToken({ scope: "viewer" })]);
  const { id } = (await org.post("/workspaces", { name: "New", external: true, open_enrollment: true })).body;
  await org.patch(`/workspaces/${id}/budget`, { budget_limit: 0 });
  const { text, body } = await alert.request(1);
  expect(body.text).toBe("Budget reached: New");
  expect(text).not.toContain(id);
  expect(await alert.log()).toMatchObject([{ workspace_id: id }]);
  expect((await viewer.get(`${alert.path}/deliveries`)).body).toEqual([]);
  expect((await viewer.get("/org/webhooks")).body).toMatchObject([{ last_delivery: null }]);
});

test("purging a workspace erases its alerts", async ({ org }) => {
  const [alert, agent] = await Promise.all([newAlert(org), org.newAgent()]);
  await askApproval(agent);
  await alert.latest({ state: "delivered" });
  await org.delete(`${agent.path}?purge=true`);
  expect(await alert.log()).toEqual([]);
});
