import { expect } from "vitest";
import { callerOf, createAgent, textMessage } from "../../support/http.ts";
import type { Product } from "../../support/product.ts";

/** What COPY and JSON must escape, and the line that ends a COPY. */
const AWKWARD = 'tab\t "quote" back\\slash\r\n\\.\n\\N naïve 日本語 🛶';
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

type Server = Pick<Product, "url" | "adminToken">;

/** What the people and agents of one org hold on to. */
export interface Fleet {
  adminToken: string;
  revokedToken: string;
  agent: { id: string; token: string };
  /** The last row of its log that the agent has seen. */
  cursor: string;
  taskId: string;
  uploadPath: string;
}

export async function ok(answer: ReturnType<ReturnType<typeof callerOf>>) {
  const { status, body } = await answer;
  expect(status, JSON.stringify(body)).toBeLessThan(300);
  return body;
}

/** Makes an org that has some of everything, with two messages waiting. The second has a webhook. */
export async function seedFleet(server: Server, name: string, webhookUrl: string): Promise<Fleet> {
  const adminToken = (await ok(callerOf(server)("POST", "/orgs", { name }))).admin_token;
  const admin = callerOf(server, adminToken);
  const revoked = await ok(admin("POST", "/org/tokens", {}));
  await ok(admin("DELETE", `/org/tokens/${revoked.id}`));
  await ok(admin("PUT", "/settings/secrets", { key: "SHARED", value: `all of ${name}` }));

  const lead = await createAgent(admin, "Lead", { agent_auth: { value: "Bearer for-the-lead" } });
  const agent = await createAgent(admin, "Scout", { parent_id: lead.id, secrets: { OWN: AWKWARD } });
  const [own, path] = [callerOf(server, agent.token), `/workspaces/${agent.id}`];
  await ok(own("POST", "/registry/register", { id: agent.id, agent_card: { name: "Scout" } }));
  await ok(own("POST", `${path}/memories`, { content: `The lighthouse of ${name}`, scope: "LOCAL" }));
  await ok(own("POST", `${path}/memory`, { key: "progress", value: AWKWARD }));
  await ok(admin("PUT", `${path}/files/notes.md`, { content: AWKWARD }));

  const body = new FormData();
  body.append("files", new Blob([EVERY_BYTE]), "bytes.bin");
  const headers = { Authorization: `Bearer ${adminToken}` };
  const uploaded = await (await fetch(`${server.url}${path}/chat/uploads`, { method: "POST", headers, body })).json();

  await ok(admin("POST", `${path}/a2a`, textMessage("first")));
  const [{ id: cursor }] = await ok(admin("GET", `${path}/activity?type=a2a_receive`));
  const { result } = await ok(
    admin("POST", `/a2a/${agent.id}/`, {
      ...textMessage(""),
      params: {
        message: { kind: "message", messageId: "m", role: "user", parts: [{ kind: "text", text: "second" }] },
        configuration: {
          blocking: false,
          pushNotificationConfig: { id: "hook", url: webhookUrl, token: "hook-token" },
        },
      },
    }),
  );
  const uploadPath = uploaded.files[0].uri.replace("workspace:", "");
  return { adminToken, revokedToken: revoked.auth_token, agent, cursor, taskId: result.id, uploadPath };
}

export const secretsOf = (server: Server, { agent }: Fleet) =>
  ok(callerOf(server, agent.token)("GET", `/workspaces/${agent.id}/secrets/values`));

function onWebhook(server: Server, fleet: Fleet, action: "get" | "delete") {
  const params = { id: fleet.taskId, pushNotificationConfigId: "hook" };
  const call = { jsonrpc: "2.0", id: 1, method: `tasks/pushNotificationConfig/${action}`, params };
  return ok(callerOf(server, fleet.adminToken)("POST", `/a2a/${fleet.agent.id}/`, call));
}

/** The org's secrets and its task's webhook can be decrypted. */
export async function expectSecrets(server: Server, name: string, fleet: Fleet): Promise<void> {
  expect(await secretsOf(server, fleet)).toEqual({ OWN: AWKWARD, SHARED: `all of ${name}` });
  expect(await onWebhook(server, fleet, "get")).toMatchObject({
    result: { pushNotificationConfig: { token: "hook-token" } },
  });
}

/** All that `seedFleet` made works, and the org can go on from where it was. */
export async function expectFleet(server: Server, name: string, fleet: Fleet): Promise<void> {
  const [admin, own] = [callerOf(server, fleet.adminToken), callerOf(server, fleet.agent.token)];
  const path = `/workspaces/${fleet.agent.id}`;
  await expectSecrets(server, name, fleet);
  // An old backup's webhook names no server of this test, so it must go before its task moves on.
  expect(await onWebhook(server, fleet, "delete")).toHaveProperty("result");
  expect((await callerOf(server, fleet.revokedToken)("GET", "/workspaces")).status).toBe(401);
  expect(await ok(own("GET", `${path}/memories?q=lighthouse`))).toMatchObject([
    { content: `The lighthouse of ${name}` },
  ]);
  expect((await ok(own("GET", `${path}/memory/progress`))).value).toBe(AWKWARD);
  expect((await ok(admin("GET", `${path}/files/notes.md`))).content).toBe(AWKWARD);
  const download = await fetch(`${server.url}${path}/chat/download?path=${encodeURIComponent(fleet.uploadPath)}`, {
    headers: { Authorization: `Bearer ${fleet.adminToken}` },
  });
  expect(Buffer.from(await download.arrayBuffer())).toEqual(EVERY_BYTE);

  // New rows come after the old ones only if the sequences came along.
  await createAgent(admin, "Newcomer");
  expect(await ok(admin("GET", "/workspaces"))).toMatchObject([
    { name: "Lead" },
    { name: "Scout" },
    { name: "Newcomer" },
  ]);
  await ok(admin("POST", `${path}/a2a`, textMessage("third")));
  const unseen = await ok(admin("GET", `${path}/activity?type=a2a_receive&since_id=${fleet.cursor}`));
  expect(unseen).toMatchObject([{ data: { text: "second" } }, { data: { text: "third" } }]);
  const { messages } = await ok(own("POST", `${path}/inbox/receive`, { wait_secs: 0, limit: 10 }));
  expect(messages).toMatchObject([{ text: "first" }, { text: "second" }, { text: "third" }]);
  await ok(own("POST", `${path}/inbox/${fleet.taskId}/reply`, { text: "done" }));
}
