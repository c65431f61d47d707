import { expect, test } from "vitest";
import { byId, workspace } from "../../test/fixtures.ts";
import { buildHierarchy, type Hierarchy } from "../fleet/hierarchy.ts";
import { cardRect, overlaps, type Positions } from "./geometry.ts";
import { arrange, emptyLayout } from "./layout.ts";
import { listNames, previewMove } from "./move-preview.ts";
import { outlinesOf } from "./outlines.ts";
import { tidied } from "./tidy.ts";
import { positionsAfter } from "./transfer.ts";

const fleetOf = (parents: Record<string, string | null>) =>
  byId(...Object.entries(parents).map(([id, parent_id]) => workspace(id, { parent_id })));
const fleet = fleetOf({ ceo: null, solo: null, eng: "ceo", pm: "ceo", dev: "eng", qa: "eng", intern: "dev" });
const preview = (ids, parent, hierarchy = buildHierarchy(fleet)) => previewMove(hierarchy, ids, parent, (id) => id);

test("a move names who gains and loses contact, leaving out those that go along", () => {
  expect(preview(["dev", "intern"], "pm")).toEqual({
    movers: ["dev"],
    refusal: null,
    gains: ["pm"],
    loses: ["eng", "qa"],
  });
  expect(preview(["dev"], null)).toMatchObject({ gains: ["solo"], loses: ["eng", "qa"] });
  expect(preview(["solo"], "eng")).toMatchObject({ gains: ["eng", "dev", "qa"], loses: [] });
  expect(preview(["qa", "gone"], "eng")).toEqual({ movers: [], refusal: null, gains: [], loses: [] });
});

test("cycles, vanished teams and too deep a hierarchy are refused with a reason", () => {
  expect(preview(["eng"], "eng").refusal).toBe("eng cannot report to itself.");
  expect(preview(["solo", "eng"], "intern").refusal).toBe("eng cannot move under intern, which reports to it.");
  expect(preview(["eng"], "gone").refusal).toBe("That team no longer exists.");
  const chain = Object.fromEntries(Array.from({ length: 31 }, (_, i) => [`l${i}`, i ? `l${i - 1}` : null]));
  const deep = buildHierarchy(fleetOf({ ...chain, lead: null, member: "lead" }));
  expect(preview(["member"], "l30", deep).refusal).toBe(null);
  expect(preview(["lead"], "l30", deep).refusal).toBe("Teams nest at most 32 levels deep.");
});

test("long lists of names are cut short", () => {
  const lists = ["a", "ab", "abcd", "abcde"].map((ids) => listNames([...ids], (id) => id));
  expect(lists).toEqual(["a", "a and b", "a, b, c and d", "a, b, c and 2 more"]);
});

function clashes(hierarchy: Hierarchy, positions: Positions): number {
  const outlines = outlinesOf(hierarchy, positions);
  return [...hierarchy.childrenOf].flatMap(([team, members]) => {
    const rects = [...members.map((id) => outlines.get(id)), ...(team ? [cardRect(positions.get(team))] : [])];
    return rects.filter((a, i) => rects.slice(0, i).some((b) => overlaps(a, b)));
  }).length;
}

test("after any run of moves and tidying, no card or frame covers another", () => {
  const parents = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`w${i}`, i < 6 ? null : `w${i % 6}`]));
  let { hierarchy, positions } = arrange(emptyLayout, fleetOf(parents));
  for (let turn = 1; turn < 200; turn++) {
    const [id, parent] = [`w${(turn * 7) % 40}`, turn % 5 ? `w${(turn * turn) % 37}` : null];
    if (preview([id], parent, hierarchy).refusal) continue;
    positions = positionsAfter(hierarchy, positions, new Map([[id, parent]]));
    parents[id] = parent;
    hierarchy = buildHierarchy(fleetOf(parents));
    if (turn % 9 === 0) positions = tidied(hierarchy, positions, turn % 2 ? parent : null);
    expect([positions.size, clashes(hierarchy, positions)], `turn ${turn}`).toEqual([40, 0]);
  }
});
