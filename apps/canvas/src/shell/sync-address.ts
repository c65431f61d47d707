import { chosenOrgId } from "../api/org-scope.ts";
import type { Fleet } from "../fleet/fleet-state.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { isPhone } from "../ui/use-phone.ts";
import { type FleetView, isNavigation, readPlace, writePlace } from "./address.ts";
import { noDialogs, useView } from "./view-store.ts";

const TABLE_ABOVE_AGENTS = 200;
/** Safari throws when a page rewrites its address too often, as typing would. */
const AMEND_AFTER_MS = 150;

/** Reads the view from the address, then keeps each current with the other until the returned function is called. */
export function syncViewWithAddress(): () => void {
  let defaultView: FleetView = isPhone() ? "table" : "canvas";
  let navigating = true;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function withoutNewEntry(change: () => void): void {
    navigating = false;
    change();
    navigating = true;
  }

  function write(method: "pushState" | "replaceState", place = useView.getState()): void {
    clearTimeout(timer);
    const search = writePlace(place, chosenOrgId());
    if (search !== location.search) history[method](history.state, "", location.pathname + search);
  }

  function read(): void {
    const place = readPlace(location.search, defaultView);
    withoutNewEntry(() => useView.setState({ ...place, ...noDialogs }));
    forgetMissing(useFleet.getState());
  }

  function forgetMissing({ loaded, workspaces }: Fleet): void {
    if (!loaded) return;
    const { teamId, checkedIds } = useView.getState();
    const kept = [...checkedIds].filter((id) => workspaces.has(id));
    withoutNewEntry(() => {
      if (teamId !== null && !workspaces.has(teamId)) useView.setState({ teamId: null });
      if (kept.length < checkedIds.size) useView.setState({ checkedIds: new Set(kept) });
    });
  }

  read();
  const stopView = useView.subscribe((view, before) => {
    if (navigating && isNavigation(before, view)) {
      write("replaceState", before);
      write("pushState");
    } else if (view.search !== before.search || view.checkedIds !== before.checkedIds) {
      clearTimeout(timer);
      timer = setTimeout(() => write("replaceState"), AMEND_AFTER_MS);
    } else {
      write("replaceState");
    }
  });
  const stopFleet = useFleet.subscribe((fleet, before) => {
    // Decided once, so that a growing fleet never swaps the view under someone.
    if (fleet.loaded && !before.loaded && fleet.workspaces.size > TABLE_ABOVE_AGENTS) {
      defaultView = "table";
      if (!useView.getState().viewChosen) useView.setState({ view: defaultView });
    }
    if (fleet.shape !== before.shape) forgetMissing(fleet);
  });
  window.addEventListener("popstate", read);
  return () => {
    clearTimeout(timer);
    stopView();
    stopFleet();
    window.removeEventListener("popstate", read);
  };
}
