import { type Hierarchy, subtree } from "../fleet/hierarchy.ts";
import { gapWithin } from "./blocks.ts";
import { cardRect, frameAround, overlaps, type Point, type Positions, type Rect, union } from "./geometry.ts";
import { outlinesOf } from "./outlines.ts";

/** The shortest shift along one axis that takes `rect` a gap clear of `obstacle`. */
function wayOut(rect: Rect, obstacle: Rect, gap: Point): Point {
  return [
    { x: obstacle.x + obstacle.width + gap.x - rect.x, y: 0 },
    { x: 0, y: obstacle.y + obstacle.height + gap.y - rect.y },
    { x: obstacle.x - gap.x - rect.width - rect.x, y: 0 },
    { x: 0, y: obstacle.y - gap.y - rect.height - rect.y },
  ].reduce((best, way) => (Math.abs(way.x + way.y) < Math.abs(best.x + best.y) ? way : best));
}

/** Pushes aside whatever an agent's outline now covers, then does the same for each frame around it. */
export function makeRoom(hierarchy: Hierarchy, placed: Positions, agentId: string): Positions {
  const positions = new Map(placed);
  const outlines = outlinesOf(hierarchy, placed);

  function settle(id: string, outline: Rect): void {
    const team = hierarchy.parentOf.get(id) ?? null;
    const gap = gapWithin(team);
    const siblings = (hierarchy.childrenOf.get(team) ?? []).filter((sibling) => sibling !== id);
    const pieces = siblings.flatMap((sibling) => {
      const rect = outlines.get(sibling);
      return rect ? [{ rect, cards: subtree(hierarchy, sibling) }] : [];
    });
    const lead = positions.get(team ?? "");
    if (team !== null && lead) pieces.push({ rect: cardRect(lead), cards: [team] });

    // A pushed piece keeps its direction and passes it on, so the pushing ends.
    const settled: { rect: Rect; way?: Point }[] = [{ rect: outline }];
    const resting = new Set(pieces);
    for (const pusher of settled) {
      for (const piece of resting) {
        if (!overlaps(piece.rect, pusher.rect)) continue;
        const way = pusher.way ?? wayOut(piece.rect, pusher.rect, gap);
        const rect = { ...piece.rect };
        for (let hit: Rect | undefined = pusher.rect; hit; hit = settled.find((s) => overlaps(s.rect, rect))?.rect) {
          if (way.x !== 0) rect.x = way.x > 0 ? hit.x + hit.width + gap.x : hit.x - gap.x - rect.width;
          else rect.y = way.y > 0 ? hit.y + hit.height + gap.y : hit.y - gap.y - rect.height;
        }
        for (const card of piece.cards) {
          const at = positions.get(card);
          if (at) positions.set(card, { x: at.x + rect.x - piece.rect.x, y: at.y + rect.y - piece.rect.y });
        }
        resting.delete(piece);
        settled.push({ rect, way });
      }
    }
    if (team !== null) settle(team, frameAround(union([...settled, ...resting].map(({ rect }) => rect))));
  }

  const outline = outlines.get(agentId);
  if (outline) settle(agentId, outline);
  return positions;
}
