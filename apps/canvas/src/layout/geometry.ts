export interface Point {
  x: number;
  y: number;
}
export interface Size {
  width: number;
  height: number;
}
export type Rect = Point & Size;

/** The top left corner of each card, in canvas coordinates whatever its team. */
export type Positions = ReadonlyMap<string, Point>;

export const CARD: Size = { width: 264, height: 124 };
export const FRAME_PADDING = 16;
export const FRAME_HEADER = 40;

export const cardRect = ({ x, y }: Point): Rect => ({ x, y, ...CARD });

export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

export const offset = <T extends Point>(at: T, by: Point): T => ({ ...at, x: at.x + by.x, y: at.y + by.y });

export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

export const inflated = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

export const covers = (rect: Rect, { x, y }: Point): boolean => contains(rect, { x, y, width: 0, height: 0 });

export const overlaps = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const contains = (outer: Rect, inner: Rect): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

/** The smallest rectangle around one or more others. */
export function union(rects: readonly Rect[]): Rect {
  return rects.reduce((a, b) => {
    const x = Math.min(a.x, b.x);
    const y = Math.min(a.y, b.y);
    return {
      x,
      y,
      width: Math.max(a.x + a.width, b.x + b.width) - x,
      height: Math.max(a.y + a.height, b.y + b.height) - y,
    };
  });
}

/** The frame of a team whose contents fill `inner`. */
export const frameAround = (inner: Rect): Rect => ({
  x: inner.x - FRAME_PADDING,
  y: inner.y - FRAME_HEADER,
  width: inner.width + 2 * FRAME_PADDING,
  height: inner.height + FRAME_HEADER + FRAME_PADDING,
});
