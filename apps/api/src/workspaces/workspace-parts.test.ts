import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";

const idsOf = (list) => list.map(({ id }) => id);

/** Eight of these cards fill a part. */
async function withLargeCards(org, count: number, fields = {}) {
  const agents = [];
  for (let n = 0; n < count; n++) {
    const agent = await org.newAgent(fields);
    await agent.register({ agent_card: { name: "Large", description: "x".repeat(250_000) } });
    agents.push(agent);
  }
  return agents;
}

test("a list that is sent in parts is whole and in order, and keeps to its page", async ({ org }) => {
  const ids = idsOf(await withLargeCards(org, 18));
  const whole = await org.get("/workspaces");
  expect(whole.headers.get("transfer-encoding")).toBe("chunked");
  expect(idsOf(whole.body)).toEqual(ids);
  for (const limit of [1, 8, 9, 16, 17, 99])
    expect(idsOf((await org.get(`/workspaces?after=${ids[0]}&limit=${limit}`)).body)).toEqual(ids.slice(1, limit + 1));
});

test("peers that are sent in parts keep their order, and their filter", async ({ org }) => {
  const parent = await org.newAgent({ name: "Lead" });
  const agent = await org.newAgent({ parent_id: parent.id });
  const children = await withLargeCards(org, 5, { parent_id: agent.id });
  const siblings = await withLargeCards(org, 5, { parent_id: parent.id });
  const peers = (query = "") => agent.get(`/registry/${agent.id}/peers${query}`);
  expect((await peers()).headers.get("transfer-encoding")).toBe("chunked");
  expect(idsOf((await peers()).body)).toEqual(idsOf([...siblings, ...children, parent]));
  expect(idsOf((await peers("?q=lead")).body)).toEqual([parent.id]);
  expect((await peers("?q=nobody")).body).toEqual([]);
});
