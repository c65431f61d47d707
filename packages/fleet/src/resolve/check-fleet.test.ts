import { fieldName } from "@flotilla/protocol";
import { expect, test } from "vitest";
import { checkFleet, withDefaults } from "./index.ts";

const inWords = (findings) => findings.map(({ path, problem }) => `${fieldName(path)} ${problem}`);
const problemsOf = (...workspaces) => inWords(checkFleet({ name: "Team", workspaces }).problems);
const daily = { cron_expr: "@daily", prompt: "Go" };

test.for([
  [{ name: "A", childern: [] }, "childern is not a known key; did you mean `children`?"],
  [{ name: "A", teir: 1 }, "teir is not a known key; did you mean `tier`?"],
  [{ name: "A", files_dir: "a" }, "files_dir names a file"],
  [{ name: null }, "name is required"],
  [{ name: 7 }, "name must be text; put it in quotes"],
  [{ name: "A", children: {} }, "children must be a list"],
  [{ name: "A", workspace_access: "read_only" }, "workspace_access read_only needs a workspace_dir"],
  [
    { name: "A", children: [{ name: "B" }, { name: "B" }] },
    "children[1].name is also that of workspaces[0].children[0]",
  ],
  [{ name: "A", id: 1, children: [{ name: "B", id: "1" }] }, "children[0].id is also that of workspaces[0]"],
  [
    {
      name: "A",
      schedules: [
        { ...daily, name: "S" },
        { ...daily, name: "S" },
      ],
    },
    "schedules[1].name is also that of",
  ],
  [{ name: "A", schedules: [{ ...daily, timezone: "Mars/Olympus" }] }, "schedules[0].timezone "],
  [{ name: "A", schedules: [{ prompt: "Go" }] }, "schedules[0].cron_expr "],
  [{ name: "A", schedules: Array(1001).fill(daily) }, "schedules must have at most"],
])("a fault is named once, with its place: %#", ([node, words]) => {
  expect(problemsOf(node)).toEqual([expect.stringContaining(`workspaces[0].${words}`)]);
});

test("blanks say nothing, anchors' keys are free, and other unknown keys only warn", () => {
  const { fleet, warnings } = checkFleet({
    name: "Team",
    "x-base": {},
    owner: "me",
    workspaces: [{ name: "A", role: null, url: "", children: null }],
  });
  expect(fleet).toEqual({ name: "Team", workspaces: [{ name: "A" }] });
  expect(inWords(warnings)).toEqual(["owner is not a known key, and is ignored"]);
});

test("a tree without end, or too wide, is refused before it is parsed", () => {
  const loop = { name: "A", children: [] };
  loop.children.push(loop, loop);
  expect(problemsOf(loop)).toEqual([expect.stringContaining("deeper than 32 levels")]);
  expect(problemsOf({ name: "A", children: Array(10_000).fill({ name: "B" }) })).toEqual([
    expect.stringContaining("10000 workspaces"),
  ]);
});

test("a node's values replace the defaults, but plugins add up and routing merges", () => {
  const defaults = {
    tier: 1,
    model: "small",
    plugins: ["a", "b", "c"],
    category_routing: { bug: ["Dev"], ui: ["Dev"] },
  };
  const node = {
    name: "A",
    tier: 0,
    model: undefined,
    plugins: ["!a", "-b", "d", "c"],
    category_routing: { ui: ["QA"] },
  };
  expect(withDefaults(node, defaults)).toEqual({
    name: "A",
    tier: 0,
    model: "small",
    plugins: ["c", "d"],
    category_routing: { bug: ["Dev"], ui: ["QA"] },
  });
});
