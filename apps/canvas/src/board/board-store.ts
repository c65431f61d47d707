import { useSyncExternalStore } from "react";
import { create } from "zustand";
import { useLayout } from "../layout/layout-store.ts";
import { useView } from "../shell/view-store.ts";
import { boostAt, type Detail, detailAt } from "./camera.ts";
import type { Drop } from "./drop-target.ts";
import { buildScene, type Carried, type Scene } from "./scene.ts";

interface BoardState {
  detail: Detail;
  boost: number;
  /** Teams that this page shows collapsed or open, whatever the server last said. */
  folds: ReadonlyMap<string, boolean>;
  carried: Carried | null;
  drop: Drop | null;
  /** Agents that the person has added together, until the view has moved to them. */
  added: readonly string[];
}

export const useBoard = create<BoardState>(() => ({
  detail: "near",
  boost: 1,
  folds: new Map(),
  carried: null,
  drop: null,
  added: [],
}));

export function noteZoom(zoom: number): void {
  const [detail, boost] = [detailAt(zoom), boostAt(zoom)];
  const state = useBoard.getState();
  if (detail !== state.detail || boost !== state.boost) useBoard.setState({ detail, boost });
}

export const isCollapsed = (id: string): boolean =>
  useBoard.getState().folds.get(id) ?? useLayout.getState().records.get(id)?.collapsed ?? false;

let cached: { inputs: unknown[]; scene: Scene } | undefined;

/** The same object until something that it is built from changes, which a heartbeat never does. */
export function currentScene(): Scene {
  const layout = useLayout.getState();
  const { detail, folds } = useBoard.getState();
  const { teamId } = useView.getState();
  const tiled = detail === "distant";
  const inputs = [layout, folds, teamId, tiled];
  if (!cached?.inputs.every((input, index) => input === inputs[index])) {
    cached = { inputs, scene: buildScene(layout, { teamId, tiled, isCollapsed }) };
  }
  return cached.scene;
}

function subscribe(listener: () => void): () => void {
  const stops = [useLayout.subscribe(listener), useBoard.subscribe(listener), useView.subscribe(listener)];
  return () => {
    for (const stop of stops) stop();
  };
}

export const useScene = (): Scene => useSyncExternalStore(subscribe, currentScene);
