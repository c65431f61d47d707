import { ChevronsDownUp, LayoutGrid, Minus, Plus, Scan } from "lucide-react";
import type { FleetAction } from "../actions/registry.ts";
import { displacedBy, moveCards, useLayout } from "../layout/layout-store.ts";
import { nameOf } from "../layout/move-into-team.ts";
import { tidied } from "../layout/tidy.ts";
import { useView } from "../shell/view-store.ts";
import { toast } from "../ui/toast.tsx";
import { currentScene, isCollapsed } from "./board-store.ts";
import { toggleCollapsed } from "./collapse.ts";
import { stopOf, useFocus } from "./focus.ts";
import { type Camera, ZOOM_STEP } from "./use-camera.ts";

/** Lays out the fleet, or the entered team, afresh. */
export async function tidy(camera: Camera): Promise<void> {
  const { hierarchy, positions } = useLayout.getState();
  const { teamId } = useView.getState();
  const target = tidied(hierarchy, positions, teamId);
  const from = displacedBy(target);
  const saved = from.size > 0 && moveCards(target);
  camera.fit();
  if (!saved) return toast("Everything is already tidy.");
  function undo(): void {
    void moveCards(from);
    camera.fit();
  }
  if (!(await saved)) return camera.fit();
  toast(teamId === null ? "Tidied the canvas." : `Tidied ${nameOf(teamId)}’s team.`, {
    action: { label: "Undo", run: undo },
  });
}

/** The team that the focused or selected agent leads, or else belongs to, unless it is the entered one. */
function teamAtHand(): string | null {
  const { selectedId, teamId } = useView.getState();
  const id = stopOf(document.activeElement) ?? selectedId ?? useFocus.getState().id;
  if (id === null || !currentScene().anchors.has(id)) return null;
  const { childrenOf, parentOf } = useLayout.getState().hierarchy;
  const team = childrenOf.has(id) ? id : (parentOf.get(id) ?? null);
  return team === teamId ? null : team;
}

export function boardActions(camera: Camera): FleetAction[] {
  const team = (): string => teamAtHand() ?? "";
  const actions: FleetAction[] = [
    { id: "canvas.fit", title: "Fit the fleet", icon: Scan, keys: ["1"], run: camera.fit },
    { id: "canvas.zoom-in", title: "Zoom in", icon: Plus, keys: ["+", "="], run: () => camera.zoomBy(ZOOM_STEP) },
    { id: "canvas.zoom-out", title: "Zoom out", icon: Minus, keys: ["-"], run: () => camera.zoomBy(1 / ZOOM_STEP) },
    { id: "canvas.tidy", title: "Tidy the canvas", icon: LayoutGrid, changes: true, run: () => void tidy(camera) },
    {
      id: "canvas.collapse",
      title: () =>
        teamAtHand() === null
          ? "Collapse or expand the team"
          : `${isCollapsed(team()) ? "Expand" : "Collapse"} the team`,
      icon: ChevronsDownUp,
      keys: ["e"],
      when: () => teamAtHand() !== null,
      run: () => toggleCollapsed(team()),
    },
  ];
  return actions.map((action) => ({ ...action, group: "Canvas" }));
}
