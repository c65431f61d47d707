import { expect, test, vi } from "vitest";
import { byId, workspace } from "../../test/fixtures.ts";
import { buildScene } from "../board/scene.ts";
import { cardRect } from "../layout/geometry.ts";
import { arrange, emptyLayout } from "../layout/layout.ts";
import { arrowsOf, labelOf, MOST_ARROWS } from "./arrows.ts";
import { curveBetween } from "./curve.ts";
import { launchDot } from "./dots.ts";
import { Traffic } from "./traffic.ts";

const sceneOf = (fleet, collapsed = false) =>
  buildScene(arrange(emptyLayout, byId(...fleet)), { teamId: null, tiled: false, isCollapsed: () => collapsed });
const fleet = [workspace("a"), workspace("b"), workspace("c", { parent_id: "b" })];
const change = (task_id, state, source_id = "a", target_id = "b") => ({
  task_id,
  state,
  kind: "peer_agent",
  source_id,
  target_id,
});

test("a message counts once through all its states, and a failure shows until one ends well", () => {
  const traffic = new Traffic();
  const after = (task, state) => {
    const isNew = traffic.note(change(task, state), 0) !== null;
    const [{ count, queued, failed }] = arrowsOf(sceneOf(fleet), traffic.recent(0), null, 0);
    return [isNew, count, queued, labelOf({ count, queued, failed }, false)];
  };
  expect(after("1", "submitted")).toEqual([true, 1, 1, null]);
  expect(after("1", "working")).toEqual([false, 1, 0, null]);
  expect(after("1", "failed")).toEqual([false, 1, 0, "Failed"]);
  expect(after("2", "working")).toEqual([true, 2, 0, "Failed"]);
  expect(after("2", "completed")).toEqual([false, 2, 0, "2"]);
  expect(labelOf({ count: 1, queued: 0, failed: 0 }, true)).toBe("1");
});

test("an arrow fades, and is gone after a quiet minute", () => {
  const traffic = new Traffic();
  traffic.note(change("1", "submitted"), 0);
  const strengthAt = (now) => arrowsOf(sceneOf(fleet), traffic.recent(now), null, now)[0]?.strength;
  expect([0, 40_000, 50_000, 59_000, 60_000].map(strengthAt)).toEqual([1, 1, 0.6, 0.2, undefined]);
});

test("a collapsed team gathers its members' arrows, and a selection dims the unrelated", () => {
  const traffic = new Traffic();
  for (const pair of ["ab", "ac", "bc", "ba", "aa", "az"]) traffic.note(change(pair, "working", ...pair), 0);
  const arrows = (scene, selected) =>
    arrowsOf(scene, traffic.recent(0), selected, 0).map(
      ({ key, count, dimmed }) => `${key} ${count}${dimmed ? " dim" : ""}`,
    );
  expect(arrows(sceneOf(fleet), "c")).toEqual(["b c 1", "a c 1", "b a 1 dim", "a b 1 dim"]);
  expect(arrows(sceneOf(fleet, true), null)).toEqual(["b a 1", "a b 2"]);
});

test("in a crowd the oldest arrows give way, unless they failed", () => {
  const crowd = Array.from({ length: 200 }, (_, i) => workspace(`w${i}`));
  const traffic = new Traffic();
  for (const [i, { id }] of crowd.entries()) traffic.note(change(id, i === 0 ? "failed" : "working", null, id), i);
  const shown = arrowsOf(sceneOf(crowd), traffic.recent(200), null, 200).map(({ to }) => to.id);
  expect([shown.length, shown[0], shown[1]]).toEqual([MOST_ARROWS, "w0", "w199"]);
});

test("an arrow runs from border to border, apart from its answer", () => {
  const [left, right] = [cardRect({ x: 0, y: 0 }), cardRect({ x: 400, y: 0 })];
  const [[start, , end], [answer]] = [curveBetween(left, right), curveBetween(right, left)];
  expect([Math.round(start.x), Math.round(end.x)]).toEqual([268, 396]);
  expect(answer.y - end.y).toBeGreaterThan(30);
  expect(curveBetween(left, left).flatMap(Object.values).every(Number.isFinite)).toBe(true);
});

test("at most 30 dots travel at once, and one that arrives makes room", () => {
  const animations = [];
  const layer = { childElementCount: 0, appendChild: (dot) => ++layer.childElementCount && dot };
  const createElement = () => ({
    style: {},
    animate: () => animations[animations.push({}) - 1],
    remove: () => layer.childElementCount--,
  });
  vi.stubGlobal("document", { createElement });
  const launch = () => launchDot(layer, curveBetween(null, cardRect({ x: 0, y: 0 })), 8, 0);
  for (let sent = 0; sent < 50; sent++) launch();
  expect(animations).toHaveLength(30);
  animations[0].onfinish();
  launch();
  expect(animations).toHaveLength(31);
  vi.unstubAllGlobals();
});
