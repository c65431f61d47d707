import { create } from "zustand";
import type { Filter } from "../fleet/filter.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { openingTab } from "../panel/tabs.ts";
import { DEFAULT_TAB, type FleetView, type OrgPage, type Place, panelTabs, readPlace } from "./address.ts";

export { type PanelTab, panelTabs } from "./address.ts";

/** What the person is looking at: a place, which lives in the address, and the dialogs over it, which do not. */
export interface View extends Place {
  /** The connect dialog: for a new agent, or with an id, for one that exists. */
  connect: { id: string | null } | null;
  /** The agents that "Move to team…" is open for. */
  moving: readonly string[] | null;
  /** The agent whose removal is being confirmed. */
  removingId: string | null;
  renamingId: string | null;
  overlay: "palette" | "help" | "new-org" | "templates" | null;
}

export const noDialogs = { connect: null, moving: null, removingId: null, renamingId: null, overlay: null };

export const useView = create<View>(() => ({ ...readPlace("", "canvas"), ...noDialogs }));

export const showView = (view: FleetView): void => useView.setState({ view, viewChosen: true, page: null });
export const showPage = (page: OrgPage | null): void => useView.setState({ page, selectedId: null, peerId: null });
export const setFilter = (filter: Filter | null): void => useView.setState({ filter, page: null });
export const setSearch = (search: string): void => useView.setState({ search, page: null });
export const enterTeam = (teamId: string | null): void => useView.setState({ teamId, page: null });
export const clearFilters = (): void => useView.setState({ filter: null, search: "", teamId: null });

export function selectAgent(selectedId: string | null): void {
  const view = useView.getState();
  if (selectedId === view.selectedId) return;
  const workspace = useFleet.getState().workspaces.get(selectedId ?? "");
  useView.setState({ selectedId, peerId: null, tab: openingTab(workspace, view.selectedId ? view.tab : DEFAULT_TAB) });
}

export function showTab(name: string | null): void {
  useView.setState({ tab: panelTabs.find((tab) => tab === name) ?? DEFAULT_TAB });
}

export const openAgent = (selectedId: string, tab: Place["tab"]): void =>
  useView.setState({ selectedId, tab, peerId: null });
export const setPeer = (peerId: string | null): void => useView.setState({ peerId });
export const openConversation = (selectedId: string, peerId: string | null): void =>
  useView.setState({ selectedId, tab: "activity", peerId });

export const setChecked = (ids: Iterable<string>): void => useView.setState({ checkedIds: new Set(ids) });

export function toggleChecked(id: string): void {
  const ids = new Set(useView.getState().checkedIds);
  if (!ids.delete(id)) ids.add(id);
  setChecked(ids);
}

export const openConnect = (id: string | null = null): void => useView.setState({ connect: { id } });
export const closeConnect = (): void => useView.setState({ connect: null });
export const openMoveDialog = (moving: readonly string[]): void => useView.setState({ moving });
export const showOverlay = (overlay: View["overlay"]): void => useView.setState({ overlay });
