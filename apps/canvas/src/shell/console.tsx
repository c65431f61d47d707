import type { Session } from "@flotilla/protocol";
import { type ReactNode, useEffect } from "react";
import { Board } from "../board/board.tsx";
import { ConnectDialog } from "../connect/connect-dialog.tsx";
import { FleetCounts } from "../fleet/fleet-counts.tsx";
import { DisconnectedBanner } from "../live/connection-state.tsx";
import { followFleet } from "../live/live-store.ts";
import { SidePanel } from "../panel/side-panel.tsx";
import { Toast } from "../ui/toast.tsx";
import { syncViewWithAddress } from "./sync-address.ts";
import { TopBar } from "./top-bar.tsx";

export function Console({ session }: { session: Session }): ReactNode {
  useEffect(followFleet, []);
  useEffect(syncViewWithAddress, []);

  return (
    <div className="flex h-dvh flex-col overflow-hidden">
      <TopBar session={session} />
      <DisconnectedBanner />
      <div className="relative flex min-h-0 flex-1">
        <main className="flex min-w-0 flex-1 flex-col">
          <FleetCounts />
          <Board />
        </main>
        <SidePanel />
      </div>
      <ConnectDialog platformUrl={session.public_url} />
      <Toast />
    </div>
  );
}
