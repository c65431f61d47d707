import type { ReactNode } from "react";
import { ConnectButton } from "../connect/connect-button.tsx";
import { CARD } from "../layout/geometry.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useIsAdmin } from "../session/session-store.ts";
import { showOverlay } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";

const bar = "rounded-full bg-line";

export function EmptyFleet(): ReactNode {
  const isAdmin = useIsAdmin();
  const needsServer = useNeedsServer();
  return (
    <div className="flex h-full animate-appear flex-col items-center justify-center p-6 pb-20 text-center">
      <div
        aria-hidden
        style={CARD}
        className="flex shrink-0 flex-col rounded-[10px] border border-line-strong border-dashed bg-surface p-4"
      >
        <div className="flex items-center justify-between">
          <span className={`${bar} h-2.5 w-24`} />
          <span className="h-4 w-14 rounded bg-sunken" />
        </div>
        <span className={`${bar} mt-2 h-1.5 w-16`} />
        <span className={`${bar} my-auto h-2 w-44`} />
        <span className={`${bar} h-2 w-14`} />
      </div>
      <h2 className="mt-7 font-semibold text-lg tracking-tight">No agents yet</h2>
      <p className="mt-1 mb-5 max-w-sm text-balance text-base text-muted">
        {isAdmin
          ? "Connect one from a laptop, a CI job or a server, and it shows up here live."
          : "When an admin connects one, it shows up here live."}
      </p>
      <ConnectButton size="large" />
      {isAdmin && (
        <Button variant="quiet" className="mt-2" onClick={() => showOverlay("templates")} {...needsServer}>
          Start from a template
        </Button>
      )}
    </div>
  );
}
