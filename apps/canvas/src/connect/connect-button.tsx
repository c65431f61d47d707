import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { useIsAdmin } from "../session/session-store.ts";
import { openConnect } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";

export function ConnectButton({ size }: { size?: "large" }): ReactNode {
  const needsServer = useNeedsServer();
  if (!useIsAdmin()) return null;
  return (
    <Button variant="primary" size={size} icon={Plus} onClick={() => openConnect()} {...needsServer}>
      Connect an agent
    </Button>
  );
}
