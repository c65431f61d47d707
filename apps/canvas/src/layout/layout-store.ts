import { create } from "zustand";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { reportFailure } from "../ui/toast.tsx";
import type { Point, Positions } from "./geometry.ts";
import { arrange, emptyLayout, hasSavedPosition, type Layout } from "./layout.ts";

const MOST_CARDS_TO_PIN = 200;

export const useLayout = create<Layout>(() => emptyLayout);

/** The cards that are being dragged or saved, each with the move that holds it. */
const holds = new Map<string, Positions>();
let saving: Promise<void> = Promise.resolve();

useFleet.subscribe(({ workspaces }) => {
  useLayout.setState((layout) => arrange(layout, workspaces, new Set(holds.keys())));
});

function show(moves: Positions): void {
  useLayout.setState(({ positions }) => ({
    positions: new Map([...positions].map(([id, position]) => [id, moves.get(id) ?? position])),
  }));
}

export function holdCards(moves: Positions): void {
  for (const id of moves.keys()) holds.set(id, moves);
  show(moves);
}

async function savePosition(id: string, position: Point): Promise<void> {
  if (!useFleet.getState().workspaces.has(id)) return;
  await request("PATCH", `/workspaces/${id}`, { body: hasSavedPosition(position) ? position : { x: 1, y: 0 } });
}

/** Cards in free slots would be laid out anew around a moved one at the next load, so they are saved where they are. */
async function pinUnsavedCards(): Promise<void> {
  const unsaved = (id: string): boolean => {
    const workspace = useFleet.getState().workspaces.get(id);
    return workspace !== undefined && !hasSavedPosition(workspace) && !holds.has(id);
  };
  const cards = [...useLayout.getState().positions].filter(([id]) => unsaved(id));
  if (cards.length > MOST_CARDS_TO_PIN) return;
  for (const [id, position] of cards) if (unsaved(id)) await savePosition(id, position);
}

/** Saves a finished drag, after any earlier one. Cards that could not be saved go back to where they came `from`. */
export function dropCards(moves: Positions, from: Positions): void {
  holdCards(moves);
  saving = saving.then(async () => {
    const unsaved = new Map(from);
    try {
      for (const [id, position] of moves) {
        await savePosition(id, position);
        unsaved.delete(id);
      }
      await pinUnsavedCards();
    } catch (error) {
      show(unsaved);
      reportFailure("The position was not saved.", error);
    }
    for (const id of moves.keys()) if (holds.get(id) === moves) holds.delete(id);
  });
}
