import type { EventFrame, PendingApproval } from "@flotilla/protocol";
import { ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { request } from "../api/request.ts";
import { ApprovalCard } from "../approvals/approval-card.tsx";
import { useFleet } from "../fleet/fleet-store.ts";
import { useRead } from "../live/use-read.ts";
import { openAgent } from "../shell/view-store.ts";
import { Loaded } from "../ui/loaded.tsx";
import { Empty } from "../ui/placeholder.tsx";

const MOST = 200;

const outdates = ({ event }: EventFrame): boolean => event.startsWith("APPROVAL_") || event === "WORKSPACE_REMOVED";

export function ApprovalsPage(): ReactNode {
  const waiting = useFleet((fleet) => fleet.counts.approvals);
  const pending = useRead(
    "approvals",
    () => request<PendingApproval[]>("GET", `/approvals/pending?limit=${MOST}`, { exact: true }),
    outdates,
  );

  const card = (approval: PendingApproval): ReactNode => (
    <ApprovalCard
      key={approval.id}
      workspaceId={approval.workspace_id}
      approval={approval}
      onDecided={pending.reload}
      asker={
        <button
          type="button"
          className="underline underline-offset-2"
          onClick={() => openAgent(approval.workspace_id, "tasks")}
        >
          {approval.workspace_name}
        </button>
      }
    />
  );

  return (
    <Loaded read={pending} what="the approvals">
      {(list) =>
        list.length === 0 ? (
          <Empty icon={ShieldCheck} title="Nothing is waiting">
            When an agent asks a person before it acts, the request shows up here.
          </Empty>
        ) : (
          <div className="flex flex-col gap-3">
            {list.length === MOST && waiting > MOST && (
              <p className="text-muted">
                These are the newest {MOST} of {waiting.toLocaleString("en-US")}. The rest follow as these are decided.
              </p>
            )}
            {/* Oldest first, so that a new request never slides under a pointer that is about to approve another. */}
            {list.toReversed().map(card)}
          </div>
        )
      }
    </Loaded>
  );
}
