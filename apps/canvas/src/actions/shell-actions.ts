import {
  Building2,
  Command,
  CornerLeftUp,
  Download,
  Keyboard,
  LayoutGrid,
  LayoutTemplate,
  ListFilter,
  LogOut,
  Plus,
  Rows3,
  Search,
  SquareDashed,
  TriangleAlert,
} from "lucide-react";
import { useFleet } from "../fleet/fleet-store.ts";
import { canExport, exportFleet } from "../org/export-fleet.ts";
import { pageLooks } from "../org/pages.ts";
import { signOut, useSession } from "../session/session-store.ts";
import { orgPages } from "../shell/address.ts";
import { chooseTheme, themes, useTheme } from "../shell/theme.ts";
import {
  clearFilters,
  enterTeam,
  openConnect,
  setChecked,
  setFilter,
  showOverlay,
  showPage,
  showView,
  useView,
} from "../shell/view-store.ts";
import { reportFailure } from "../ui/toast.tsx";
import type { FleetAction } from "./registry.ts";

export const SEARCH_FIELD_ID = "fleet-search";
export const PALETTE_ACTION_ID = "palette";

const view = useView.getState;

export const shellActions: FleetAction[] = [
  {
    id: PALETTE_ACTION_ID,
    title: "Open the command palette",
    icon: Command,
    keys: ["mod+k"],
    run: () => showOverlay("palette"),
  },
  { id: "connect", title: "Connect an agent", icon: Plus, keys: ["c"], changes: true, run: () => openConnect() },
  {
    id: "templates",
    title: "Start from a template…",
    icon: LayoutTemplate,
    changes: true,
    run: () => showOverlay("templates"),
  },
  {
    id: "filter",
    title: "Filter agents",
    icon: Search,
    keys: ["/"],
    run: () => document.getElementById(SEARCH_FIELD_ID)?.focus(),
  },
  {
    id: "filter.attention",
    title: "Show what needs attention",
    icon: TriangleAlert,
    run: () => setFilter("attention"),
  },
  {
    id: "filter.clear",
    title: "Clear filters",
    icon: ListFilter,
    when: () => Boolean(view().filter || view().search || view().teamId),
    run: clearFilters,
  },
  {
    id: "selection.clear",
    title: "Clear the selection",
    icon: SquareDashed,
    when: () => view().checkedIds.size > 0,
    run: () => setChecked([]),
  },
  {
    id: "team.leave",
    title: "Leave team",
    icon: CornerLeftUp,
    keys: ["["],
    when: () => view().teamId !== null,
    run: () => enterTeam(useFleet.getState().workspaces.get(view().teamId ?? "")?.parent_id ?? null),
  },
  { id: "org.export", title: "Export org.yaml", icon: Download, when: canExport, run: () => void exportFleet() },
  {
    id: "org.create",
    title: "New org…",
    icon: Building2,
    changes: true,
    when: () => useSession.getState().session?.role === "operator",
    run: () => showOverlay("new-org"),
  },
  {
    id: "view.canvas",
    title: "Canvas",
    group: "Go to",
    icon: LayoutGrid,
    keys: ["g c"],
    run: () => showView("canvas"),
  },
  { id: "view.table", title: "Table", group: "Go to", icon: Rows3, keys: ["g t"], run: () => showView("table") },
  ...orgPages.map((page): FleetAction => {
    const { title, icon, keys, isOpen } = pageLooks[page];
    return { id: `page.${page}`, title, group: "Go to", icon, keys, when: isOpen, run: () => showPage(page) };
  }),
  ...themes.map(
    ({ value, word, icon }): FleetAction => ({
      id: `theme.${value}`,
      title: `${word} theme`,
      group: "Preferences",
      icon,
      when: () => useTheme.getState() !== value,
      run: () => chooseTheme(value),
    }),
  ),
  {
    id: "help",
    title: "Keyboard shortcuts",
    group: "Preferences",
    icon: Keyboard,
    keys: ["?"],
    run: () => showOverlay("help"),
  },
  {
    id: "sign-out",
    title: "Sign out",
    group: "Preferences",
    icon: LogOut,
    run: () => void signOut().catch((error: unknown) => reportFailure("Could not sign out.", error)),
  },
];
