import type { Workspace } from "@flotilla/protocol";
import { expect, test } from "vitest";
import { byId, workspace } from "../../test/fixtures.ts";
import { cardRect, overlaps, type Rect } from "./geometry.ts";
import { arrange, emptyLayout, type Layout } from "./layout.ts";
import { outlinesOf } from "./outlines.ts";

function randomFleet(seed: number, size: number): Workspace[] {
  let state = seed;
  const random = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return Array.from({ length: size }, (_, index) =>
    workspace(`w${index}`, {
      parent_id: index === 0 || random() < 0.2 ? null : `w${Math.floor(random() ** 2 * index)}`,
    }),
  );
}

const clashes = (rects: Rect[]): number => rects.filter((a, i) => rects.slice(0, i).some((b) => overlaps(a, b))).length;
const cardClashes = (layout: Layout): number => clashes([...layout.positions.values()].map(cardRect));

function frameClashes({ hierarchy, positions }: Layout): number {
  const outlines = outlinesOf(hierarchy, positions);
  const teams = [...hierarchy.childrenOf.values()].map((members) => members.flatMap((id) => outlines.get(id) ?? []));
  return teams.reduce((sum, rects) => sum + clashes(rects), 0);
}

const oneByOne = (fleet: Workspace[]): Layout[] => {
  let layout = emptyLayout;
  return fleet.map((_, index) => {
    layout = arrange(layout, byId(...fleet.slice(0, index + 1)));
    return layout;
  });
};

test.each([1, 2, 3])("a fleet with no positions loads with nothing overlapping (seed %i)", (seed) => {
  const layout = arrange(emptyLayout, byId(...randomFleet(seed, 400).reverse()));
  expect([layout.positions.size, cardClashes(layout), frameClashes(layout)]).toEqual([400, 0, 0]);
});

test.each([4, 5, 6])("agents that arrive one by one take free slots and move nobody (seed %i)", (seed) => {
  const steps = oneByOne(randomFleet(seed, 60));
  for (const [index, step] of steps.entries()) {
    expect(cardClashes(step)).toBe(0);
    for (const [id, position] of steps[index - 1]?.positions ?? []) expect(step.positions.get(id)).toEqual(position);
  }
});

test("two teams that grow side by side keep out of each other's frames", () => {
  const members = Array.from({ length: 12 }, (_, i) => workspace(`m${i}`, { parent_id: i % 2 ? "a" : "b" }));
  for (const step of oneByOne([workspace("a"), workspace("b"), ...members])) expect(frameClashes(step)).toBe(0);
});

test("saved positions are kept, and a lead without one goes over its members", () => {
  const layout = arrange(emptyLayout, byId(workspace("lead"), workspace("dev", { parent_id: "lead", x: 900, y: 700 })));
  expect(Object.fromEntries(layout.positions)).toEqual({ dev: { x: 900, y: 700 }, lead: { x: 900, y: 520 } });
});

test("a change of status leaves the layout untouched, and a removal moves nobody", () => {
  const layout = arrange(emptyLayout, byId(workspace("a"), workspace("b")));
  expect(arrange(layout, byId(workspace("a", { status: "offline" }), workspace("b")))).toBe(layout);
  expect(arrange(layout, byId(workspace("b"))).positions.get("b")).toEqual(layout.positions.get("b"));
});

test("a position saved elsewhere moves a card, unless it is being held here", () => {
  const layout = arrange(emptyLayout, byId(workspace("a", { x: 5, y: 5 })));
  const moved = byId(workspace("a", { x: 50, y: 60 }));
  expect(arrange(layout, moved).positions.get("a")).toEqual({ x: 50, y: 60 });
  expect(arrange(layout, moved, new Set(["a"])).positions.get("a")).toEqual({ x: 5, y: 5 });
});
