import { limits } from "@flotilla/protocol";
import fc from "fast-check";
import { expect } from "vitest";
import { message, test } from "../../test/fixtures.ts";

const SIZE = 6;
const index = fc.nat(SIZE - 1);
const move = fc.record({ who: index, under: fc.option(index, { freq: 6 }) });

// The model: `parents[i]` is the index of i's parent, or null.
function lineOf(parents, start) {
  const line = [];
  for (let at = start; at !== null; at = parents[at]) {
    if (line.includes(at)) throw new Error(`a cycle: ${JSON.stringify(parents)}`);
    line.push(at);
  }
  return line;
}
const mayTalk = (parents, a, b) =>
  parents[a] === parents[b] || lineOf(parents, a).includes(b) || lineOf(parents, b).includes(a);

async function newFleet(org) {
  const agents = [];
  while (agents.length < SIZE) agents.push(await org.newAgent());
  const indexOf = (id) => (id === null ? null : agents.findIndex((agent) => agent.id === id));
  return {
    agents,
    indexOf,
    parents: async () => (await org.get("/workspaces")).body.map((each) => indexOf(each.parent_id)),
    move: ({ who, under }, admin = org) => admin.patch(agents[who].path, { parent_id: agents[under]?.id ?? null }),
  };
}

// Runs go on from the tree that the last one left, so a failure is not shrunk; the seed replays it.
const seeded = (numRuns: number) => ({ seed: 20_260_402, numRuns, endOnFailure: true });

test("a move is refused exactly when it would make a cycle, and reach follows the tree", async ({ org }) => {
  const fleet = await newFleet(org);
  const model = Array(SIZE).fill(null);
  const pairs = fc.array(fc.tuple(index, index), { minLength: 5, maxLength: 5 });
  const verdicts = new Set();

  const property = fc.asyncProperty(fc.array(move, { minLength: 1, maxLength: 4 }), pairs, async (moves, asked) => {
    for (const { who, under } of moves) {
      const cycles = lineOf(model, under).includes(who);
      expect((await fleet.move({ who, under })).status).toBe(cycles ? 400 : 200);
      if (!cycles) model[who] = under;
      verdicts.add(cycles ? "cycle" : "moved");
    }
    expect(await fleet.parents()).toEqual(model);

    const ask = async ([a, b]) => {
      const [from, to, allowed] = [fleet.agents[a], fleet.agents[b], mayTalk(model, a, b)];
      const [checked, discovered, sent] = await Promise.all([
        from.post("/registry/check-access", { caller_id: from.id, target_id: to.id }),
        from.with({ "X-Workspace-ID": from.id }).get(`/registry/discover/${to.id}`),
        from.post(`${to.path}/a2a`, message("hello")),
      ]);
      const status = allowed ? 200 : 403;
      expect([checked.body, discovered.status, sent.status]).toEqual([{ allowed }, status, status]);
      verdicts.add(allowed ? "allowed" : "denied");
    };
    await Promise.all(asked.map(ask));
  });
  await fc.assert(property, seeded(25));
  expect(verdicts).toEqual(new Set(["cycle", "moved", "allowed", "denied"]));
});

test("no moves made at once, on two replicas, make a cycle", async ({ app, org, start }) => {
  const admins = [org, org.at((await start(app.sameInstallation)).url)];
  const fleet = await newFleet(org);
  const property = fc.asyncProperty(fc.array(move, { minLength: 2, maxLength: 4 }), async (moves) => {
    // Each move races its own reverse, which is the shortest way to a cycle.
    const racing = moves.flatMap(({ who, under }) => [
      { who, under },
      { who: under ?? who, under: under === null ? null : who },
    ]);
    const answers = await Promise.all(racing.map((each, at) => fleet.move(each, admins[at % 2])));
    for (const { status } of answers) expect([200, 400]).toContain(status);

    const parents = await fleet.parents();
    const stored = await app.sql`select ancestors from workspaces where org_id = ${org.id} order by seq`;
    expect(stored.map((row) => row.ancestors.map(fleet.indexOf))).toEqual(
      parents.map((parent) => lineOf(parents, parent).reverse()),
    );
  });
  await fc.assert(property, seeded(20));
});

test("a create or move that races its parent's removal leaves no orphan", async ({ org }) => {
  for (let round = 0; round < 6; round++) {
    const [parent, mover] = await Promise.all([org.newAgent(), org.newAgent()]);
    const answers = await Promise.all([
      org.post("/workspaces", { name: "Child", parent_id: parent.id }),
      org.delete(`${parent.path}?confirm=true`),
      org.patch(mover.path, { parent_id: parent.id }),
    ]);
    for (const { status } of answers) expect([200, 201, 400]).toContain(status);
  }
  expect((await org.get("/workspaces")).body.filter((each) => each.parent_id !== null)).toEqual([]);
});

test("the depth limit holds for a create, and for the deepest part of a moved subtree", async ({ org }) => {
  const chain = [];
  while (chain.length < limits.hierarchyDepth) chain.push(await org.newAgent({ parent_id: chain.at(-1)?.id }));
  const tooDeep = { status: 400, body: { error: "parent_id would make the hierarchy deeper than 32 levels" } };
  expect(await org.post("/workspaces", { name: "33rd", parent_id: chain.at(-1).id })).toMatchObject(tooDeep);

  const top = await org.newAgent();
  const below = await org.newAgent({ parent_id: top.id });
  expect(await org.patch(top.path, { parent_id: chain.at(-2).id })).toMatchObject(tooDeep);
  expect((await org.patch(top.path, { parent_id: chain.at(-3).id })).status).toBe(200);
  expect((await below.post(`${chain[0].path}/a2a`, message("from the bottom"))).status).toBe(200);
});
