import type { Node } from "@xyflow/react";
import { overlaps, type Rect, samePoint } from "../layout/geometry.ts";
import { type Carried, isCarried, type Piece, rectNow } from "./scene.ts";

/** A node carries only an id: each card and frame reads its own record from the store. */
export type FlowNode = Node<{ agentId: string }, Piece["kind"]>;

export const TEAM_HANDLE = "team-handle";

/** Frames stack by their depth, under these. */
const layers = { cards: 100, carried: 200 } as const;

/** A smaller scene is drawn whole, so that the browser's own search finds every name. */
const DRAW_ALL_UP_TO = 150;

/** The pieces near the screen, with the one that has the tab stop. */
export function piecesToDraw(pieces: readonly Piece[], area: Rect, keep: Piece | undefined): readonly Piece[] {
  if (pieces.length <= DRAW_ALL_UP_TO) return pieces;
  return pieces.filter((piece) => piece === keep || overlaps(piece.rect, area));
}

const sameNode = (a: FlowNode, b: FlowNode): boolean =>
  a.type === b.type &&
  a.zIndex === b.zIndex &&
  a.width === b.width &&
  a.height === b.height &&
  samePoint(a.position, b.position);

const manners: Record<Piece["kind"], Partial<FlowNode>> = {
  card: {},
  // Only its header catches the pointer, so the canvas still pans from inside a frame.
  frame: { dragHandle: `.${TEAM_HANDLE}`, style: { pointerEvents: "none" } },
  collapsed: {},
  tile: { draggable: false },
};

/** The nodes for React Flow. One that is as it was in `previous` keeps its identity, and is not drawn again. */
export function toFlowNodes(
  pieces: readonly Piece[],
  carried: Carried | null,
  previous: readonly FlowNode[] = [],
): FlowNode[] {
  const known = new Map(previous.map((node) => [node.id, node]));
  return pieces.map((piece) => {
    const { kind, id, depth } = piece;
    const { x, y, width, height } = rectNow(piece, carried);
    const node: FlowNode = {
      id: kind === "card" ? id : `team:${id}`,
      type: kind,
      data: { agentId: id },
      position: { x, y },
      width,
      height,
      measured: { width, height },
      zIndex:
        (kind === "card" || kind === "tile" ? layers.cards : depth) + (isCarried(piece, carried) ? layers.carried : 0),
      domAttributes: { "aria-roledescription": undefined },
      ...manners[kind],
    };
    const before = known.get(node.id);
    return before && sameNode(before, node) ? before : node;
  });
}
