import type { Workspace } from "@flotilla/protocol";
import { Circle, CircleDashed, LoaderCircle, type LucideIcon, Pause, Play, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { type Status, statusOf, statusWords } from "./status.ts";

const looks: Record<Status, { icon: LucideIcon; colour: string; shape?: string }> = {
  waiting: { icon: CircleDashed, colour: "text-muted" },
  starting: { icon: LoaderCircle, colour: "text-busy" },
  online: { icon: Circle, colour: "text-good", shape: "scale-75 fill-current" },
  working: { icon: Play, colour: "text-busy", shape: "scale-85 fill-current" },
  degraded: { icon: TriangleAlert, colour: "text-warn" },
  paused: { icon: Pause, colour: "text-muted" },
  offline: { icon: Circle, colour: "text-muted", shape: "scale-85" },
  failed: { icon: X, colour: "text-bad" },
};

export function StatusIcon({ status }: { status: Status }): ReactNode {
  const { icon: Icon, colour, shape = "" } = looks[status];
  return <Icon strokeWidth={2.5} className={`size-[1em] shrink-0 ${colour} ${shape}`} aria-hidden />;
}

/** `brief` leaves out when an offline agent was last seen. */
export function StatusLabel({ workspace, brief }: { workspace: Workspace; brief?: boolean }): ReactNode {
  const status = statusOf(workspace);
  return (
    <span className={`flex min-w-0 items-center gap-1.5 font-medium ${looks[status].colour}`}>
      <StatusIcon status={status} />
      <span className="truncate">
        <span>{statusWords[status]}</span>
        {status === "offline" && !brief && workspace.last_seen_at && (
          <span className="far:hidden font-normal">
            {" · seen "}
            <RelativeTime time={workspace.last_seen_at} format={ago} />
          </span>
        )}
      </span>
    </span>
  );
}
