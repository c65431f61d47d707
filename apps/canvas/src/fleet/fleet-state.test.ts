import { expect, test } from "vitest";
import { byId, removed, updated, workspace } from "../../test/fixtures.ts";
import { countAgents } from "./counts.ts";
import { applyFrames, applySnapshot, emptyFleet } from "./fleet-state.ts";
import { buildHierarchy } from "./hierarchy.ts";
import { describeAgent } from "./status.ts";

const list = [
  workspace("intern", { parent_id: "dev" }),
  workspace("dev", { parent_id: "lead" }),
  workspace("lead"),
  workspace("solo"),
];
const fleet = applySnapshot(emptyFleet, list);

test("an update replaces one record and leaves the others as they were", () => {
  const next = applyFrames(fleet, [updated(workspace("solo", { status: "offline" }))]);
  expect(next.workspaces.get("solo")?.status).toBe("offline");
  expect(next.workspaces.get("lead")).toBe(fleet.workspaces.get("lead"));
  expect(applySnapshot(fleet, structuredClone(list)).workspaces.get("dev")).toBe(fleet.workspaces.get("dev"));
});

test("a frame about something else changes nothing", () => {
  const payload = { active_tasks: 0, uptime_seconds: 9 };
  expect(applyFrames(fleet, [{ event: "WORKSPACE_HEARTBEAT", workspace_id: "solo", timestamp: "", payload }])).toBe(
    fleet,
  );
});

test("a removed parent takes its team along, and neither an older list nor a late frame brings them back", () => {
  const next = applyFrames(fleet, [removed("lead")]);
  expect([...next.workspaces.keys()]).toEqual(["solo"]);
  expect([...applySnapshot(next, list).workspaces.keys()]).toEqual(["solo"]);
  expect([...applyFrames(next, list.map(updated)).workspaces.keys()]).toEqual(["solo"]);
});

test("a member that left just before its lead was removed stays", () => {
  const next = applyFrames(fleet, [updated(workspace("dev")), removed("lead")]);
  expect([...next.workspaces.keys()]).toEqual(["intern", "dev", "solo"]);
});

test("the hierarchy puts parents first, and survives a missing parent or a loop", () => {
  expect(buildHierarchy(fleet.workspaces).order).toEqual(["lead", "dev", "intern", "solo"]);
  const odd = byId(
    workspace("a", { parent_id: "b" }),
    workspace("b", { parent_id: "a" }),
    workspace("c", { parent_id: "?" }),
  );
  expect(Object.fromEntries(buildHierarchy(odd).parentOf)).toEqual({ a: null, b: "a", c: null });
});

test("counts, and what a card says aloud", () => {
  const scout = workspace("Scout", { current_task: "Reading", queue_depth: 4 });
  const others = [
    workspace("a", { status: "offline", queue_depth: 1, current_task: "Stale" }),
    workspace("b", { status: "offline" }),
    workspace("c", { status: "degraded" }),
    workspace("d", { status: "awaiting_agent" }),
  ];
  expect(countAgents([scout, ...others])).toEqual({
    total: 5,
    attention: 2,
    working: 1,
    online: 2,
    offline: 2,
    waiting: 1,
    paused: 0,
    failed: 0,
    queued: 5,
    approvals: 0,
  });
  expect(describeAgent(scout)).toBe("Scout, remote, working, 4 queued");
});

test("counts follow the frames, and the shape changes only with the roster", () => {
  const asking = applyFrames(fleet, [
    updated(workspace("solo", { status: "offline" })),
    updated(workspace("solo", { pending_approvals: 2 })),
  ]);
  expect(asking.counts).toEqual(countAgents(asking.workspaces.values()));
  expect(asking.counts).toMatchObject({ total: 4, attention: 1, approvals: 2, offline: 0 });
  expect(asking.shape).toBe(fleet.shape);
  for (const frame of [updated(workspace("solo", { name: "Duo" })), updated(workspace("dev")), removed("lead")]) {
    const next = applyFrames(asking, [frame]);
    expect(next.shape).not.toBe(fleet.shape);
    expect(next.counts).toEqual(countAgents(next.workspaces.values()));
  }
});
