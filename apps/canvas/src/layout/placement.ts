import type { Hierarchy } from "../fleet/hierarchy.ts";
import { ASPECT, extent, gapWithin, packSiblings, shifted } from "./blocks.ts";
import {
  CARD,
  cardRect,
  frameAround,
  overlaps,
  type Point,
  type Positions,
  type Rect,
  type Size,
  union,
} from "./geometry.ts";
import { outlinesOf } from "./outlines.ts";

/** Away from 0,0, which the server uses for "no position yet". */
const ORIGIN: Point = { x: 80, y: 80 };

/** What a team holds besides `except`: its lead's card and the outline of each placed member. */
type Contents = (team: string | null, except?: string) => Rect[];

function contentsOf(hierarchy: Hierarchy, positions: Positions): Contents {
  const outlines = outlinesOf(hierarchy, positions);
  return (team, except) => {
    const lead = team === null ? undefined : positions.get(team);
    const members = (hierarchy.childrenOf.get(team) ?? []).filter((id) => id !== except);
    return [...(lead ? [cardRect(lead)] : []), ...members.flatMap((id) => outlines.get(id) ?? [])];
  };
}

/** For a team and each team above it, what lies outside its frame. */
function surroundings(hierarchy: Hierarchy, contents: Contents, team: string | null): Rect[][] {
  if (team === null) return [];
  const parent = hierarchy.parentOf.get(team) ?? null;
  return [contents(parent, team), ...surroundings(hierarchy, contents, parent)];
}

/** How many outsiders the frames would cover if a team's contents grew to fill `inner`. */
function intrusions(inner: Rect, levels: readonly Rect[][]): number {
  const [outsiders, ...above] = levels;
  if (!outsiders) return 0;
  const frame = frameAround(inner);
  return outsiders.filter((rect) => overlaps(rect, frame)).length + intrusions(union([frame, ...outsiders]), above);
}

/** The free spot beside a team's contents that covers the fewest outsiders, then keeps the team most compact. */
function findSlot(hierarchy: Hierarchy, positions: Positions, team: string | null, size: Size, push: boolean): Point {
  const { width, height } = size;
  const contents = contentsOf(hierarchy, positions);
  const inside = contents(team);
  const [anchor] = inside;
  if (!anchor) return ORIGIN;
  const levels = push ? [] : surroundings(hierarchy, contents, team);
  const taken = [...inside, ...levels.flat()];
  const bounds = union(inside);
  const everything = union(taken);
  const gap = gapWithin(team);

  const beyondEverything: Point = { x: bounds.x, y: everything.y + everything.height + gap.y };
  // Most spots in a grid are another card's corner, and cost nothing to rule out.
  const corners = new Set(inside.map(({ x, y }) => `${x} ${y}`));
  const spots = inside.flatMap((rect) => [
    { x: rect.x + rect.width + gap.x, y: rect.y },
    { x: rect.x, y: rect.y + rect.height + gap.y },
    { x: rect.x - width - gap.x, y: rect.y },
    { x: rect.x, y: rect.y - height - gap.y },
  ]);
  const ranked = [...spots.filter(({ x, y }) => !corners.has(`${x} ${y}`)), beyondEverything].map((spot) => {
    const grown = union([bounds, { ...spot, width, height }]);
    // Members read best under their lead, and a fleet grows rightwards and down.
    const backwards = team === null ? spot.x < bounds.x || spot.y < bounds.y : spot.y <= anchor.y;
    const distance = Math.hypot((spot.x - anchor.x) / ASPECT, spot.y - anchor.y);
    return { spot, grown, cost: extent(grown) + distance / 10 + (backwards ? 1e4 : 0) };
  });

  let best = { spot: beyondEverything, covered: Number.POSITIVE_INFINITY };
  for (const { spot, grown } of ranked.sort((a, b) => a.cost - b.cost)) {
    const room = { x: spot.x - gap.x / 2, y: spot.y - gap.y / 2, width: width + gap.x, height: height + gap.y };
    if (taken.some((rect) => overlaps(rect, room))) continue;
    const covered = intrusions(grown, levels);
    if (covered === 0) return spot;
    if (covered < best.covered) best = { spot, covered };
  }
  return best.spot;
}

/** The first free spot over a team whose members have positions while its lead has none. */
function slotAbove(members: Rect, positions: Positions, gap: Point): Point {
  const cards = [...positions.values()].map(cardRect);
  const spot = cardRect({ x: members.x + (members.width - CARD.width) / 2, y: members.y });
  do spot.y -= CARD.height + gap.y;
  while (cards.some((card) => overlaps(card, spot)));
  return { x: spot.x, y: spot.y };
}

/** Gives a free slot to every agent without a position, and moves no other. With `push`, a slot may cover outsiders. */
export function placeNewcomers(hierarchy: Hierarchy, placed: Positions, push = false): Positions {
  const positions = new Map(placed);
  for (const id of hierarchy.order.toReversed()) {
    if (positions.has(id) || !hierarchy.childrenOf.get(id)?.some((child) => positions.has(child))) continue;
    positions.set(id, slotAbove(union(contentsOf(hierarchy, positions)(id)), positions, gapWithin(id)));
  }
  for (const team of [null, ...hierarchy.order]) {
    const newcomers = hierarchy.childrenOf.get(team)?.filter((id) => !positions.has(id)) ?? [];
    if (newcomers.length === 0) continue;
    const block = packSiblings(hierarchy, team, newcomers);
    for (const { id, x, y } of shifted(block, findSlot(hierarchy, positions, team, block, push)))
      positions.set(id, { x, y });
  }
  return positions;
}
