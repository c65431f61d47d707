import { type OnNodeDrag, useReactFlow } from "@xyflow/react";
import { useEffect, useMemo } from "react";
import { subtree } from "../fleet/hierarchy.ts";
import { offset, type Point, type Positions } from "../layout/geometry.ts";
import { moveCards, useLayout } from "../layout/layout-store.ts";
import { moveIntoTeam, nameOf } from "../layout/move-into-team.ts";
import { ancestorsOf, previewMove } from "../layout/move-preview.ts";
import { useView } from "../shell/view-store.ts";
import { reportFailure } from "../ui/toast.tsx";
import { currentScene, useBoard } from "./board-store.ts";
import { type Drop, parentUnder } from "./drop-target.ts";
import type { FlowNode } from "./flow-nodes.ts";
import type { Carried, Piece } from "./scene.ts";

type DragHandlers = Record<"onNodeDragStart" | "onNodeDrag" | "onNodeDragStop", OnNodeDrag<FlowNode>>;
type DragEvent = Parameters<OnNodeDrag>[0];

/** The agents that move with a piece: all the checked ones, if it is one of them. */
export function companionsOf({ kind, id }: Piece): string[] {
  const { checkedIds } = useView.getState();
  const { anchors } = currentScene();
  return kind === "card" && checkedIds.has(id) ? [...checkedIds].filter((other) => anchors.has(other)) : [id];
}

/** An open team's lead moves alone. A frame, or the lead of a team that is hidden, takes the whole team along. */
export function carry(piece: Piece, by: Point): Carried {
  const { hierarchy } = useLayout.getState();
  const { anchors } = currentScene();
  const ids = companionsOf(piece);
  const teams = ids.filter((id) => piece.kind !== "card" || anchors.get(id)?.kind !== "card");
  const frames = new Set(teams.flatMap((id) => subtree(hierarchy, id)));
  return { cards: new Set([...ids, ...frames]), frames, by };
}

export function positionsOf({ cards, by }: Carried): Positions {
  return new Map(
    [...useLayout.getState().positions].flatMap(([id, at]) => (cards.has(id) ? [[id, offset(at, by)]] : [])),
  );
}

async function changeTeam({ movers, parentId, refusal }: Drop, carried: Carried): Promise<void> {
  if (refusal) return reportFailure("Nothing was moved.", new Error(refusal));
  const { hierarchy } = useLayout.getState();
  const leaving = movers.every((id) => parentId === null || ancestorsOf(hierarchy, id).includes(parentId));
  // One who joins a team takes a free slot in it. One who leaves stays where it was let go.
  const cards = new Set(movers.flatMap((id) => subtree(hierarchy, id)));
  const results = await moveIntoTeam(movers, parentId, leaving ? positionsOf({ ...carried, cards }) : undefined);
  const failed = results.find(({ error }) => error !== null);
  if (failed?.error) reportFailure(`${nameOf(failed.id)} was not moved.`, new Error(failed.error));
}

const letGo = (): void => useBoard.setState({ carried: null, drop: null });

/** Drags cards and teams about, and into and out of teams. Escape puts them back. */
export function useDrag(): DragHandlers {
  const flow = useReactFlow();

  useEffect(() => {
    function cancel(event: KeyboardEvent): void {
      if (event.key !== "Escape" || !useBoard.getState().carried) return;
      event.stopPropagation();
      letGo();
    }
    window.addEventListener("keydown", cancel, true);
    return () => {
      window.removeEventListener("keydown", cancel, true);
      letGo();
    };
  }, []);

  return useMemo(() => {
    let grip: Point = { x: 0, y: 0 };
    let held: Piece | undefined;

    function pointerOf(event: DragEvent): Point {
      const source = "changedTouches" in event ? event.changedTouches[0] : event;
      return source ? flow.screenToFlowPosition({ x: source.clientX, y: source.clientY }) : grip;
    }
    function follow(event: DragEvent): void {
      const before = useBoard.getState();
      if (!held || !before.carried) return;
      const { hierarchy } = useLayout.getState();
      const pointer = pointerOf(event);
      const carried = {
        ...before.carried,
        by: { x: Math.round(pointer.x - grip.x), y: Math.round(pointer.y - grip.y) },
      };
      const parentId = parentUnder(currentScene(), hierarchy, held, carried, pointer);
      if (parentId === hierarchy.parentOf.get(held.id)) useBoard.setState({ carried, drop: null });
      else if (parentId === before.drop?.parentId) useBoard.setState({ carried });
      else
        useBoard.setState({
          carried,
          drop: { parentId, ...previewMove(hierarchy, companionsOf(held), parentId, nameOf) },
        });
    }
    return {
      onNodeDragStart(event, { type, data }) {
        held = currentScene().pieces.find(({ kind, id }) => kind === type && id === data.agentId);
        grip = pointerOf(event);
        if (held) useBoard.setState({ carried: carry(held, { x: 0, y: 0 }) });
      },
      onNodeDrag: follow,
      onNodeDragStop(event) {
        follow(event);
        const { carried, drop } = useBoard.getState();
        letGo();
        if (carried) void (drop ? changeTeam(drop, carried) : moveCards(positionsOf(carried)));
      },
    };
  }, [flow]);
}
