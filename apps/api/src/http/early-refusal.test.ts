import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { formatBytes, limits } from "@flotilla/protocol";
import { expect, onTestFinished } from "vitest";
import { test } from "../../test/fixtures.ts";
import { routeTable } from "../route-table.ts";

const withBodies = routeTable
  .flatMap(({ routes }) => routes)
  .filter((each) => each.body || each.readBody || each.upload);

function limitOf({ id, path, upload }): number {
  if (id === "publishPlugin") return limits.pluginBytes;
  if (upload) return limits.uploadRequestBytes;
  if (["callAgent", "reportProgress", "replyToTask"].includes(id)) return limits.messageBodyBytes;
  if (["applyFleet", "importOrg", "importBundle"].includes(id)) return limits.fleetBodyBytes;
  return path.endsWith("/config") ? limits.configBytes : limits.jsonBodyBytes;
}

/** Begins a request, never ends it, and gives the answer. */
async function unfinished(client, method: string, path: string, headers: object, body?: Buffer) {
  const outgoing = request(client.base + path, { method, headers: { ...client.allHeaders, ...headers }, agent: false });
  onTestFinished(() => void outgoing.destroy());
  outgoing.on("error", () => {}).flushHeaders();
  if (body) outgoing.write(body);
  const [response] = await once(outgoing, "response");
  return { status: response.statusCode, text: await text(response) };
}

test("every route refuses a body over its limit before the body ends, declared or chunked", async ({ app, org }) => {
  const agent = await org.newAgent();
  const operator = app.operator.with({ "X-Molecule-Org-Id": org.id });
  expect(withBodies.length).toBeGreaterThan(30);
  for (const route of withBodies) {
    const client = route.access === "self" ? agent : operator;
    const path = route.path.replaceAll(/:\w+/g, agent.id);
    const limit = limitOf(route);
    // An upload's limit is on its files, and their framing has some room beside it.
    const bytes = limit + (route.upload ? 256 * 1024 : 0) + 1;
    const headers = { Connection: "keep-alive", "Content-Type": "multipart/form-data; boundary=edge" };
    const tooLarge = { status: 413, text: expect.stringContaining(formatBytes(limit)) };
    const declared = await unfinished(client, route.method, path, { ...headers, "Content-Length": bytes });
    expect(declared, route.id).toEqual(tooLarge);
    const chunked = { ...headers, "Transfer-Encoding": "chunked" };
    // A tarball is unpacked as it arrives, so what is none is refused at its first bytes.
    const [sent, refusal] = route.upload?.mediaType ? [100, { status: 400 }] : [bytes, tooLarge];
    expect(await unfinished(client, route.method, path, chunked, Buffer.alloc(sent, " ")), route.id).toMatchObject(
      refusal,
    );
  }
});
