import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { useIsAdmin } from "../session/session-store.ts";
import { openConnect } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";

/** A `compact` one is only its icon where the top bar is short of room. */
export function ConnectButton({ size, compact }: { size?: "large"; compact?: boolean }): ReactNode {
  const needsServer = useNeedsServer();
  if (!useIsAdmin()) return null;
  return (
    <Button variant="primary" size={size} icon={Plus} onClick={() => openConnect()} {...needsServer}>
      <span className={compact ? "max-lg:sr-only" : undefined}>Connect an agent</span>
    </Button>
  );
}
