import type { Workspace } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { isAbsent } from "../fleet/status.ts";
import { useIsAdmin } from "../session/session-store.ts";
import { openConnect } from "../shell/view-store.ts";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { Callout } from "../ui/callout.tsx";
import { plural } from "../ui/plural.ts";

function Absence({ workspace }: { workspace: Workspace }): ReactNode {
  const isAdmin = useIsAdmin();
  const { queue_depth: waiting, last_seen_at: seen } = workspace;
  return (
    <Callout tone="warn">
      <p>
        {waiting > 0 ? `${plural(waiting, "message")} ${waiting === 1 ? "is" : "are"} waiting and this` : "This"} agent{" "}
        {seen && workspace.status === "offline" ? (
          <>
            was last seen <RelativeTime time={seen} format={ago} />
          </>
        ) : (
          "has not connected yet"
        )}
        .
      </p>
      {isAdmin && (
        <button
          type="button"
          className="font-medium underline underline-offset-2"
          onClick={() => openConnect(workspace.id)}
        >
          Show connection steps
        </button>
      )}
    </Callout>
  );
}

/** What is wrong with an agent, and the remedy where there is one. */
export function Trouble({ workspace }: { workspace: Workspace }): ReactNode {
  const failing = workspace.status === "degraded" || workspace.status === "failed";
  if (!failing && !isAbsent(workspace)) return null;
  return (
    <div className="shrink-0 px-4 py-1">
      {failing ? (
        <Callout tone={workspace.status === "failed" ? "bad" : "warn"}>
          <p className="line-clamp-4">
            {workspace.last_sample_error || "This agent reports trouble but gave no reason."}
          </p>
        </Callout>
      ) : (
        <Absence workspace={workspace} />
      )}
    </div>
  );
}
