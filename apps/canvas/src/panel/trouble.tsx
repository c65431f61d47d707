import type { Workspace } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { isAbsent } from "../fleet/status.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { isOverBudget } from "../settings/budget.tsx";
import { openConnect, showTab, useView } from "../shell/view-store.ts";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { Callout } from "../ui/callout.tsx";
import { plural } from "../ui/plural.ts";
import type { PanelTab } from "./tabs.ts";

function Remedy({ onClick, children }: { onClick: () => void; children: string }): ReactNode {
  return (
    <button type="button" className="font-medium underline underline-offset-2" onClick={onClick}>
      {children}
    </button>
  );
}

function GoTo({ tab, children }: { tab: PanelTab; children: string }): ReactNode {
  return useView((view) => view.tab !== tab) && <Remedy onClick={() => showTab(tab)}>{children}</Remedy>;
}

const waitingWords = (count: number): string => `${plural(count, "message")} ${count === 1 ? "is" : "are"} waiting`;

function Absence({ workspace }: { workspace: Workspace }): ReactNode {
  const canAdmin = useCanAdmin();
  const { queue_depth: waiting, last_seen_at: seen } = workspace;
  return (
    <Callout tone="warn">
      <p>
        {waiting > 0 ? `${waitingWords(waiting)} and this` : "This"} agent{" "}
        {seen && workspace.status === "offline" ? (
          <>
            was last seen <RelativeTime time={seen} format={ago} />
          </>
        ) : (
          "has not connected yet"
        )}
        .
      </p>
      {canAdmin && <Remedy onClick={() => openConnect(workspace.id)}>Show connection steps</Remedy>}
    </Callout>
  );
}

/** What is wrong with an agent, and the remedy where there is one. */
export function Trouble({ workspace }: { workspace: Workspace }): ReactNode {
  const { status, pending_approvals: approvals, queue_depth: waiting } = workspace;
  const showsApprovals = useView((view) => view.tab === "tasks");
  return (
    <div className="flex shrink-0 flex-col gap-1.5 px-4 pt-3 empty:hidden">
      {(status === "degraded" || status === "failed") && (
        <Callout tone={status === "failed" ? "bad" : "warn"}>
          <p className="line-clamp-4">
            {workspace.last_sample_error || "This agent reports trouble but gave no reason."}
          </p>
          <GoTo tab="activity">Show its activity</GoTo>
        </Callout>
      )}
      {isAbsent(workspace) && <Absence workspace={workspace} />}
      {status === "paused" && waiting > 0 && (
        <Callout tone="warn">{waitingWords(waiting)} until this agent is resumed.</Callout>
      )}
      {isOverBudget(workspace) && (
        <Callout tone="warn">
          It has spent its monthly budget, so messages to it are refused. <GoTo tab="settings">Show budget</GoTo>
        </Callout>
      )}
      {approvals > 0 && !showsApprovals && (
        <Callout tone="warn">
          It is waiting for {plural(approvals, "approval")}. <GoTo tab="tasks">Review</GoTo>
        </Callout>
      )}
    </div>
  );
}
