import { expect } from "vitest";
import { message, startPushAgent, test } from "../test/fixtures.ts";

test("an agent is created, registers, reads its secrets and exchanges messages", async ({ org }) => {
  const viewer = await org.socket("/ws?follow=workspaces");
  const lead = await org.newAgent({ name: "Lead", secrets: { KEY: "value" } });
  const helper = await org.newAgent({ name: "Helper", parent_id: lead.id, url: (await startPushAgent()).url });

  expect((await lead.register()).body).toMatchObject({ status: "registered", delivery_mode: "poll" });
  expect((await lead.heartbeat({ current_task: "planning" })).body).toEqual({ status: "ok" });
  expect((await lead.get(`${lead.path}/secrets/values`)).body).toEqual({ KEY: "value" });
  expect((await viewer.next("TASK_UPDATED", lead.id)).payload.current_task).toBe("planning");

  expect((await org.post(`${lead.path}/a2a`, message("status?"))).body.status).toBe("queued");
  expect((await org.get(lead.path)).body.queue_depth).toBe(1);
  expect((await lead.inbox()).body.map((row) => row.data.text)).toEqual(["status?"]);
  expect((await org.get(lead.path)).body.queue_depth).toBe(0);

  const answer = await lead.post(`${helper.path}/a2a`, message("ready?"));
  expect(answer.body.result.parts[0].text).toBe("echo: ready?");
  expect((await org.get(`${helper.path}/activity?peer_id=${lead.id}`)).body).toMatchObject([
    { status: "ok", source_id: lead.id },
  ]);

  await lead.post(`${lead.path}/notify`, { message: "all ready" });
  expect((await viewer.next("AGENT_MESSAGE", lead.id)).payload.message).toBe("all ready");
  await viewer.next("TASK_STATE", (frame) => frame.workspace_id === lead.id && frame.payload.state === "completed");

  expect((await org.delete(`${lead.path}?confirm=true&purge=true`)).body).toEqual({
    status: "purged",
    cascade_deleted: 1,
  });
  await viewer.next("WORKSPACE_REMOVED", helper.id);
  expect((await helper.get(`${helper.path}/state`)).body.deleted).toBe(true);
});

test("a start that cannot log in names the setting at fault", async ({ app, start }) => {
  const wrong = Object.assign(new URL(app.database.url), { password: "wrong" }).href;
  await expect(start({ ...app.sameInstallation, databaseListenUrl: wrong })).rejects.toThrow(
    /\(DATABASE_LISTEN_URL\): password authentication failed/,
  );
  await expect(start({ ...app.sameInstallation, databaseUrl: wrong })).rejects.toThrow(
    /\(DATABASE_URL\): password authentication failed/,
  );
});
