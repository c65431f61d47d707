import type { Hierarchy } from "../fleet/hierarchy.ts";
import { CARD, FRAME_HEADER, FRAME_PADDING, type Point, type Size } from "./geometry.ts";

/** Cards laid out together, relative to the block's own corner. */
export interface Block extends Size {
  cards: (Point & { id: string })[];
}

/** Wide enough that a card can become a lead, and gain a frame, without touching its neighbours, and that an edge shows. */
export const gapWithin = (team: string | null): Point => (team === null ? { x: 64, y: 72 } : { x: 48, y: 56 });

/** Width over height that a group of cards aims for: about that of a screen. */
export const ASPECT = 1.8;

/** The height of the smallest screen that shows all of it. */
export const extent = ({ width, height }: Size): number => Math.max(width / ASPECT, height);

export const shifted = (block: Block, by: Point): Block["cards"] =>
  block.cards.map(({ id, x, y }) => ({ id, x: x + by.x, y: y + by.y }));

function inRows(blocks: readonly Block[], gap: Point, rowWidth: number): Block {
  const packed: Block = { width: 0, height: 0, cards: [] };
  let cursor: Point = { x: 0, y: 0 };
  // Blocks of like height share a row, so little room is lost under the short ones.
  for (const block of blocks.toSorted((a, b) => b.height - a.height)) {
    if (cursor.x > 0 && cursor.x + block.width > rowWidth) cursor = { x: 0, y: packed.height + gap.y };
    for (const card of shifted(block, cursor)) packed.cards.push(card);
    packed.width = Math.max(packed.width, cursor.x + block.width);
    packed.height = Math.max(packed.height, cursor.y + block.height);
    cursor = { x: cursor.x + block.width + gap.x, y: cursor.y };
  }
  return packed;
}

/** A lone card, or a frame with the lead centred over its members. */
export function blockOf(hierarchy: Hierarchy, id: string): Block {
  const children = hierarchy.childrenOf.get(id);
  if (!children) return { ...CARD, cards: [{ id, x: 0, y: 0 }] };
  const members = packSiblings(hierarchy, id, children);
  const membersTop = FRAME_HEADER + CARD.height + gapWithin(id).y;
  return {
    width: members.width + 2 * FRAME_PADDING,
    height: membersTop + members.height + FRAME_PADDING,
    cards: [
      { id, x: FRAME_PADDING + (members.width - CARD.width) / 2, y: FRAME_HEADER },
      ...shifted(members, { x: FRAME_PADDING, y: membersTop }),
    ],
  };
}

/** Lays out members of one team (roots, for `null`), each with everyone under it. */
export function packSiblings(hierarchy: Hierarchy, team: string | null, ids: readonly string[]): Block {
  const blocks = ids.map((id) => blockOf(hierarchy, id));
  const gap = gapWithin(team);
  const area = blocks.reduce((sum, { width, height }) => sum + (width + gap.x) * (height + gap.y), 0);
  // Up to three cards read best in one row, and four as a square.
  const shortestRow = (blocks.length === 4 ? 2 : 3) * (CARD.width + gap.x);
  return [1, 1.25, 1.5]
    .map((stretch) => inRows(blocks, gap, Math.max(stretch * Math.sqrt(area * ASPECT), shortestRow)))
    .reduce((best, packed) => (extent(packed) < extent(best) ? packed : best));
}
