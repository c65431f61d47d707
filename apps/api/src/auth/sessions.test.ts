import { randomBytes } from "node:crypto";
import { socketCloseCodes } from "@flotilla/protocol";
import { expect } from "vitest";
import { Client, test } from "../../test/fixtures.ts";
import { advanceClock } from "../../test/stored.ts";

const FOREIGN = "https://elsewhere.invalid";

/** A client that holds only the cookie, as a page of this server would. */
async function signIn(app, body) {
  const answer = await app.anonymous.with({ Origin: app.url }).post("/auth/session", body);
  expect(answer.status, answer.text).toBe(200);
  const [Cookie, ...flags] = answer.headers.get("set-cookie").split("; ");
  return Object.assign(new Client(app.url, undefined, { Cookie, Origin: app.url }), { answer, Cookie, flags });
}

const newCode = async (app) => new URL(await app.server.createSignInLink()).hash.replace("#code=", "");

test("a token becomes a cookie that scripts and other sites cannot use", async ({ app, org }) => {
  const page = await signIn(app, { token: ` ${org.token}\n` });
  expect(page.flags.sort()).toEqual(["HttpOnly", "Max-Age=604800", "Path=/", "SameSite=Strict"]);
  expect(page.Cookie).not.toContain(org.token);
  const session = { role: "admin", org: { id: org.id, name: "Org" }, public_url: app.url };
  expect([page.answer.body, (await page.get("/auth/session")).body]).toEqual([session, session]);
  expect((await app.anonymous.get("/auth/session")).body).toBeNull();

  await page.post("/org/tokens", {});
  expect((await page.get("/org/tokens")).body.tokens[0].created_by).toBe("session");
  expect((await page.get("/org/audit")).body[0].via).toBe("session");
  expect((await page.delete("/auth/session")).headers.get("set-cookie")).toMatch(/^flotilla_session=; Max-Age=0/);
});

test("behind https the cookie is Secure, and the public origin is ours", async ({ app, org, start }) => {
  const publicUrl = "https://fleet.invalid";
  const page = await signIn(await start({ ...app.sameInstallation, publicUrl }), { token: org.token });
  expect(page.flags).toContain("Secure");
  expect((await page.with({ Origin: publicUrl }).post("/workspaces", { name: "A" })).status).toBe(201);
});

test("only an admin or a viewer signs in, with no more rights than the token", async ({ app, org }) => {
  const agent = await org.newAgent();
  const caller = await org.newToken({ scope: "caller", workspace_ids: [agent.id] });
  for (const { token } of [agent, caller, await org.newToken({ scope: "runner" }), { token: "wrong" }]) {
    const answer = await app.anonymous.post("/auth/session", { token });
    expect([answer.status, answer.headers.get("set-cookie")]).toEqual([401, null]);
  }
  const viewer = await signIn(app, { token: (await org.newToken({ scope: "viewer" })).token });
  expect((await viewer.get("/workspaces")).status).toBe(200);
  expect((await viewer.delete(agent.path)).status).toBe(403);
});

test("a change or a socket with the cookie needs our Origin, and a body needs the JSON type", async ({ app, org }) => {
  const page = await signIn(app, { token: org.token });
  const noOrigin = new Client(app.url, undefined, { Cookie: page.Cookie });
  const otherPort = `http://127.0.0.1:${app.server.port + 1}`;
  for (const client of [noOrigin, ...[FOREIGN, otherPort, "null"].map((Origin) => page.with({ Origin }))]) {
    expect((await client.post("/workspaces", { name: "A" })).status).toBe(403);
    await expect(client.socket()).rejects.toMatchObject({ status: 403 });
  }
  expect((await page.with({ Origin: FOREIGN }).get("/workspaces")).status).toBe(403);
  expect((await page.post("/workspaces", '{"name":"A"}')).status).toBe(415);
  expect((await noOrigin.get("/workspaces")).body).toEqual([]);
  (await page.socket()).close();

  const foreign = app.anonymous.with({ Origin: FOREIGN });
  expect((await foreign.post("/auth/session", { token: org.token })).status).toBe(403);
  expect((await foreign.delete("/auth/session")).status).toBe(403);
});

test("Origin never refuses a bearer token, and no answer allows another origin", async ({ org }) => {
  const foreign = org.with({ Origin: FOREIGN, "Access-Control-Request-Method": "POST" });
  const created = await foreign.post("/workspaces", { name: "A" });
  expect(created.status).toBe(201);
  for (const { headers } of [created, await foreign.send("OPTIONS", "/workspaces")]) {
    expect([...headers.keys()].filter((name) => name.startsWith("access-control"))).toEqual([]);
  }
});

test("a session ends with its token, sockets included", async ({ app, org }) => {
  const token = await org.newToken();
  const page = await signIn(app, { token: token.token });
  const socket = await page.socket();
  await org.delete(`/org/tokens/${token.id}`);
  expect((await page.get("/workspaces")).status).toBe(401);
  expect((await page.get("/auth/session")).body).toBeNull();
  expect(await socket.closed).toBe(socketCloseCodes.credentialEnded);
});

test("a cookie that was altered, or is sent as a token, is refused", async ({ app, org }) => {
  const page = await signIn(app, { token: org.token });
  const parts = page.Cookie.split(".");
  const altered = parts.with(3, [...parts[3]].reverse().join("")).join(".");
  for (const headers of [{ Cookie: altered }, { Authorization: `Bearer ${page.Cookie.split("=")[1]}` }]) {
    expect((await page.with(headers).get("/workspaces")).status).toBe(401);
  }
});

test("a socket ends with its session's seventh day", async ({ app, org }) => {
  const socket = await (await signIn(app, { token: org.token })).socket();
  advanceClock(7 * 24 * 3600 + 1);
  expect(await socket.closed).toBe(socketCloseCodes.credentialEnded);
});

test("a link signs one browser in as the operator, who can pick an org", async ({ app, org }) => {
  const code = await newCode(app);
  const answers = await Promise.all([1, 2, 3].map(() => app.anonymous.post("/auth/session", { code })));
  expect(answers.map((answer) => answer.status).sort()).toEqual([200, 401, 401]);

  const page = await signIn(app, { code: await newCode(app) });
  expect(page.answer.body).toMatchObject({ role: "operator", org: { name: "Default" } });
  const agent = await org.newAgent();
  expect((await page.get(`/workspaces?org_id=${org.id}`)).body).toMatchObject([{ id: agent.id }]);

  const stale = await newCode(app);
  await app.sql`update sign_in_codes set expires_at = expires_at - interval '1 day'`;
  expect((await app.anonymous.post("/auth/session", { code: stale })).status).toBe(401);
});

test("sessions outlast a key rotation, but the operator's ends with its token", async ({ app, org, start }) => {
  const [admin, operator] = [await signIn(app, { token: org.token }), await signIn(app, { token: app.operator.token })];
  const code = await newCode(app);
  const encryptionKeys = [randomBytes(32), ...app.config.encryptionKeys];
  const next = await start({ database: app.database, encryptionKeys });
  expect((await admin.at(next.url).with({ Origin: next.url }).get("/workspaces")).status).toBe(200);
  expect((await operator.at(next.url).with({ Origin: next.url }).get("/workspaces")).status).toBe(401);
  expect((await next.anonymous.post("/auth/session", { code })).status).toBe(401);
});
