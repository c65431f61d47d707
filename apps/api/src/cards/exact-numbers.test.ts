import { expect } from "vitest";
import { answerWith, message, startPushAgent, test } from "../../test/fixtures.ts";

const NUMBERS = '{"chain":9007199254740993,"price":1.10,"far":1e400}';
const cardAt = (url: string) =>
  `{"name":"Ledger","url":"${url}","capabilities":{"extensions":[{"uri":"urn:pay","params":${NUMBERS}}]}}`;

const waysIn = {
  async register(org, { url }) {
    const agent = await org.newAgent();
    await agent.post("/registry/register", `{"id":"${agent.id}","url":"${url}","agent_card":${cardAt(url)}}`);
    return agent.id;
  },
  async update(org, { url }) {
    const agent = await org.newAgent({ url });
    await agent.post("/registry/update-card", `{"workspace_id":"${agent.id}","agent_card":${cardAt(url)}}`);
    return agent.id;
  },
  import: async (org, { url }) => (await org.post("/workspaces", { card_url: url })).body.id,
};

test.for(Object.keys(waysIn))(
  "a card that came by %s keeps its digits wherever it is shown",
  async (way, { app, org }) => {
    const server = await startPushAgent((_request, response) => void response.end(cardAt(server.url)));
    const peer = await org.newAgent();
    const frames = [];
    const { socket } = await org.socket("/ws?follow=workspaces");
    socket.on("message", (frame) => frames.push(String(frame)));
    const id = await waysIn[way](org, server);
    const card = `/a2a/${id}/.well-known/agent-card.json`;

    for (const path of ["/workspaces", `/workspaces/${id}`, card, ...(way === "import" ? [] : [`/events/${id}`])])
      expect((await org.get(path)).text, path).toContain(NUMBERS);
    for (const path of [`/registry/discover/${id}`, `/registry/${peer.id}/peers`])
      expect((await peer.with({ "X-Workspace-ID": peer.id }).get(path)).text, path).toContain(NUMBERS);
    await org.patch(`/workspaces/${id}`, { public_card: true });
    expect((await app.anonymous.get(card)).text).toContain(NUMBERS);

    const withCard = () => frames.filter((frame) => frame.includes("urn:pay"));
    await expect.poll(() => withCard().length).toBeGreaterThan(0);
    for (const frame of withCard()) expect(frame).toContain(NUMBERS);
    socket.close();
  },
);

test("the digits of a number count toward a card's size", async ({ org }) => {
  const agent = await org.newAgent();
  const answer = await agent.post(
    "/registry/register",
    `{"id":"${agent.id}","agent_card":{"n":${"7".repeat(300_000)}}}`,
  );
  expect(answer).toMatchObject({ status: 400, body: { error: "agent_card must be at most 256 KiB" } });
});

test.for([
  ["1.0", "SendMessage"],
  ['{"toString":1}', "message/send"],
])("an agent whose card has the version %s is called with %s", async ([version, method], { org }) => {
  const server = await startPushAgent(() => answerWith("Done"));
  const agent = await org.newAgent();
  const card = `{"name":"Odd","protocolVersion":${version}}`;
  await agent.post("/registry/register", `{"id":"${agent.id}","url":"${server.url}","agent_card":${card}}`);
  await org.post(`${agent.path}/a2a`, message("hello"));
  expect(server.requests.map(({ body }) => body.method)).toEqual([method]);
});
