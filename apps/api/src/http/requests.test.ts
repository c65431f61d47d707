import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { limits } from "@flotilla/protocol";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";

const NAME = "Zoë 😀";
const TEXT = JSON.stringify({ name: NAME });
const utf16 = (text: string) => Buffer.from(text, "utf16le");

/** For what `fetch` will not send. `send` writes the body, or some of it. */
async function rawPost(client, headers, send) {
  const outgoing = request(`${client.base}/workspaces`, {
    method: "POST",
    headers: { ...client.allHeaders, ...headers },
    agent: false,
  });
  outgoing.on("error", () => {});
  send(outgoing);
  const [response] = await once(outgoing, "response");
  const body = await json(response);
  outgoing.destroy();
  return { status: response.statusCode, body };
}

async function expectCreated(org, created) {
  expect(created.status, JSON.stringify(created.body)).toBe(201);
  expect((await org.get(`/workspaces/${created.body.id}`)).body.name).toBe(NAME);
}

test("JSON is read whatever its Content-Type says", async ({ org }) => {
  await expectCreated(org, await org.post("/workspaces", Buffer.from(TEXT)));
  for (const type of ["application/x-www-form-urlencoded", "text/plain; charset=latin1", "multipart/form-data"]) {
    await expectCreated(org, await org.with({ "Content-Type": type }).post("/workspaces", TEXT));
  }
});

test("JSON is read as UTF-8 or UTF-16, with or without a byte-order mark", async ({ org }) => {
  for (const text of [TEXT, `\uFEFF${TEXT}`]) {
    for (const bytes of [Buffer.from(text), utf16(text), utf16(text).swap16()]) {
      await expectCreated(org, await org.post("/workspaces", bytes));
    }
  }
  const latin1 = await org.post("/workspaces", Buffer.from('{"name":"Zoë"}', "latin1"));
  expect(latin1).toMatchObject({
    status: 400,
    body: { code: "invalid_json", error: expect.stringContaining("UTF-8") },
  });
});

test("an empty body is an empty object", async ({ org }) => {
  const typed = org.with({ "Content-Type": "application/json" });
  expect((await typed.post("/org/tokens")).status).toBe(200);
  expect((await typed.get("/workspaces")).status).toBe(200);
  expect((await typed.post("/workspaces")).body.error).toBe("name is required");
});

test("a syntax error is not quoted, since it may be in a secret", async ({ org }) => {
  const { status, body, text } = await org.put("/settings/secrets", '{"key":"KEY","value":hunter2}');
  expect([status, body.code]).toEqual([400, "invalid_json"]);
  expect(text).not.toContain("hunter2");
});

test("nesting is limited to 64 levels, and brackets in a string do not count", async ({ org }) => {
  const nested = (levels: number) =>
    `{"name":"${"[".repeat(99)}","a":${"[".repeat(levels - 1)}${"]".repeat(levels - 1)}}`;
  expect((await org.post("/workspaces", nested(64))).status).toBe(201);
  expect(await org.post("/workspaces", nested(65))).toMatchObject({
    status: 400,
    body: { error: expect.stringContaining("64 levels") },
  });
});

test("a body over 1 MiB is refused before it ends, declared or chunked", async ({ org }) => {
  const largest = Buffer.alloc(limits.jsonBodyBytes, " ");
  largest.write(TEXT);
  await expectCreated(org, await org.post("/workspaces", largest));
  const tooLarge = { status: 413, body: { code: "too_large", error: expect.stringContaining("1 MiB") } };
  const declared = { "Content-Length": limits.jsonBodyBytes + 1 };
  expect(await rawPost(org, declared, (outgoing) => outgoing.flushHeaders())).toMatchObject(tooLarge);
  expect(await rawPost(org, {}, (outgoing) => outgoing.write(`${largest} `))).toMatchObject(tooLarge);
});

test("a request that offers an upgrade to h2c is served as it is", async ({ org }) => {
  const offer = { Connection: "Upgrade, HTTP2-Settings", Upgrade: "h2c", "HTTP2-Settings": "AAMAAABk" };
  await expectCreated(org, await rawPost(org, offer, (outgoing) => outgoing.end(TEXT)));
});

test("a client that hangs up in mid-body writes nothing", async ({ app, org }) => {
  const headers = { ...org.allHeaders, "Content-Length": 1000 };
  const outgoing = request(`${app.url}/workspaces`, { method: "POST", headers }).on("error", () => {});
  outgoing.write(TEXT, () => outgoing.destroy());
  await expect.poll(() => app.logLines.find((line) => line.includes(`"org_id":"${org.id}"`))).toContain('"status":400');
  expect((await org.get("/workspaces")).body).toEqual([]);
});

test("an unknown route is a JSON 404, whose request id is in the header and the log", async ({ app, org }) => {
  for (const [method, path] of [
    ["GET", "/agents"],
    ["PUT", "/workspaces"],
    ["GET", "/%E0%A4%A"],
  ]) {
    expect(await org.send(method, path)).toMatchObject({ status: 404, body: { code: "not_found" } });
  }
  const { body, headers } = await org.get(`/workspaces/${crypto.randomUUID()}`);
  expect(headers.get("x-request-id")).toBe(body.request_id);
  expect(JSON.parse(app.logLines.find((line) => line.includes(body.request_id)))).toMatchObject({
    route: "/workspaces/:id",
    status: 404,
    org_id: org.id,
  });
});

test("metrics count requests by operation, and name no org", async ({ app, org }) => {
  await org.get("/canvas/viewport");
  const { text, headers } = await app.operator.get("/metrics");
  expect(headers.get("content-type")).toMatch(/^text\/plain/);
  expect(text).toContain('flotilla_http_request_duration_seconds_count{operation="getViewport",status="200"} 1');
  expect(text).not.toContain(org.id);
});
