import { AgentCard } from "@a2a-js/sdk";
import { parseLegacyAgentCard } from "@a2a-js/sdk/compat/v0_3/client";
import { expect } from "vitest";
import { VERSIONS } from "../../test/door.ts";
import { test } from "../../test/fixtures.ts";
import { noNetwork } from "../../test/no-network.ts";

const cardOf = (reader, { id }, version = "1.0", headers = {}) =>
  reader
    .with({ ...(version === "1.0" && { "A2A-Version": version }), ...headers })
    .get(`/a2a/${id}/.well-known/agent-card.json`);

test("a workspace with only a name has a valid card in both versions", async ({ app, org }) => {
  const { id } = (await org.post("/workspaces", { name: "Scout" })).body;
  const url = `${app.url}/a2a/${id}/`;
  const current = (await cardOf(org, { id })).body;
  expect(current).toEqual({
    name: "Scout",
    description: "The agent Scout",
    version: "1.0.0",
    supportedInterfaces: ["1.0", "0.3"].map((protocolVersion) => ({
      url,
      protocolBinding: "JSONRPC",
      protocolVersion,
    })),
    capabilities: { streaming: true, pushNotifications: true },
    defaultInputModes: ["text/plain"],
    defaultOutputModes: ["text/plain"],
    skills: [{ id: "general", name: "Scout", description: "The agent Scout", tags: ["general"] }],
    securitySchemes: { bearer: { httpAuthSecurityScheme: { scheme: "bearer" } } },
    securityRequirements: [{ schemes: { bearer: { list: [] } } }],
  });
  // The SDK drops what it does not know, and writes no empty list.
  const understood = { ...current, securityRequirements: [{ schemes: { bearer: {} } }] };
  expect(AgentCard.toJSON(AgentCard.fromJSON(current))).toEqual(understood);

  const { supportedInterfaces, ...old } = (await cardOf(org, { id }, "0.3")).body;
  expect(supportedInterfaces).toEqual(current.supportedInterfaces);
  expect(AgentCard.toJSON(parseLegacyAgentCard(old))).toEqual({
    ...understood,
    supportedInterfaces: [{ url, protocolBinding: "JSONRPC", protocolVersion: "0.3.0" }],
  });
});

test("a card keeps the agent's words, and none of its addresses, security or signatures", async ({ start }) => {
  const app = await start({ publicUrl: "https://fleet.example/base", network: noNetwork });
  const org = await app.newOrg();
  const url = "http://worker.example:9000/rpc";
  const [agent, peer] = [await org.newAgent({ url }), await org.newAgent()];
  const agent_card = {
    name: "Rich",
    description: "Does much",
    version: "3.0.0",
    url,
    preferredTransport: "GRPC",
    additionalInterfaces: [{ url: "http://10.0.0.5:50051", transport: "GRPC" }],
    supportedInterfaces: [{ url, protocolBinding: "JSONRPC", protocolVersion: "1.0", tenant: "its-tenant" }],
    signatures: [{ protected: "e30", signature: "c2ln" }],
    supportsAuthenticatedExtendedCard: true,
    capabilities: { streaming: false, extendedAgentCard: true, extensions: [{ uri: "https://ext.example/v1" }] },
    securitySchemes: { key: { type: "apiKey", in: "header", name: "X-Own-Key" } },
    skills: [{ id: "sum", name: "Sum", description: "Adds", tags: ["math"], security: [{ key: [] }] }, "plan", 7],
    iconUrl: "http://192.168.1.4/icon.png",
    provider: { organization: "Acme", url: "http://wiki.internal/" },
    documentationUrl: "https://docs.example/rich",
  };
  expect((await agent.register({ url, agent_card })).status).toBe(200);
  const ours = `https://fleet.example/base/a2a/${agent.id}/`;

  for (const version of VERSIONS) {
    const { body, text } = await cardOf(peer, agent, version, { "X-Forwarded-Host": "other.example" });
    const links = new Set(text.match(/https?:[^"]+/g));
    expect(links).toEqual(new Set([ours, "https://ext.example/v1", "https://docs.example/rich"]));
    expect(text).not.toMatch(/signature|GRPC|X-Own-Key|its-tenant|extended|"key"/i);
    expect(body).toMatchObject({
      name: "Rich",
      description: "Does much",
      version: "3.0.0",
      capabilities: { streaming: true },
    });
    expect(body.skills).toEqual([
      { id: "sum", name: "Sum", description: "Adds", tags: ["math"] },
      { id: "plan", name: "plan", description: "plan", tags: ["plan"] },
    ]);
  }

  const [seen] = (await peer.get(`/registry/${peer.id}/peers`)).body;
  expect(seen.agent_card).toMatchObject({ name: "Rich", url: ours, preferredTransport: "JSONRPC" });
  expect(JSON.stringify(seen.agent_card)).not.toMatch(/worker\.example|10\.0\.0\.5|signatures/);
  expect((await org.get(agent.path)).body.agent_card).toEqual(agent_card);
});

test("a card needs a token that may call its agent, unless it is public", async ({ app, org }) => {
  const [agent, parent] = [await org.newAgent(), await org.newAgent()];
  const readers = [app.anonymous, await org.newAgent({ parent_id: parent.id }), await app.newOrg(), parent];
  const statuses = () => Promise.all(readers.map(async (reader) => (await cardOf(reader, agent)).status));
  expect(await statuses()).toEqual([401, 403, 404, 200]);
  expect((await cardOf(app.anonymous, { id: crypto.randomUUID() })).status).toBe(401);
  expect((await agent.patch(agent.path, { public_card: true })).status).toBe(403);

  await org.patch(agent.path, { public_card: true });
  expect(await statuses()).toEqual([200, 200, 200, 200]);
  expect((await app.anonymous.post(`/a2a/${agent.id}/`, {})).status).toBe(401);
  await org.delete(agent.path);
  expect((await cardOf(app.anonymous, agent)).status).toBe(401);
});

test("a card's ETag holds until the card changes, and differs by version", async ({ org }) => {
  const agent = await org.newAgent();
  const { headers } = await cardOf(org, agent);
  expect([headers.get("cache-control"), headers.get("vary")]).toEqual([
    "private, max-age=60",
    "A2A-Version, Authorization",
  ]);
  const tag = headers.get("etag");
  const statusWith = async (known, version = "1.0") =>
    (await cardOf(org, agent, version, { "If-None-Match": known })).status;
  expect([await statusWith(tag), await statusWith(`"x", W/${tag}`), await statusWith(tag, "0.3")]).toEqual([
    304, 304, 200,
  ]);
  await agent.register({ agent_card: { name: "Renamed" } });
  expect(await statusWith(tag)).toBe(200);
});
