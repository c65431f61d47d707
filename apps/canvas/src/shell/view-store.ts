import { create } from "zustand";

export const panelTabs = ["chat", "activity"] as const;
export type PanelTab = (typeof panelTabs)[number];

/** What the person is looking at. The selection and the tab live in the address, so a link or a reload keeps them. */
interface View {
  selectedId: string | null;
  tab: PanelTab;
  /** The connect dialog: for a new agent, or with an id, for one that exists. */
  connect: { id: string | null } | null;
}

export const useView = create<View>(() => ({ selectedId: null, tab: "chat", connect: null }));

export const selectAgent = (selectedId: string | null): void => useView.setState({ selectedId });
export const openConnect = (id: string | null = null): void => useView.setState({ connect: { id } });
export const closeConnect = (): void => useView.setState({ connect: null });

export function showTab(name: string | null): void {
  useView.setState({ tab: panelTabs.find((tab) => tab === name) ?? "chat" });
}

/** Reads the view from the address, then keeps the address current until the returned function is called. */
export function syncViewWithAddress(): () => void {
  const query = new URLSearchParams(location.search);
  useView.setState({ selectedId: query.get("agent"), connect: null });
  showTab(query.get("tab"));
  return useView.subscribe(({ selectedId, tab }) => {
    const search = selectedId ? `?${new URLSearchParams({ agent: selectedId, tab })}` : "";
    if (search !== location.search) history.replaceState(history.state, "", location.pathname + search);
  });
}
