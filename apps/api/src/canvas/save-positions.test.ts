import { limits } from "@flotilla/protocol";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";

const placeOf = async (client, agent) => {
  const { x, y } = (await client.get(agent.path)).body;
  return [x, y];
};

test("many positions are saved with one audit entry, and viewers hear of those that changed", async ({ app, org }) => {
  const [still, first, second] = [
    await org.newAgent({ canvas: { x: 5, y: 5 } }),
    await org.newAgent(),
    await org.newAgent(),
  ];
  const watcher = await org.socket();
  const answer = await org.put("/canvas/positions", {
    positions: [
      { id: still.id, x: 5, y: 5 },
      { id: first.id, x: 1, y: 1 },
      { id: second.id, x: 300, y: 400 },
      { id: first.id.toUpperCase(), x: -10.5, y: 20 },
    ],
  });
  expect(answer.body).toEqual({ status: "saved", saved: 3 });
  expect(await placeOf(org, first)).toEqual([-10.5, 20]);
  expect((await watcher.next("WORKSPACE_UPDATED", second.id)).payload).toMatchObject({ x: 300, y: 400 });
  await expect
    .poll(() =>
      watcher.frames
        .filter(({ event }) => event === "WORKSPACE_UPDATED")
        .map((frame) => frame.workspace_id)
        .sort(),
    )
    .toEqual([first.id, second.id].sort());
  const entries =
    await app.sql`select action, details from audit_log where request_id = ${answer.headers.get("x-request-id")}`;
  expect([...entries]).toEqual([{ action: "savePositions", details: { workspaces: 3 } }]);
});

test("removed, unknown and another org's workspaces are skipped alike", async ({ app, org }) => {
  const other = await app.newOrg();
  const [own, gone, foreign] = [await org.newAgent(), await org.newAgent(), await other.newAgent()];
  await org.delete(gone.path);
  const positions = [own.id, gone.id, foreign.id, crypto.randomUUID()].map((id) => ({ id, x: 7, y: 8 }));
  expect((await org.put("/canvas/positions", { positions })).body.saved).toBe(1);
  expect([await placeOf(org, own), await placeOf(other, foreign)]).toEqual([
    [7, 8],
    [0, 0],
  ]);
  expect((await org.put("/canvas/positions", { positions: [] })).body.saved).toBe(0);
});

test("one bad position, or too many, saves none", async ({ org }) => {
  const agent = await org.newAgent();
  const good = { id: agent.id, x: 1, y: 2 };
  const far = await org.put("/canvas/positions", { positions: [good, { ...good, x: 1e10 }] });
  const many = await org.put("/canvas/positions", { positions: Array(limits.positionsPerSave + 1).fill(good) });
  expect([far.status, many.status]).toEqual([400, 400]);
  expect(many.body.error).toMatch(/10,?000/);
  expect(await placeOf(org, agent)).toEqual([0, 0]);
});
