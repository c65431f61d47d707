import { afterAll, expect, test } from "vitest";
import { startApp } from "../../test/app.ts";
import { noNetwork } from "../../test/no-network.ts";
import { allRoutes, rightfulClient, sampleRequest, seedOrg, sendRequest } from "../../test/route-samples.ts";
import { storedRows } from "../../test/stored.ts";

// As JSON text, since some of these have no JavaScript value.
const BAD_VALUES = [
  "null",
  "true",
  '""',
  "[[]]",
  '{"\\u0000\\ud83d":"\\u0000","__proto__":1}',
  '"a\\u0000b\\ud83d"',
  "-1.5",
  "5e-324",
  "2147483648",
  "99999999999999999999999",
  "1e400",
  JSON.stringify("é".repeat(5000)),
];
const BAD_BODIES = ["{", "null", "[]", '"text"', "7", "\0", "[".repeat(100_000)];
const BAD_URL_PARTS = ["%00", "%", "%E0%A4%A", "%ED%A0%BD", "-1", "9".repeat(30), "'%22%5C%7B,", "x".repeat(3000)];
const BAD_HEADER_VALUES = ["-1", "9".repeat(400), "ÿ'\"\\", crypto.randomUUID()];
const HEADERS = ["Authorization", "Cookie", "Origin", "X-Molecule-Org-Id", "X-Workspace-ID", "X-Source-Workspace-Id"];
const [PARSE_ERROR, INVALID_REQUEST] = [-32700, -32600];
// With no such method, invalid params, an unsupported version, and the platform's own refusal.
const RPC_REFUSALS = [INVALID_REQUEST, -32601, -32602, -32009, -32000];

const app = await startApp({ network: noNetwork });
const shared = await seedOrg(app);
// While it is pending, a read with a huge `wait_secs` waits.
await shared.org.post(`${shared.agent.path}/approvals/${shared.ids.approval}/decide`, { decision: "denied" });
afterAll(() => app.close());

/** The path to every value in a body, at any depth. */
const pathsIn = (value) =>
  Object.entries(typeof value === "object" && value ? value : {}).flatMap(([key, inner]) => [
    [key],
    ...pathsIn(inner).map((path) => [key, ...path]),
  ]);

function withValueAt(body, path, json: string) {
  const copy = structuredClone(body);
  path.slice(0, -1).reduce((inner, key) => inner[key], copy)[path.at(-1)] = "<here>";
  return JSON.stringify(copy).replace('"<here>"', () => json);
}

const fieldsOf = (schema): string[] => Object.keys(schema?.shape ?? {});

/** Every way to spoil one part of a valid request. `names` is what a refusal for it must mention. */
function* spoiled(route, valid) {
  for (const name of Object.keys(valid.params)) {
    for (const bad of BAD_URL_PARTS)
      yield { ...valid, params: { ...valid.params, [name]: bad }, names: /\b(?:ID|path)\b/ };
  }
  for (const name of fieldsOf(route.query)) {
    const others = new URLSearchParams(Object.entries(valid.query).filter(([other]) => other !== name));
    const names = new RegExp(`\\b${name}\\b`);
    for (const bad of BAD_URL_PARTS) yield { ...valid, query: `${name}=${bad}&${others}`, names };
  }
  for (const name of Object.keys(route.headers ?? {})) {
    const names = new RegExp(name);
    for (const bad of BAD_HEADER_VALUES) yield { ...valid, headers: { ...valid.headers, [name]: bad }, names };
  }
  if (valid.body === undefined) return;
  for (const body of BAD_BODIES) yield { ...valid, body, names: /JSON|body|multipart/, mustRefuse: true };
  if (route.upload) return;
  const unsampled = fieldsOf(route.body).filter((name) => !(name in valid.body));
  for (const path of [...pathsIn(valid.body), ...unsampled.map((name) => [name])]) {
    // One item of a list may be named in the singular.
    const names = new RegExp(`\\b${path[0].replace(/s$/, "s?")}\\b`, "i");
    for (const bad of BAD_VALUES) yield { ...valid, body: withValueAt(valid.body, path, bad), names };
  }
}

test.for(allRoutes)("$name never fails on bad input, and names what it refuses", async (route) => {
  const world = route.method === "GET" ? shared : await seedOrg(app);
  const client = rightfulClient(route, app, world);
  const requests = [...spoiled(route, sampleRequest(route, world.ids, client))];
  const check = async ({ names, mustRefuse, ...request }) => {
    const { status, body, text } = await sendRequest(client, route, request);
    const label = `${JSON.stringify(request).replace(/(.)\1{20,}/g, "$1…")} gave ${status} ${text.slice(0, 200)}`;
    expect.soft(status, label).toBeLessThan(500);
    // The standard door refuses in JSON-RPC, with HTTP 200 for the errors that the protocol names.
    if (body?.jsonrpc && body.error) {
      expect.soft(mustRefuse ? [PARSE_ERROR, INVALID_REQUEST] : RPC_REFUSALS, label).toContain(body.error.code);
      if (status === 200) expect.soft(body.error.message, label).toMatch(names);
      return;
    }
    if (mustRefuse) expect.soft([400, 415], label).toContain(status);
    if (status < 400 || route.status === 101) return;
    expect.soft(body, label).toMatchObject({ error: expect.any(String), request_id: expect.any(String) });
    if (status === 400) expect.soft(`${body.error} ${body.field ?? ""}`, label).toMatch(names);
  };
  while (requests.length > 0) await Promise.all(requests.splice(0, 8).map(check));

  if (route.method === "GET" || route.method === "DELETE") return;
  for (const path of ["/workspaces", "/events", "/org/audit", "/org/tokens", `${world.agent.path}/activity`]) {
    expect((await world.org.get(path)).status, `reading ${path} back`).toBe(200);
  }
});

test.for(HEADERS)("a malformed %s header is never a failure", async (name) => {
  const { org, agent } = shared;
  for (const value of [...BAD_HEADER_VALUES, "Bearer", "flotilla_session=%E0.a.b.c.d"]) {
    for (const client of [app.anonymous, app.operator, org, agent]) {
      const sender = client.with({ [name]: value });
      expect((await sender.get(agent.path)).status).toBeLessThan(500);
      expect((await sender.get("/auth/session")).status).toBe(200);
      expect((await sender.post("/registry/register", { id: agent.id, agent_card: {} })).status).toBeLessThan(500);
    }
  }
});

test("a create that is refused late leaves nothing half written", async () => {
  const org = await app.newOrg();
  const before = await storedRows(app, org.id);
  const secrets = Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [`KEY_${index}`, "value"]));
  const answer = await org.post("/workspaces", { name: "Too many", external: true, secrets });
  expect(answer).toMatchObject({ status: 400, body: { error: expect.stringContaining("1000 secrets") } });
  expect(await storedRows(app, org.id)).toEqual(before);
});
