import type { Workspace } from "@flotilla/protocol";
import { Link2Off } from "lucide-react";
import type { ReactNode } from "react";
import { isAlive, isRemote } from "./status.ts";

export function RemoteBadge({ workspace }: { workspace: Workspace }): ReactNode {
  if (!isRemote(workspace)) return null;
  const alive = isAlive(workspace);
  return (
    <span
      title={alive ? "Runs elsewhere and is connected" : "Runs elsewhere and is not active now"}
      className={`inline-flex h-5 shrink-0 items-center gap-1 rounded px-1.5 font-semibold text-xs ${alive ? "bg-remote-fill text-remote" : "bg-lapsed-fill text-lapsed"}`}
    >
      {workspace.status === "offline" && <Link2Off size={12} aria-hidden />}
      REMOTE
    </span>
  );
}
