import type { Workspace } from "@flotilla/protocol";
import { LoaderCircle, type LucideIcon, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { type Status, statusOf, statusWords } from "./status.ts";

/** The commonest are CSS shapes: hundreds of SVG icons on the canvas would slow every frame. */
const looks: Record<Status, { icon: LucideIcon | string; colour: string }> = {
  waiting: { icon: "size-[0.9em] rounded-full border-[0.12em] border-current border-dashed", colour: "text-muted" },
  starting: { icon: LoaderCircle, colour: "text-busy" },
  online: { icon: "size-[0.7em] rounded-full border-[0.35em] border-current", colour: "text-good" },
  working: { icon: "border-y-[0.4em] border-y-transparent border-l-[0.7em] border-l-current", colour: "text-busy" },
  degraded: { icon: TriangleAlert, colour: "text-warn" },
  paused: { icon: "h-[0.75em] w-[0.65em] border-current border-x-[0.22em]", colour: "text-muted" },
  offline: { icon: "size-[0.8em] rounded-full border-[0.12em] border-current", colour: "text-muted" },
  failed: { icon: X, colour: "text-bad" },
};

export function StatusIcon({ status }: { status: Status }): ReactNode {
  const { icon: Icon, colour } = looks[status];
  if (typeof Icon !== "string")
    return <Icon strokeWidth={2.5} className={`size-[1em] shrink-0 ${colour}`} aria-hidden />;
  return (
    <span className={`grid size-[1em] shrink-0 place-items-center ${colour}`}>
      <span className={Icon} />
    </span>
  );
}

interface StatusLabelProps {
  workspace: Workspace;
  /** Leaves out when an offline agent was last seen. */
  brief?: boolean;
  /** It is sure to fit, and so is not clipped. */
  roomy?: boolean;
}

export function StatusLabel({ workspace, brief, roomy }: StatusLabelProps): ReactNode {
  const status = statusOf(workspace);
  return (
    <span className={`flex min-w-0 items-center gap-1.5 font-medium ${looks[status].colour}`}>
      <StatusIcon status={status} />
      <span className={roomy ? "whitespace-nowrap" : "truncate"}>
        <span>{statusWords[status]}</span>
        {status === "offline" && !brief && workspace.last_seen_at && (
          <span className="font-normal">
            {" · seen "}
            <RelativeTime time={workspace.last_seen_at} format={ago} />
          </span>
        )}
      </span>
    </span>
  );
}
