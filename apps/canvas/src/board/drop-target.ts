import type { Hierarchy } from "../fleet/hierarchy.ts";
import { covers, overlaps, type Point } from "../layout/geometry.ts";
import { ancestorsOf, type MovePreview } from "../layout/move-preview.ts";
import { type Carried, isCarried, type Piece, rectNow, type Scene } from "./scene.ts";

/** The change of team that letting go would make. */
export interface Drop extends MovePreview {
  parentId: string | null;
}

/**
 * Whose team the piece in hand would belong to. It joins the card or innermost frame under the pointer, and leaves a
 * team only once it is clear of the frame, so that a frame can still be stretched.
 */
export function parentUnder(
  scene: Scene,
  hierarchy: Hierarchy,
  held: Piece,
  carried: Carried,
  pointer: Point,
): string | null {
  const leads = ancestorsOf(hierarchy, held.id);
  const resting = scene.pieces.filter((piece) => !isCarried(piece, carried));
  const under = resting.filter(({ rect }) => covers(rect, pointer));
  const card = under.findLast(({ kind }) => kind === "card");
  if (card) return card.id;
  const frame = under.findLast(({ id }) => !leads.includes(id));
  // A lead that moves about inside its own frame is only being placed.
  const placed = frame !== undefined && frame.id === held.id;
  if (frame && !placed) return frame.id;

  const rect = rectNow(held, carried);
  const staysIn = (lead: string): boolean => {
    const own = resting.find(({ kind, id }) => kind === "frame" && id === lead);
    // The teams above an entered one are not drawn, and cannot be left.
    return !own || overlaps(own.rect, rect);
  };
  return leads.find(staysIn) ?? null;
}
