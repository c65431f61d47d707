import { expect, test } from "vitest";
import { byId, workspace } from "../../test/fixtures.ts";
import { arrange, emptyLayout } from "../layout/layout.ts";
import { areaToDraw, detailAt } from "./camera.ts";
import { parentUnder } from "./drop-target.ts";
import { toFlowNodes } from "./flow-nodes.ts";
import { nextInDirection } from "./focus.ts";
import { rollUp, summaryOf, worstStatus } from "./roll-up.ts";
import { buildScene, stopFor } from "./scene.ts";

const fleet = [
  workspace("dev", { parent_id: "eng", x: 100, y: 550 }),
  workspace("eng", { parent_id: "ceo", x: 100, y: 350 }),
  workspace("pm", { parent_id: "ceo", x: 800, y: 350 }),
  workspace("ceo", { x: 100, y: 100 }),
  workspace("solo", { x: 1500, y: 100 }),
];
const layout = arrange(emptyLayout, byId(...fleet));
const sceneOf = (options = {}, of = layout) =>
  buildScene(of, { teamId: null, tiled: false, isCollapsed: () => false, ...options });
const drawn = (options) =>
  sceneOf(options)
    .pieces.map(({ kind, id }) => (kind === "card" ? id : `${kind}:${id}`))
    .join(" ");

test("frames come before what they hold, whatever order the server listed", () => {
  expect(drawn({})).toBe("frame:ceo ceo frame:eng eng dev pm solo");
});

test("a collapsed team keeps its lead, and stands for its members", () => {
  const options = { isCollapsed: (id) => id === "ceo" };
  expect(drawn(options)).toBe("collapsed:ceo ceo solo");
  expect(sceneOf(options).anchors.get("dev")).toMatchObject({ kind: "collapsed", id: "ceo" });
  expect(stopFor(sceneOf(options), "dev")).toMatchObject({ kind: "card", id: "ceo" });
});

test("from afar teams are tiles, except one that holds most of the fleet or is entered", () => {
  expect([0.6, 0.59, 0.3, 0.29].map(detailAt)).toEqual(["near", "far", "far", "distant"]);
  expect(drawn({ tiled: true })).toBe("frame:ceo ceo tile:eng pm solo");
  expect(drawn({ tiled: true, teamId: "eng", isCollapsed: () => true })).toBe("frame:eng eng dev");
});

test("a newcomer leaves every other node identical", () => {
  const before = toFlowNodes(sceneOf().pieces, null);
  const after = toFlowNodes(sceneOf({}, arrange(layout, byId(...fleet, workspace("new")))).pieces, null, before);
  expect(after.filter((node) => !before.includes(node)).map(({ id }) => id)).toEqual(["new"]);
});

test("the drawn area holds still through a short pan, and follows a long one or a deep zoom", () => {
  const seen = { x: 0, y: 0, width: 1000, height: 600 };
  const area = areaToDraw(seen, null);
  expect(areaToDraw({ ...seen, x: 100 }, area)).toBe(area);
  expect(areaToDraw({ ...seen, x: 2000 }, area).x).toBeGreaterThan(1000);
  expect(areaToDraw({ ...seen, width: 300, height: 180 }, area).width).toBeLessThan(1000);
});

test.each([
  ["solo", 600, 200, "ceo"],
  ["solo", 200, 510, "eng"],
  ["solo", 900, 400, "pm"],
  ["dev", 370, 600, "eng"],
  ["dev", 600, 560, "ceo"],
  ["dev", 1500, 900, null],
  ["eng", 200, 510, "ceo"],
  ["eng", 200, 600, "dev"],
])("%s let go at %i, %i reports to %s", (id, x, y, parent) => {
  const scene = sceneOf();
  const held = scene.stops.get(id);
  const carried = { cards: new Set([id]), frames: new Set(), by: { x: x - held.rect.x, y: y - held.rect.y } };
  expect(parentUnder(scene, layout.hierarchy, held, carried, { x, y })).toBe(parent);
});

test("arrows prefer the card in line to a nearer one aside", () => {
  const { stops } = sceneOf();
  const next = (id, x, y) => nextInDirection(stops.get(id), stops.values(), { x, y })?.id;
  expect([next("ceo", 0, 1), next("eng", 1, 0), next("pm", -1, 0), next("ceo", 0, -1)]).toEqual([
    "eng",
    "pm",
    "eng",
    undefined,
  ]);
});

test("a roll-up counts what is wrong, and knows the worst", () => {
  const members = [
    workspace("a", { queue_depth: 5 }),
    workspace("b", { status: "failed" }),
    workspace("c", { status: "paused" }),
  ];
  const counts = rollUp(members, () => true);
  expect([summaryOf(counts), worstStatus(counts)]).toEqual(["3 agents · 1 failed · 5 queued", "failed"]);
  expect(summaryOf(rollUp(members, ({ id }) => id === "a"))).toMatch(/^1 of 3 agents/);
});

test("a roll-up counts a queue as needing attention only when nobody serves it", () => {
  const members = [
    workspace("a", { status: "online", queue_depth: 5 }),
    workspace("b", { status: "offline", queue_depth: 1 }),
    workspace("c", { status: "offline" }),
  ];
  expect(rollUp(members, () => true).attention).toBe(1);
});
