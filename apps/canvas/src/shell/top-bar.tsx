import type { Session } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { ConnectButton } from "../connect/connect-button.tsx";
import { ConnectionState } from "../live/connection-state.tsx";
import { Logo } from "../ui/logo.tsx";
import { AccountMenu } from "./account-menu.tsx";

export function TopBar({ session }: { session: Session }): ReactNode {
  return (
    <header className="flex h-12 shrink-0 items-center gap-2 border-b bg-surface pr-3 pl-4">
      <Logo size={22} />
      <h1 className="font-semibold text-base tracking-tight max-sm:sr-only">Flotilla</h1>
      <span className="mx-1 h-4 rotate-18 border-line-strong border-l max-sm:hidden" />
      <span className="truncate font-medium text-soft">{session.org.name}</span>
      {session.role === "viewer" && (
        <span className="shrink-0 rounded border px-1.5 text-muted text-xs/5">View only</span>
      )}
      <span className="flex-1" />
      <ConnectionState />
      <ConnectButton />
      <AccountMenu session={session} />
    </header>
  );
}
