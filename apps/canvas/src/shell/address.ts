import { type Filter, filters } from "../fleet/filter.ts";
import { type PanelTab, panelTabs } from "../panel/tabs.ts";

export { type PanelTab, panelTabs };

export const orgPages = ["approvals", "tokens", "secrets", "tools", "alerts", "audit"] as const;
export const sortKeys = ["attention", "name", "status", "team", "runtime", "task", "queued", "seen"] as const;

export type OrgPage = (typeof orgPages)[number];
export type SortKey = (typeof sortKeys)[number];
export type FleetView = "canvas" | "table";

/** The part of the view that a link or a reload keeps. */
export interface Place {
  view: FleetView;
  /** False while the view is the default for this fleet and screen, which a link should not fix for others. */
  viewChosen: boolean;
  /** An org page, shown in place of the fleet. */
  page: OrgPage | null;
  filter: Filter | null;
  search: string;
  /** The lead of the team that is entered. */
  teamId: string | null;
  /** The agent that is open in the panel. */
  selectedId: string | null;
  checkedIds: ReadonlySet<string>;
  tab: PanelTab;
  /** Narrows the Activity tab to what passed between the open agent and this one. */
  peerId: string | null;
  sort: SortKey;
  reversed: boolean;
  grouped: boolean;
}

export const DEFAULT_TAB: PanelTab = "chat";
/** A longer selection would make an address that servers and proxies refuse. */
const MAX_CHECKED_IN_ADDRESS = 50;

const oneOf = <T extends string>(known: readonly T[], value: string | null): T | null =>
  known.find((item) => item === value) ?? null;

/** Whatever is not understood falls back to its default. */
export function readPlace(search: string, defaultView: FleetView): Place {
  const query = new URLSearchParams(search);
  const view = oneOf<FleetView>(["canvas", "table"], query.get("view"));
  return {
    view: view ?? defaultView,
    viewChosen: view !== null,
    page: oneOf(orgPages, query.get("page")),
    filter: oneOf(filters, query.get("filter")),
    search: query.get("q") ?? "",
    teamId: query.get("team") || null,
    selectedId: query.get("agent") || null,
    checkedIds: new Set(query.get("checked")?.split(" ").filter(Boolean)),
    tab: oneOf(panelTabs, query.get("tab")) ?? DEFAULT_TAB,
    peerId: query.get("peer") || null,
    sort: oneOf(sortKeys, query.get("sort")) ?? "attention",
    reversed: query.get("order") === "reversed",
    grouped: query.get("group") === "team",
  };
}

export function writePlace(place: Place, orgId: string | null = null): string {
  const fields = {
    org: orgId,
    page: place.page,
    view: place.viewChosen && place.view,
    team: place.teamId,
    filter: place.filter,
    q: place.search,
    sort: place.sort !== "attention" && place.sort,
    order: place.reversed && "reversed",
    group: place.grouped && "team",
    agent: place.selectedId,
    tab: place.selectedId && place.tab,
    peer: place.selectedId && place.peerId,
    checked: place.checkedIds.size <= MAX_CHECKED_IN_ADDRESS && [...place.checkedIds].join(" "),
  };
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(fields)) if (value) query.set(name, value);
  return query.size > 0 ? `?${query}` : "";
}

/** Whether Back should undo this change. Typing, ticking, sorting and changing tabs only amend the current entry. */
export const isNavigation = (from: Place, to: Place): boolean =>
  from.page !== to.page ||
  (from.view !== to.view && to.viewChosen) ||
  from.filter !== to.filter ||
  from.teamId !== to.teamId ||
  from.selectedId !== to.selectedId;
