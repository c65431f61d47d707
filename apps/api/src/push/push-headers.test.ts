import { createHash, randomBytes } from "node:crypto";
import { createLocalJWKSet, jwtVerify } from "jose";
import { expect } from "vitest";
import { answering, doorOf, newCardedAgent, nextMessage, says, take } from "../../test/door.ts";
import { answerWith, test } from "../../test/fixtures.ts";
import { newPushAgent, send } from "../../test/messaging.ts";
import { storedRows } from "../../test/stored.ts";

const SECRET = "Bearer agents-own-secret";
const traceparent = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";

const keysOf = async (app) => createLocalJWKSet((await app.anonymous.get("/.well-known/jwks.json")).body);
const signatureOn = (request) => request.headers["x-flotilla-signature"];

test("agent_auth goes to the agent with every call, and shows nowhere else", async ({ app, org }) => {
  const watcher = await org.socket();
  const respond = (request) =>
    answering(request, says.task(request.body.params.message ? "working" : "input-required"));
  const agent = await newPushAgent(org, respond, { agent_auth: { value: SECRET } });
  const door = doorOf(org, agent);
  const task = await door.send("hello");
  await door.result("cancel", { id: task.id });
  await expect
    .poll(() => agent.server.requests.map(({ body, headers }) => [body.method, headers.authorization]))
    .toEqual(["message/send", "tasks/get", "tasks/cancel"].map((method) => [method, SECRET]));

  await org.patch(agent.path, { agent_auth: { header: "X-Api-Key", value: SECRET } });
  const refused = await org.patch(agent.path, { agent_auth: { header: "Host", value: SECRET } });
  expect(refused.status).toBe(400);
  const paths = [
    agent.path,
    "/workspaces",
    "/org/audit",
    `/events/${agent.id}`,
    `${agent.path}/activity`,
    `/tasks/${task.id}`,
  ];
  const answers = await Promise.all(paths.map((path) => org.get(path)));
  expect(answers.map(({ status }) => status)).toEqual(paths.map(() => 200));
  const everything = [
    refused.text,
    answers.map(({ text }) => text),
    watcher.frames,
    app.logLines,
    await storedRows(app, org.id),
  ];
  expect(JSON.stringify(everything)).not.toContain("agents-own-secret");
  watcher.close();
});

test("only an admin changes agent_auth, and the caller's own credentials never travel on", async ({ org }) => {
  const agent = await newPushAgent(org, undefined, { agent_auth: { header: "X-Api-Key", value: SECRET } });
  expect((await agent.patch(agent.path, { agent_auth: null })).status).toBe(403);
  const caller = org.with({ Cookie: "session=crumb", "X-Api-Key": "callers", "X-Flotilla-Signature": "forged" });
  await doorOf(caller, agent).send("hello");
  await org.patch(agent.path, { agent_auth: null });
  await send(caller, agent, "hello");

  expect(agent.server.requests.map(({ headers }) => headers["x-api-key"])).toEqual([SECRET, undefined]);
  expect(JSON.stringify(agent.server.requests)).not.toMatch(new RegExp(`authorization|crumb|forged|${org.token}`, "i"));
});

test("a push verifies against the published keys", async ({ app, org }) => {
  const [agent, peer] = [await newPushAgent(org), await org.newAgent()];
  const door = doorOf(peer, agent);
  const { headers } = await door.call("send", door.saying("héllo"));
  const [push] = agent.server.requests;
  const keys = await keysOf(app);
  const { payload } = await jwtVerify(signatureOn(push), keys, { audience: agent.id, issuer: app.url });
  expect(payload).toMatchObject({
    sub: `workspace:${peer.id}`,
    org_id: org.id,
    task_id: headers.get("x-flotilla-task-id"),
    body_sha256: createHash("sha256").update(push.text).digest("hex"),
  });
  expect(payload.exp - payload.iat).toBeLessThanOrEqual(121);
  await expect(jwtVerify(signatureOn(push), keys, { audience: peer.id })).rejects.toThrow(/aud/);
  for (const key of keys.jwks().keys) expect(Object.keys(key).sort()).toEqual(["alg", "crv", "kid", "kty", "use", "x"]);
});

test("after a rotation both keys are published, and agent_auth needs the old one until it is set again", async ({
  app,
  org,
  start,
}) => {
  const agent = await newPushAgent(org, undefined, { agent_auth: { value: SECRET } });
  const fresh = randomBytes(32);
  const rotated = await start({ ...app.sameInstallation, encryptionKeys: [fresh, ...app.config.encryptionKeys] });
  for (const { url } of [app, rotated]) await doorOf(org.at(url), agent).send("hello");
  const [before, after] = agent.server.requests;
  for (const push of [before, after]) await jwtVerify(signatureOn(push), await keysOf(rotated));
  await expect(jwtVerify(signatureOn(after), await keysOf(app))).rejects.toThrow(/no applicable key/);
  expect(after.headers.authorization).toBe(SECRET);

  const door = doorOf(org.at((await start({ ...app.sameInstallation, encryptionKeys: [fresh] })).url), agent);
  expect((await door.error("send", door.saying("hello"))).data[0].reason).toBe("SECRET_UNREADABLE");
  expect(agent.server.requests).toHaveLength(2);
});

test("a valid traceparent reaches a push agent and an inbox, and any other is dropped", async ({ org }) => {
  const [pushed, polling] = [await newPushAgent(org), await org.newAgent()];
  await doorOf(org.with({ traceparent, tracestate: "a=1" }), pushed).send("hello");
  await doorOf(org.with({ traceparent: "nonsense", tracestate: "a=1" }), pushed).send("hello");
  expect(pushed.server.requests.map(({ headers }) => [headers.traceparent, headers.tracestate])).toEqual([
    [traceparent, "a=1"],
    [undefined, undefined],
  ]);
  await doorOf(org.with({ traceparent }), polling).start("hello");
  expect((await nextMessage(polling)).traceparent).toBe(traceparent);
});

test.for([
  ["0.3", "x-a2a-extensions", "1.0", "a2a-extensions"],
  ["1.0", "a2a-extensions", "0.3", "x-a2a-extensions"],
])("extension headers are renamed both ways for a %s caller", async ([version, name, spoken, agentsName], { org }) => {
  const agent = await newCardedAgent(org, spoken, (_, response) => {
    response.setHeader(agentsName, ["urn:a", "urn:b"]);
    return answerWith("hi");
  });
  const door = doorOf(org.with({ [name]: "urn:a, urn:b, urn:c" }), agent, version);
  const stream = await door.stream("hello");
  await take(stream);
  for (const { headers } of [stream, await door.call("send", door.saying("hello"))])
    expect([headers.get(name), headers.get(agentsName)]).toEqual(["urn:a, urn:b", null]);
  for (const { headers } of agent.server.requests)
    expect([headers[agentsName], headers[name]]).toEqual(["urn:a, urn:b, urn:c", undefined]);
});
