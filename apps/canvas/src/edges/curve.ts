import { centreOf, covers, inflated, type Point, type Rect } from "../layout/geometry.ts";

/** A quadratic Bézier curve. */
export type Curve = readonly [start: Point, control: Point, end: Point];

const CLEARANCE = 4;
const STUB = 36;

const between = (a: Point, b: Point, t: number): Point => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });

const blossom = ([start, control, end]: Curve, s: number, t: number): Point =>
  between(between(start, control, s), between(control, end, s), t);

export const pointOn = (curve: Curve, t: number): Point => blossom(curve, t, t);

/** Where the curve leaves `rect`, going from the end that is `inside` it towards the other. */
function exit(curve: Curve, rect: Rect, inside: 0 | 1): number {
  let [within, beyond]: [number, number] = [inside, 1 - inside];
  for (let step = 0; step < 14; step++) {
    const middle = (within + beyond) / 2;
    if (covers(rect, pointOn(curve, middle))) within = middle;
    else beyond = middle;
  }
  return beyond;
}

/**
 * From the border of one rectangle to that of another. It bows to its own left, which parts it from the answering
 * arrow and lifts it over the cards between. With no sender, it is a short stub from the left.
 */
export function curveBetween(from: Rect | null, to: Rect): Curve {
  if (!from) {
    const end = { x: to.x - CLEARANCE, y: to.y + 22 };
    return [{ x: end.x - STUB, y: end.y - STUB / 2 }, { x: end.x - STUB * 0.7, y: end.y }, end];
  }
  const [start, end] = [centreOf(from), centreOf(to)];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy) || 1;
  const bow = Math.min(length < 450 ? 0.16 : 0.3, 260 / length);
  const whole: Curve = [start, { x: start.x + dx / 2 + dy * bow, y: start.y + dy / 2 - dx * bow }, end];
  const [s, t] = [exit(whole, inflated(from, CLEARANCE), 0), exit(whole, inflated(to, CLEARANCE), 1)];
  return s < t ? [pointOn(whole, s), blossom(whole, s, t), pointOn(whole, t)] : whole;
}

const text = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** The paths of an arrow whose head is `size` long. The line stops inside the head, to leave its tip sharp. */
export function arrowPaths([start, control, end]: Curve, size: number): { line: string; head: string } {
  const base = between(end, control, size / (Math.hypot(end.x - control.x, end.y - control.y) || 1));
  const side = { x: (end.y - base.y) / 2, y: (base.x - end.x) / 2 };
  const corner = (sign: number): string => text({ x: base.x + sign * side.x, y: base.y + sign * side.y });
  return {
    line: `M${text(start)}Q${text(control)} ${text(between(base, end, 0.2))}`,
    head: `M${text(end)}L${corner(1)}L${corner(-1)}z`,
  };
}

/** Where a label `size` across goes: on the line and clear of `obstacles`, or beside a line too short to bear it. */
export function labelSpot(curve: Curve, size: number, obstacles: readonly Rect[]): Point {
  const [start, , end] = curve;
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy) || 1;
  const middle = pointOn(curve, 0.5);
  if (length < 3.5 * size) return { x: middle.x + (dy / length) * size, y: middle.y - (dx / length) * size * 0.8 };
  const spots = [0.5, 0.35, 0.65, 0.2, 0.8].map((t) => pointOn(curve, t));
  return spots.find((spot) => !obstacles.some((rect) => covers(inflated(rect, size / 2), spot))) ?? middle;
}
