import type { limits } from "@flotilla/protocol";
import { create } from "zustand";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { reportFailure } from "../ui/toast.tsx";
import { type Positions, samePoint } from "./geometry.ts";
import { arrange, emptyLayout, hasSavedPosition, type Layout } from "./layout.ts";
import { placeNewcomers } from "./placement.ts";

const PER_REQUEST: typeof limits.positionsPerSave = 10_000;

export const useLayout = create<Layout>(() => emptyLayout);

/** The cards that are being saved, each with the move that holds it. */
const holds = new Map<string, Positions>();
/** Changes of team that are shown ahead of the server, until it reports a parent other than `from`. */
const transfers = new Map<string, { from: string | null; to: string | null }>();
let saving: Promise<unknown> = Promise.resolve();

function refresh(layout: Layout = useLayout.getState()): void {
  const { workspaces } = useFleet.getState();
  const expected = [...transfers].flatMap(([id, { from, to }]) => {
    const workspace = workspaces.get(id);
    if (workspace?.parent_id === from) return [[id, { ...workspace, parent_id: to }] as const];
    transfers.delete(id);
    return [];
  });
  const records = expected.length === 0 ? workspaces : new Map([...workspaces, ...expected]);
  useLayout.setState(arrange(layout, records, new Set(holds.keys())), true);
}

useFleet.subscribe(() => refresh());

function show(moves: Positions): void {
  const layout = useLayout.getState();
  refresh({ ...layout, positions: new Map([...layout.positions].map(([id, at]) => [id, moves.get(id) ?? at])) });
}

/** Agents that were added together arrive one by one, each taking the nearest slot. This gives them one as a block. */
export function placeTogether(ids: readonly string[]): void {
  const { hierarchy, records, positions } = useLayout.getState();
  const others = new Map(positions);
  for (const id of ids) {
    const record = records.get(id);
    if (record && !hasSavedPosition(record)) others.delete(id);
  }
  useLayout.setState({ positions: placeNewcomers(hierarchy, others) });
}

/** Shows a change of team from the next move on. Call it with the old parent to take that back. */
export function expectTransfer(id: string, to: string | null): void {
  const from = useFleet.getState().workspaces.get(id)?.parent_id ?? null;
  if (from === to) transfers.delete(id);
  else transfers.set(id, { from, to });
}

/** Cards in free slots would be laid out anew around a moved one at the next load, so they are saved too. */
async function save(moves: Positions): Promise<void> {
  const { workspaces } = useFleet.getState();
  const positions = [...useLayout.getState().positions].flatMap(([id, shown]) => {
    const workspace = workspaces.get(id);
    if (!workspace || (!moves.has(id) && hasSavedPosition(workspace))) return [];
    const at = moves.get(id) ?? shown;
    return [hasSavedPosition(at) ? { id, x: at.x, y: at.y } : { id, x: 1, y: 0 }];
  });
  for (let start = 0; start < positions.length; start += PER_REQUEST) {
    await request("PUT", "/canvas/positions", { body: { positions: positions.slice(start, start + PER_REQUEST) } });
  }
}

/** Where the cards are now that `target` would put elsewhere. */
export function displacedBy(target: Positions): Positions {
  return new Map([...useLayout.getState().positions].filter(([id, at]) => !samePoint(at, target.get(id) ?? at)));
}

/**
 * Moves cards at once and saves them, after any earlier move. Resolves to whether they were saved; if not, they go
 * back. `first` runs before the save, and may answer with other positions to save instead.
 */
export function moveCards(target: Positions, first?: () => Promise<Positions | undefined>): Promise<boolean> {
  const from = displacedBy(target);
  const moves: Positions = new Map([...target].filter(([id]) => from.has(id)));
  for (const id of target.keys()) holds.set(id, moves);
  show(moves);
  const saved = saving.then(async () => {
    try {
      const instead = await first?.();
      const changed = instead && displacedBy(instead);
      if (instead) show(instead);
      await save(changed ? new Map([...instead].filter(([id]) => moves.has(id) || changed.has(id))) : moves);
      return true;
    } catch (error) {
      show(from);
      reportFailure("The positions were not saved.", error);
      return false;
    } finally {
      for (const id of target.keys()) if (holds.get(id) === moves) holds.delete(id);
    }
  });
  saving = saved;
  return saved;
}
