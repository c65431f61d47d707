import { request } from "../api/request.ts";
import { useLayout } from "../layout/layout-store.ts";
import { ancestorsOf } from "../layout/move-preview.ts";
import { useLive } from "../live/live-store.ts";
import { canAdmin } from "../session/session-store.ts";
import { useView } from "../shell/view-store.ts";
import { reportFailure } from "../ui/toast.tsx";
import { isCollapsed, useBoard } from "./board-store.ts";

let saving: Promise<unknown> = Promise.resolve();

function fold(id: string, collapsed: boolean): void {
  useBoard.setState(({ folds }) => ({ folds: new Map(folds).set(id, collapsed) }));
}

// What anyone saves later replaces what this page chose.
useLayout.subscribe(({ records }, before) => {
  const { folds } = useBoard.getState();
  const kept = [...folds].filter(([id]) => records.get(id)?.collapsed === before.records.get(id)?.collapsed);
  if (kept.length < folds.size) useBoard.setState({ folds: new Map(kept) });
});

/** An admin's choice is saved for the org. A viewer's, or one made while disconnected, holds for this page. */
export function toggleCollapsed(id: string): void {
  const collapsed = !isCollapsed(id);
  fold(id, collapsed);
  if (!canAdmin() || useLive.getState().staleSince !== null) return;
  saving = saving
    .then(() => request("PATCH", `/workspaces/${id}`, { body: { collapsed } }))
    .catch((error: unknown) => {
      fold(id, !collapsed);
      reportFailure(`The team was not ${collapsed ? "collapsed" : "expanded"}.`, error);
    });
}

/** Opens, on this page only, the collapsed teams that hide an agent. */
export function unfoldAround(id: string): void {
  const leads = ancestorsOf(useLayout.getState().hierarchy, id);
  const entered = leads.indexOf(useView.getState().teamId ?? "");
  for (const lead of entered < 0 ? leads : leads.slice(0, entered)) if (isCollapsed(lead)) fold(lead, false);
}
