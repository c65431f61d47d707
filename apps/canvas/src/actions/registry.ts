import type { LucideIcon } from "lucide-react";
import { create } from "zustand";
import { useLive } from "../live/live-store.ts";
import { canAdmin } from "../session/session-store.ts";
import { useView } from "../shell/view-store.ts";

export const actionGroups = ["Selection", "Fleet", "Canvas", "Go to", "Preferences"] as const;

/** The agents that an action is for. */
export type Targets = readonly string[];

/** Something a person can do. The palette, the menus, the keys and the help sheet all read these. */
export interface FleetAction {
  id: string;
  title: string | ((ids: Targets) => string);
  /** "Fleet" unless given. */
  group?: (typeof actionGroups)[number];
  icon?: LucideIcon;
  /** Alternatives, of which the first is shown: a key (`"c"`, `"+"`), a sequence (`"g t"`) or `"mod+k"`. */
  keys?: readonly string[];
  /** It changes something, so a viewer never sees it and it rests while disconnected. */
  changes?: boolean;
  /** It cannot be undone, so a menu shows it in red. */
  destructive?: boolean;
  when?: (ids: Targets) => boolean;
  run: (ids: Targets) => void;
}

export const useActions = create<{ actions: readonly FleetAction[] }>(() => ({ actions: [] }));

/** Offers actions until the returned function is called, which suits `useEffect`. */
export function registerActions(added: readonly FleetAction[]): () => void {
  useActions.setState(({ actions }) => ({ actions: [...actions, ...added] }));
  return () => useActions.setState(({ actions }) => ({ actions: actions.filter((action) => !added.includes(action)) }));
}

/** The ticked agents, or else the one that has the focus, or else the one in the panel. */
export function currentTargets(): Targets {
  const { checkedIds, selectedId, page } = useView.getState();
  if (checkedIds.size > 0 && page === null) return [...checkedIds];
  const focused = document.activeElement?.closest<HTMLElement>("[data-agent-id], [data-stop]")?.dataset;
  const id = focused?.agentId ?? focused?.stop ?? selectedId;
  return id ? [id] : [];
}

export const titleOf = ({ title }: FleetAction, ids: Targets): string =>
  typeof title === "string" ? title : title(ids);
export const isAllowed = (action: FleetAction): boolean => !action.changes || canAdmin();
export const isOffered = (action: FleetAction, ids: Targets): boolean =>
  isAllowed(action) && (action.when?.(ids) ?? true);
export const isResting = (action: FleetAction): boolean =>
  action.changes === true && useLive.getState().staleSince !== null;
