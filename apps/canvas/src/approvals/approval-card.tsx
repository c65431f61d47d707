import type { Approval } from "@flotilla/protocol";
import { Check, ShieldQuestion, X } from "lucide-react";
import type { ReactNode } from "react";
import { prettyJson } from "../api/exact-json.ts";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useIsAdmin } from "../session/session-store.ts";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { AskedCall } from "../tools/asked-call.tsx";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { CodeBlock } from "../ui/section.tsx";
import { useAction } from "../ui/use-action.ts";

interface ApprovalCardProps {
  workspaceId: string;
  approval: Pick<Approval, "id" | "action" | "reason" | "context" | "tool" | "created_at">;
  /** Who asks, where the page does not say so already. */
  asker?: ReactNode;
  onDecided?: () => unknown;
}

function Decision({ workspaceId, approval, onDecided }: ApprovalCardProps): ReactNode {
  const needsServer = useNeedsServer();
  const decide = (decision: "approved" | "denied") => async (): Promise<void> => {
    await request("POST", `/workspaces/${workspaceId}/approvals/${approval.id}/decide`, { body: { decision } });
    await onDecided?.();
  };
  const [approve, deny] = [useAction(decide("approved")), useAction(decide("denied"))];
  const state = { disabled: approve.pending || deny.pending, ...needsServer };
  const error = approve.error ?? deny.error;
  return (
    <>
      {error && <Callout tone="bad">{error}</Callout>}
      <div className="flex justify-end gap-2 max-md:*:flex-1">
        <Button icon={X} onClick={deny.submit} {...state}>
          Deny
        </Button>
        <Button icon={Check} variant="primary" onClick={approve.submit} {...state}>
          Approve
        </Button>
      </div>
    </>
  );
}

function Asked({ action, reason, context, tool }: ApprovalCardProps["approval"]): ReactNode {
  // Only the gateway can set `tool`, so an agent cannot dress its own request as a call.
  if (tool) return <AskedCall name={tool} input={context?.arguments} />;
  return (
    <>
      <p className="wrap-anywhere whitespace-pre-wrap font-medium text-base">{action}</p>
      {reason && <p className="wrap-anywhere whitespace-pre-wrap text-soft">{reason}</p>}
      {Object.keys(context ?? {}).length > 0 && <CodeBlock label="Details">{prettyJson(context)}</CodeBlock>}
    </>
  );
}

/** A pending approval. All of what the agent asks is shown, as plain text, since a person answers for it. */
export function ApprovalCard(props: ApprovalCardProps): ReactNode {
  const { approval, asker } = props;
  const isAdmin = useIsAdmin();
  return (
    <article aria-label={`Approval: ${approval.action}`} className="overflow-hidden rounded-lg border bg-surface">
      <div className="flex items-center gap-1.5 bg-warn-fill px-3 py-1.5 text-warn text-xs">
        <ShieldQuestion size={14} className="shrink-0" aria-hidden />
        <span className="min-w-0 flex-1 truncate font-medium">
          {asker ? <>{asker} needs approval</> : "Needs approval"}
        </span>
        <RelativeTime time={approval.created_at} format={ago} />
      </div>
      <div className="flex flex-col gap-2 p-3">
        <Asked {...approval} />
        {isAdmin && <Decision {...props} />}
      </div>
    </article>
  );
}
