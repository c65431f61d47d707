import { subtree } from "../fleet/hierarchy.ts";
import { cardRect, frameAround, offset, type Point, type Rect, union } from "../layout/geometry.ts";
import type { Layout } from "../layout/layout.ts";
import { outlinesOf } from "../layout/outlines.ts";

/** The room under a collapsed team's lead for the roll-up. */
const COLLAPSED_FOOTER = 20;

export interface Piece {
  /** An agent's card, or the team that it leads: open, collapsed, or as a summary from far away. */
  kind: "card" | "frame" | "collapsed" | "tile";
  id: string;
  rect: Rect;
  depth: number;
}

/** What the canvas draws. */
export interface Scene {
  /** Each frame comes before what it holds. */
  pieces: readonly Piece[];
  /** The cards and tiles, between which focus moves. */
  stops: ReadonlyMap<string, Piece>;
  /** For each agent in the scene, where its edges end: its card, or the collapsed frame or tile that hides it. */
  anchors: ReadonlyMap<string, Piece>;
  bounds: Rect | null;
}

export interface SceneOptions {
  /** The team that is entered. It is shown alone, and always open. */
  teamId: string | null;
  tiled: boolean;
  isCollapsed(id: string): boolean;
}

export function buildScene({ hierarchy, positions }: Layout, { teamId, tiled, isCollapsed }: SceneOptions): Scene {
  const entered = teamId !== null && positions.has(teamId);
  const roots = entered ? [teamId] : (hierarchy.childrenOf.get(null) ?? []);
  const outlines = tiled ? outlinesOf(hierarchy, positions) : null;
  const total = entered ? subtree(hierarchy, teamId).length : positions.size;

  function piecesOf(id: string, depth: number): Piece[] {
    const card: Piece = { kind: "card", id, rect: cardRect(positions.get(id) ?? { x: 0, y: 0 }), depth };
    const members = hierarchy.childrenOf.get(id);
    if (!members) return [card];
    const collapsed = id !== teamId && isCollapsed(id);
    // One tile for most of the fleet would say nothing, so such a team shows its own teams as tiles.
    const dominates = (): boolean =>
      members.some((member) => hierarchy.childrenOf.has(member)) && subtree(hierarchy, id).length > total / 2;
    const outline = id === teamId ? undefined : outlines?.get(id);
    if (outline && (collapsed || !dominates())) return [{ kind: "tile", id, rect: outline, depth }];
    if (collapsed) {
      const rect = frameAround({ ...card.rect, height: card.rect.height + COLLAPSED_FOOTER });
      return [{ kind: "collapsed", id, rect, depth }, card];
    }
    const held = members.map((member) => piecesOf(member, depth + 1));
    const rect = frameAround(union([card.rect, ...held.flatMap(([outermost]) => outermost?.rect ?? [])]));
    return [{ kind: "frame", id, rect, depth }, card, ...held.flat()];
  }

  const pieces = roots.flatMap((id) => piecesOf(id, 0));
  const anchors = new Map<string, Piece>();
  for (const piece of pieces) {
    if (piece.kind === "frame" || anchors.has(piece.id)) continue;
    for (const id of piece.kind === "card" ? [piece.id] : subtree(hierarchy, piece.id)) anchors.set(id, piece);
  }
  return {
    pieces,
    anchors,
    stops: new Map(pieces.filter(({ kind }) => kind === "card" || kind === "tile").map((piece) => [piece.id, piece])),
    bounds: pieces.length === 0 ? null : union(pieces.map(({ rect }) => rect)),
  };
}

/** The card or tile that stands for an agent. */
export const stopFor = ({ anchors, stops }: Scene, id: string | null): Piece | undefined =>
  stops.get(anchors.get(id ?? "")?.id ?? "");

/** What is in the person's hand. Every other frame holds still, so that it can be left or aimed at. */
export interface Carried {
  cards: ReadonlySet<string>;
  frames: ReadonlySet<string>;
  by: Point;
}

export const isCarried = ({ kind, id }: Piece, carried: Carried | null): boolean =>
  carried !== null && (kind === "card" ? carried.cards : carried.frames).has(id);

export const rectNow = (piece: Piece, carried: Carried | null): Rect =>
  carried && isCarried(piece, carried) ? offset(piece.rect, carried.by) : piece.rect;
