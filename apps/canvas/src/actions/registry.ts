import type { LucideIcon } from "lucide-react";
import { create } from "zustand";
import { useLive } from "../live/live-store.ts";
import { canAdmin } from "../session/session-store.ts";

export const actionGroups = ["Selection", "Fleet", "Canvas", "Go to", "Preferences"] as const;

/** Something a person can do. The palette, the menus, the keys and the help sheet all read these. */
export interface FleetAction {
  id: string;
  title: string | (() => string);
  /** "Fleet" unless given. */
  group?: (typeof actionGroups)[number];
  icon?: LucideIcon;
  /** Alternatives, of which the first is shown: a key (`"c"`, `"+"`), a sequence (`"g t"`) or `"mod+k"`. */
  keys?: readonly string[];
  /** It changes something, so a viewer never sees it and it rests while disconnected. */
  changes?: boolean;
  when?: () => boolean;
  run: () => void;
}

export const useActions = create<{ actions: readonly FleetAction[] }>(() => ({ actions: [] }));

/** Offers actions until the returned function is called, which suits `useEffect`. */
export function registerActions(added: readonly FleetAction[]): () => void {
  useActions.setState(({ actions }) => ({ actions: [...actions, ...added] }));
  return () => useActions.setState(({ actions }) => ({ actions: actions.filter((action) => !added.includes(action)) }));
}

export const titleOf = ({ title }: FleetAction): string => (typeof title === "string" ? title : title());
export const isAllowed = (action: FleetAction): boolean => !action.changes || canAdmin();
export const isOffered = (action: FleetAction): boolean => isAllowed(action) && (action.when?.() ?? true);
export const isResting = (action: FleetAction): boolean =>
  action.changes === true && useLive.getState().staleSince !== null;
