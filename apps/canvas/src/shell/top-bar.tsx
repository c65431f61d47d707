import type { Session } from "@flotilla/protocol";
import { LayoutGrid, Rows3, ShieldQuestion } from "lucide-react";
import type { ReactNode } from "react";
import { ConnectButton } from "../connect/connect-button.tsx";
import { useFleet } from "../fleet/fleet-store.ts";
import { ConnectionState } from "../live/connection-state.tsx";
import { OrgMenu } from "../org/org-menu.tsx";
import { Logo } from "../ui/logo.tsx";
import { plural } from "../ui/plural.ts";
import { Segmented } from "../ui/segmented.tsx";
import { usePhone } from "../ui/use-phone.ts";
import { AccountMenu } from "./account-menu.tsx";
import type { FleetView } from "./address.ts";
import { Breadcrumb } from "./breadcrumb.tsx";
import { SearchField } from "./search-field.tsx";
import { showPage, showView, useView } from "./view-store.ts";

function ViewSwitch(): ReactNode {
  const view = useView((state) => (state.page === null ? state.view : null));
  const phone = usePhone();
  return (
    <Segmented<FleetView>
      label="View"
      value={view}
      onChange={showView}
      options={[
        { value: "canvas", word: "Canvas", icon: LayoutGrid },
        { value: "table", word: phone ? "List" : "Table", icon: Rows3 },
      ]}
    />
  );
}

function WaitingApprovals(): ReactNode {
  const count = useFleet((fleet) => fleet.counts.approvals);
  if (count === 0) return null;
  return (
    <button
      type="button"
      aria-label={`${plural(count, "approval")} waiting`}
      onClick={() => showPage("approvals")}
      className="flex h-8 shrink-0 animate-appear items-center justify-center gap-1.5 rounded-md bg-warn-fill px-2.5 font-medium text-warn tabular-nums"
    >
      <ShieldQuestion size={15} aria-hidden />
      <span className="max-xl:hidden">{plural(count, "approval")}</span>
      <span className="xl:hidden">{count}</span>
    </button>
  );
}

export function TopBar({ session }: { session: Session }): ReactNode {
  return (
    <header className="flex shrink-0 items-center gap-x-2 gap-y-1 border-b bg-surface px-2 max-md:flex-wrap max-md:py-1 md:h-12 md:pr-3 md:pl-4">
      <div className="flex items-center gap-1 max-md:w-0 max-md:flex-1 max-md:pl-1.5">
        <Logo size={22} />
        <h1 className="ml-1 font-semibold text-base tracking-tight max-xl:sr-only">Flotilla</h1>
        <span className="ml-2 h-4 rotate-18 border-line-strong border-l max-xl:hidden" />
        <OrgMenu session={session} />
        {session.role === "viewer" && (
          <span className="shrink-0 rounded border px-1.5 text-muted text-xs/5">View only</span>
        )}
      </div>
      <Breadcrumb />
      <div className="flex items-center gap-2 max-md:order-1 max-md:w-full md:ml-auto">
        <ViewSwitch />
        <SearchField />
      </div>
      <div className="flex shrink-0 items-center gap-1 md:gap-2">
        <ConnectionState />
        <WaitingApprovals />
        <ConnectButton compact />
        <AccountMenu session={session} />
      </div>
    </header>
  );
}
