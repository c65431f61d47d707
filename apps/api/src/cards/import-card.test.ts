import { expect } from "vitest";
import { doorOf, textOf, VERSIONS } from "../../test/door.ts";
import { fakeNetwork } from "../../test/fake-network.ts";
import { answerWith, startPushAgent, test } from "../../test/fixtures.ts";
import { startOfficialAgent } from "../../test/official-sdk.ts";

const status = (code, headers?) => (_, response) => void response.writeHead(code, headers).end();

test.for(VERSIONS)("an official %s agent is imported by its base or by its card", async (version, { org }) => {
  const { base, url } = await startOfficialAgent(version);
  for (const card_url of [base, `${base}/.well-known/agent-card.json`]) {
    const { id } = (await org.post("/workspaces", { card_url })).body;
    expect((await org.get(`/workspaces/${id}`)).body).toMatchObject({
      name: `Official ${version}`,
      role: "Made with the SDK",
      status: "online",
      url,
      agent_card: { skills: [{ id: "echo" }] },
    });
  }
});

test("a protected card at the old path is found, and what the request says outranks it", async ({ org }) => {
  const server = await startPushAgent((request, response) => {
    if (request.headers["x-key"] !== "sesame") return status(401)(request, response);
    if (request.path === "/bot/.well-known/agent.json")
      return { name: "Old\u0000", url: "/bot/rpc", protocolVersion: "0.2.5" };
    return request.path === "/bot/rpc" ? answerWith("here") : status(404)(request, response);
  });
  const given = { card_url: `${server.url}/bot`, agent_auth: { header: "X-Key", value: "sesame" } };
  const imported = (await org.post("/workspaces", { ...given, name: "Mine" })).body;
  expect((await org.get(`/workspaces/${imported.id}`)).body).toMatchObject({
    name: "Mine",
    url: `${server.url}/bot/rpc`,
  });
  expect(textOf(await doorOf(org, imported).send("hello"))).toBe("here");

  const { id } = (await org.post("/workspaces", { ...given, url: `${server.url}/other` })).body;
  expect((await org.get(`/workspaces/${id}`)).body.url).toBe(`${server.url}/other`);
});

test("a card that cannot be used is a 400 that says why, and makes no workspace", async ({ org }) => {
  const cases = [
    [status(401), /HTTP 401; give the agent's credential in agent_auth/],
    [status(302, { Location: "/elsewhere" }), /redirect/],
    [status(404), /has no agent card/],
    [status(500), /HTTP 500/],
    [(_, response) => void response.end("<html>"), /did not give JSON/],
    [(_, response) => void response.destroy(), /broke off/],
    [() => ({ hello: "world" }), /it has no name/],
    [() => ({ name: "Big", description: "x".repeat(300_000) }), /limit of 256 KiB/],
    [() => ({ name: "Grpc", url: "/", preferredTransport: "GRPC" }), /no JSON-RPC endpoint/],
  ];
  for (const [respond, reason] of cases) {
    const refused = await org.post("/workspaces", { card_url: (await startPushAgent(respond)).url });
    expect(refused).toMatchObject({ status: 400, body: { field: "card_url", error: expect.stringMatching(reason) } });
  }
  expect((await org.get("/workspaces")).body).toEqual([]);
});

test("neither a card's address nor the endpoint in it may be private", async ({ start }) => {
  const server = await startPushAgent(() => ({ name: "Sly", url: "http://10.0.0.8/rpc" }));
  const names = { "public.example": ["203.0.113.7"], "private.example": ["10.0.0.8"] };
  const network = fakeNetwork({ names, servers: { "203.0.113.7": server } });
  const org = await (await start({ network, allowPrivateUrls: false })).newOrg();
  const reasonFor = async (card_url) => (await org.post("/workspaces", { card_url })).body.error;
  expect(await reasonFor("http://10.0.0.8/")).toMatch(/^card_url points at a private address/);
  expect(await reasonFor("http://private.example/")).toMatch(/resolves to a private address/);
  expect(await reasonFor("http://nowhere.example/")).toMatch(/does not resolve/);
  expect(await reasonFor("http://public.example/")).toMatch(/^the endpoint in the card .* private address/);
  expect(network.dials.map((dial) => dial.address)).toEqual(["203.0.113.7"]);
});

test.for(["//other.example", "//["])("the path %s is looked up on the host that was given", async (path, { start }) => {
  const server = await startPushAgent(() => ({ name: "Found", url: "/rpc" }));
  const network = fakeNetwork({ names: { "agent.example": ["203.0.113.10"] }, servers: { "203.0.113.10": server } });
  const org = await (await start({ network })).newOrg();
  expect((await org.post("/workspaces", { card_url: `http://agent.example${path}` })).status).toBe(201);
  expect(server.requests.map((request) => request.path)).toEqual([`${path}/.well-known/agent-card.json`]);
  expect(new Set(network.lookups)).toEqual(new Set(["agent.example"]));
});
