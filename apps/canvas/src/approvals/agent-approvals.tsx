import type { Approval } from "@flotilla/protocol";
import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { listRow, rowList, Section } from "../ui/section.tsx";
import { ApprovalCard } from "./approval-card.tsx";

const DECISIONS_SHOWN = 3;

function Decided({ approval }: { approval: Approval }): ReactNode {
  const approved = approval.status === "approved";
  const Icon = approved ? Check : X;
  return (
    <li className={`${listRow} pr-3`}>
      <span title={approval.action} className="flex-1 truncate">
        {approval.action}
      </span>
      <span className={`flex items-center gap-1 font-medium text-xs ${approved ? "text-good" : "text-bad"}`}>
        <Icon size={13} aria-hidden />
        {approved ? "Approved" : "Denied"}
      </span>
      <span className="shrink-0 text-muted text-xs">
        <RelativeTime time={approval.decided_at ?? approval.created_at} format={ago} />
      </span>
    </li>
  );
}

/** An agent's requests that wait for a decision, oldest first so that none moves under the pointer, and the latest decided. */
export function AgentApprovals({ id, waiting }: { id: string; waiting: number }): ReactNode {
  const read = useRead(
    id,
    () => request<Approval[]>("GET", `/workspaces/${id}/approvals?limit=500`, { exact: true }),
    (frame) => frame.workspace_id === id && frame.event.startsWith("APPROVAL_"),
  );
  if (waiting === 0 && !read.error && !read.data?.length) return null;
  return (
    <Section title="Approvals">
      <Loaded read={read} what="the approvals">
        {(approvals) => {
          const decided = approvals.filter(({ status }) => status !== "pending").slice(0, DECISIONS_SHOWN);
          return (
            <>
              {approvals
                .filter(({ status }) => status === "pending")
                .reverse()
                .map((approval) => (
                  <ApprovalCard key={approval.id} workspaceId={id} approval={approval} onDecided={read.reload} />
                ))}
              {decided.length > 0 && (
                <ul className={rowList}>
                  {decided.map((approval) => (
                    <Decided key={approval.id} approval={approval} />
                  ))}
                </ul>
              )}
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}
