import { expect, test } from "vitest";
import { byId, workspace } from "../../test/fixtures.ts";
import { arrange, emptyLayout } from "../layout/layout.ts";
import { toFlowNodes } from "./flow-nodes.ts";

const team = [workspace("dev", { parent_id: "lead", x: 100, y: 300 }), workspace("lead", { x: 100, y: 100 })];
const layout = arrange(emptyLayout, byId(...team));

test("a frame comes before its cards, whose positions are relative to it", () => {
  expect(toFlowNodes(layout).map(({ id, parentId, position }) => [id, parentId, position])).toEqual([
    ["team:lead", undefined, { x: 84, y: 60 }],
    ["lead", "team:lead", { x: 16, y: 40 }],
    ["dev", "team:lead", { x: 16, y: 240 }],
  ]);
});

test("a newcomer leaves every other node identical", () => {
  const before = toFlowNodes(layout);
  const after = toFlowNodes(arrange(layout, byId(...team, workspace("new"))), before);
  expect(after.filter((node) => !before.includes(node)).map(({ id }) => id)).toEqual(["new"]);
});
