import type { Session } from "@flotilla/protocol";
import { type ReactNode, useEffect, useLayoutEffect } from "react";
import { agentActions } from "../actions/agent-actions.ts";
import { closeBulk } from "../actions/bulk-store.ts";
import { listenForKeys } from "../actions/keyboard.ts";
import { registerActions } from "../actions/registry.ts";
import { SelectionBar } from "../actions/selection-bar.tsx";
import { shellActions } from "../actions/shell-actions.ts";
import { Board } from "../board/board.tsx";
import { ConnectDialog } from "../connect/connect-dialog.tsx";
import { useFleet } from "../fleet/fleet-store.ts";
import { Announcer } from "../live/announcer.tsx";
import { DisconnectedBanner } from "../live/connection-state.tsx";
import { followFleet } from "../live/live-store.ts";
import { OrgPages } from "../org/org-pages.tsx";
import { SidePanel } from "../panel/side-panel.tsx";
import { FleetTable } from "../table/fleet-table.tsx";
import { ConnectTeam } from "../templates/connect-team.tsx";
import { Toast } from "../ui/toast.tsx";
import { usePhone } from "../ui/use-phone.ts";
import { Dialogs } from "./dialogs.tsx";
import { FleetBar } from "./fleet-bar.tsx";
import { syncViewWithAddress } from "./sync-address.ts";
import { TopBar } from "./top-bar.tsx";
import { useView } from "./view-store.ts";

function Main(): ReactNode {
  const page = useView((state) => state.page);
  const view = useView((state) => state.view);
  if (page) return <OrgPages page={page} />;
  return (
    <>
      <FleetBar />
      <ConnectTeam />
      {view === "table" ? <FleetTable /> : <Board />}
      <SelectionBar />
    </>
  );
}

/** Puts what needs attention in the tab's title, where it shows while the page is in the background. */
function TabTitle({ org }: { org: string }): ReactNode {
  const attention = useFleet((fleet) => fleet.counts.attention);
  useEffect(() => {
    document.title = `${attention > 0 ? `(${attention}) ` : ""}${org} · Flotilla`;
    return () => {
      document.title = "Flotilla";
    };
  }, [attention, org]);
  return null;
}

/** On a phone the panel is a sheet over everything else, which must then be out of the keyboard's reach too. */
function Body({ session }: { session: Session }): ReactNode {
  const selectedId = useView((view) => view.selectedId);
  const open = useFleet((fleet) => fleet.workspaces.has(selectedId ?? ""));
  const covered = usePhone() && open;
  return (
    <>
      <div hidden={covered}>
        <TopBar session={session} />
      </div>
      <DisconnectedBanner />
      <div className="relative flex min-h-0 flex-1">
        <main inert={covered} className="relative flex min-w-0 flex-1 flex-col">
          <Main />
        </main>
        <SidePanel />
      </div>
    </>
  );
}

export function Console({ session }: { session: Session }): ReactNode {
  // Before the first paint, so that a link to the table or an org page never flashes the canvas.
  useLayoutEffect(syncViewWithAddress, []);
  // Before the effects of the views, whose own actions then take precedence.
  useLayoutEffect(() => registerActions([...agentActions, ...shellActions]), []);
  useEffect(followFleet, []);
  useEffect(listenForKeys, []);
  useEffect(() => closeBulk, []);

  return (
    <div className="flex h-dvh flex-col overflow-hidden">
      <Body session={session} />
      <ConnectDialog platformUrl={session.public_url} />
      <Dialogs />
      <Toast />
      <Announcer />
      <TabTitle org={session.org.name} />
    </div>
  );
}
