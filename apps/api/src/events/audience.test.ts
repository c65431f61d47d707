import { expect } from "vitest";
import { startPushAgent, test } from "../../test/fixtures.ts";
import { send } from "../../test/messaging.ts";

const eventsAbout = (watcher, agent) =>
  watcher.frames.filter((frame) => frame.workspace_id === agent.id).map((frame) => frame.event);

/** Frames keep the order of commits, so one about a later change shows that no earlier one is still to come. */
async function caughtUp(org, watcher, visible) {
  const name = crypto.randomUUID();
  await org.post("/registry/update-card", { workspace_id: visible.id, agent_card: { name } });
  await watcher.next("AGENT_CARD_UPDATED", ({ payload }) => payload.agent_card.name === name);
}

test("each credential sees its own share of an agent's events", async ({ app, org }) => {
  const [root, otherRoot] = [await org.newAgent(), await org.newAgent()];
  const agent = await org.newAgent({ parent_id: root.id });
  const [sibling, cousin] = [
    await org.newAgent({ parent_id: root.id }),
    await org.newAgent({ parent_id: otherRoot.id }),
  ];
  const otherOrg = await app.newOrg();
  const witness = await org.socket();
  await caughtUp(org, witness, root);
  const [admin, viewer, own, peer, parent, far, foreign] = await Promise.all(
    [org, await org.newToken({ scope: "viewer" }), agent, sibling, root, cousin, otherOrg].map((who) => who.socket()),
  );

  const { url } = await startPushAgent();
  await agent.register({ url });
  await agent.heartbeat({ current_task: "private plans" });
  await send(org, agent, "private words");
  await agent.post(`${agent.path}/notify`, { message: "private answer" });
  await org.patch(agent.path, { name: "Renamed" });
  for (const watcher of [admin, viewer, own, peer, parent]) await caughtUp(org, watcher, root);
  await caughtUp(org, far, cousin);
  await caughtUp(otherOrg, foreign, await otherOrg.newAgent());

  const everything = [
    ...["WORKSPACE_ONLINE", "WORKSPACE_HEARTBEAT", "TASK_UPDATED"],
    ...["TASK_STATE", "ACTIVITY_LOGGED", "A2A_RESPONSE", "TASK_STATE"],
    ...["ACTIVITY_LOGGED", "AGENT_MESSAGE", "WORKSPACE_UPDATED"],
  ];
  for (const watcher of [admin, viewer, own]) expect(eventsAbout(watcher, agent)).toEqual(everything);
  for (const watcher of [peer, parent]) {
    expect(eventsAbout(watcher, agent)).toEqual(["WORKSPACE_ONLINE", "WORKSPACE_HEARTBEAT", "WORKSPACE_UPDATED"]);
    expect(JSON.stringify(watcher.frames)).not.toContain("private");
    expect(JSON.stringify(watcher.frames)).not.toContain(`"${url}`);
  }
  for (const watcher of [far, foreign]) expect(JSON.stringify(watcher.frames)).not.toContain(agent.id);

  const agent_card = { name: "Agent" };
  expect((await admin.next("WORKSPACE_ONLINE")).payload).toEqual({ url, agent_card });
  for (const watcher of [viewer, own, peer]) {
    expect((await watcher.next("WORKSPACE_ONLINE")).payload).toEqual({ agent_card });
  }
  const peers = (await sibling.get(`/registry/${sibling.id}/peers`)).body;
  expect((await peer.next("WORKSPACE_UPDATED")).payload).toEqual(peers.find(({ id }) => id === agent.id));
});

test("a viewer's list of events has no agent's address", async ({ org }) => {
  const agent = await org.newAgent();
  await agent.register({ url: (await startPushAgent()).url });
  const viewer = await org.newToken({ scope: "viewer" });
  expect((await viewer.get("/events")).body[0].payload).toEqual({ agent_card: { name: "Agent" } });
});

test("a move changes what an open socket sees", async ({ org }) => {
  const [agent, peer, team] = [await org.newAgent(), await org.newAgent(), await org.newAgent()];
  const watcher = await agent.socket();
  await caughtUp(org, watcher, peer);
  await org.patch(agent.path, { parent_id: team.id });
  await org.post(`${peer.path}/pause`);
  await caughtUp(org, watcher, team);
  expect(eventsAbout(watcher, peer)).not.toContain("WORKSPACE_PAUSED");
});

test("only admins learn of a workspace that is open for enrolment", async ({ org }) => {
  const [agent, viewer] = [await org.newAgent(), await org.newToken({ scope: "viewer" })];
  const [admin, ...others] = await Promise.all([org, viewer, agent].map((who) => who.socket("/ws?follow=workspaces")));
  const { id } = (await org.post("/workspaces", { name: "Open", external: true, open_enrollment: true })).body;
  await admin.next("WORKSPACE_AWAITING_AGENT", id);
  for (const watcher of others) {
    await caughtUp(org, watcher, agent);
    expect(JSON.stringify(watcher.frames)).not.toContain(id);
  }
  expect((await viewer.get("/events")).text).not.toContain(id);
});
