import { reasonOf, request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { plural } from "../ui/plural.ts";
import { reportFailure, toast } from "../ui/toast.tsx";
import type { Point, Positions } from "./geometry.ts";
import { displacedBy, expectTransfer, moveCards, useLayout } from "./layout-store.ts";
import { type NameOf, previewMove } from "./move-preview.ts";
import { type Parents, positionsAfter } from "./transfer.ts";

export const nameOf: NameOf = (id) => useFleet.getState().workspaces.get(id)?.name ?? "A removed agent";

export interface MoveResult {
  id: string;
  /** Null when it moved, or was there already. */
  error: string | null;
}

/** Changes parents one by one, and gives the reason for each that failed. `place` lays out those that moved. */
async function transfer(parents: Parents, place: (moved: Parents) => Positions): Promise<Map<string, string>> {
  const { parentOf } = useLayout.getState().hierarchy;
  const errors = new Map<string, string>();
  for (const [id, parent] of parents) expectTransfer(id, parent);
  await moveCards(place(parents), async () => {
    for (const [id, parent_id] of parents) {
      await request("PATCH", `/workspaces/${id}`, { body: { parent_id } }).catch((error: unknown) => {
        errors.set(id, reasonOf(error));
        expectTransfer(id, parentOf.get(id) ?? null);
      });
    }
    return errors.size === 0 ? undefined : place(new Map([...parents].filter(([id]) => !errors.has(id))));
  });
  return errors;
}

async function undo(parents: Parents, from: Positions): Promise<void> {
  const { hierarchy, positions } = useLayout.getState();
  const errors = await transfer(parents, (moved) =>
    moved.size === parents.size ? new Map([...positions, ...from]) : positionsAfter(hierarchy, positions, moved),
  );
  const [reason] = errors.values();
  if (reason) reportFailure("The move was not undone.", new Error(reason));
}

/**
 * Puts agents, each with its team, under `parentId` (`null` is the top level), and offers Undo. It never rejects: the
 * caller shows the errors. Cards take free slots, unless they were `dropped` somewhere.
 */
export async function moveIntoTeam(
  ids: readonly string[],
  parentId: string | null,
  dropped?: Positions,
): Promise<MoveResult[]> {
  const { hierarchy, positions } = useLayout.getState();
  const { movers, refusal } = previewMove(hierarchy, ids, parentId, nameOf);
  if (refusal || movers.length === 0) return ids.map((id) => ({ id, error: refusal }));

  const from = new Map<string, Point>();
  const errors = await transfer(new Map(movers.map((id) => [id, parentId])), (moved) => {
    const target = positionsAfter(hierarchy, positions, moved, dropped);
    for (const id of displacedBy(target).keys()) from.set(id, positions.get(id) ?? { x: 0, y: 0 });
    return target;
  });

  const moved = movers.filter((id) => !errors.has(id));
  const [only] = moved;
  if (only !== undefined) {
    const who = moved.length === 1 ? nameOf(only) : plural(moved.length, "agent");
    const where = parentId === null ? "to the top level" : `into ${nameOf(parentId)}’s team`;
    const back: Parents = new Map(moved.map((id) => [id, hierarchy.parentOf.get(id) ?? null]));
    toast(`Moved ${who} ${where}.`, { action: { label: "Undo", run: () => void undo(back, from) } });
  }
  const errorOf = (id: string | null): string | null =>
    id === null ? null : (errors.get(id) ?? errorOf(hierarchy.parentOf.get(id) ?? null));
  return ids.map((id) => ({ id, error: errorOf(id) }));
}
