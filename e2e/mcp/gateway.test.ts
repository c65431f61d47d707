import { once } from "node:events";
import { request } from "node:http";
import { Admin } from "@flotilla/sdk";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { flotilla } from "../support/fixtures.ts";
import { textMessage } from "../support/http.ts";
import { launch } from "../support/process.ts";
import { flotillaBin, startProduct } from "../support/product.ts";
import { newFleet } from "./support/fleet.ts";

const product = await startProduct();
afterAll(product.stop);

async function startGateway(env) {
  const running = launch(process.execPath, [flotillaBin, "local-gateway"], { env });
  onTestFinished(() => void running.child.kill("SIGKILL"));
  const [, url] = await running.waitFor(/^(http:\S+)\n/m);
  const { port, pathname: prefix } = new URL(url);
  /** Not `fetch`, which would tidy the path and set its own Host. */
  async function status(path, headers = {}) {
    const [response] = await once(request({ host: "127.0.0.1", port, path, headers }).end(), "response");
    return response.resume().statusCode;
  }
  return { ...running, url, port, prefix, status };
}

test("it adds the token only for a local client that knows its URL, and passes streams through", async () => {
  const { token, settings, member } = await newFleet(product);
  const agent = await member("Scout");
  const { url, port, prefix, status, output } = await startGateway({ ...settings, FLOTILLA_TOKEN: token });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}$/);
  expect(await (await fetch(`${url}/workspaces`)).json()).toMatchObject([{ name: "Scout" }]);
  expect(output()).not.toContain(token);

  const list = `${prefix}/workspaces`;
  expect(await status(list, { Host: `localhost:${port}` })).toBe(200);
  expect(await status(list, { Authorization: "Bearer its-own" })).toBe(401);
  for (const path of [
    "/workspaces",
    `/${"0".repeat(48)}/workspaces`,
    `${prefix}x/workspaces`,
    `${prefix}/../workspaces`,
  ])
    expect(await status(path), path).toBe(404);
  const foreign = [
    { Host: "localhost.example.invalid" },
    { Origin: "https://example.invalid" },
    { Origin: "null" },
    { "X-Flotilla-Signature": "a.b.c" },
  ];
  for (const headers of foreign) {
    expect(await status(list, headers)).toBe(403);
    expect(await status(`${prefix}/ws`, { ...headers, Connection: "Upgrade", Upgrade: "websocket" })).toBe(403);
  }

  const socket = new WebSocket(`${url.replace("http", "ws")}/ws`);
  onTestFinished(() => socket.terminate());
  const events = [];
  socket.on("message", (frame) => events.push(JSON.parse(frame).event));
  await once(socket, "open");
  await agent.register();
  await expect.poll(() => events).toContain("WORKSPACE_ONLINE");

  const call = textMessage("Go");
  Object.assign(call.params.message, { kind: "message", messageId: "m1" });
  const stream = await fetch(`${url}/a2a/${agent.id}/`, {
    method: "POST",
    body: JSON.stringify({ ...call, method: "message/stream" }),
  });
  const streamed = [];
  const ended = stream.body
    .pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void streamed.push(text) }));
  const message = await agent.take();
  await agent.inbox.progress(message, { text: "Halfway" });
  await expect.poll(() => streamed.join("")).toContain("Halfway");
  await agent.inbox.reply(message, { text: "Arrived" });
  await ended;
  expect(streamed.join("")).toContain("Arrived");

  const taken = await flotilla(["local-gateway", "--port", port], { ...settings, FLOTILLA_TOKEN: token });
  expect(taken).toMatchObject({ code: 1, stderr: expect.stringContaining("choose another --port") });
});

test("it never lends the operator's token, and revokes the one that it made instead", async () => {
  const { settings } = await newFleet(product);
  const operator = new Admin({ url: product.url, token: product.adminToken });
  const { prefix, status, child, exited } = await startGateway({ ...settings, ADMIN_TOKEN: product.adminToken });
  expect(await status(`${prefix}/workspaces`)).toBe(200);
  expect(await status(`${prefix}/orgs`)).toBe(403);
  const names = async () => (await operator.orgTokens()).map(({ name }) => name);
  expect(await names()).toContain("local-gateway");
  child.kill("SIGTERM");
  expect((await exited).code).toBe(0);
  expect(await names()).not.toContain("local-gateway");
});
