import type { WorkspaceToken } from "@flotilla/protocol";
import { KeyRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useRead } from "../live/use-read.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { useAction } from "../ui/use-action.ts";

/** A token is shown only once, so one that was not saved can only be replaced. An agent from a file has none at first. */
export function LostToken({ id, onIssued }: { id: string; onIssued: (token: string) => void }): ReactNode {
  const [revoke, setRevoke] = useState(false);
  const needsServer = useNeedsServer();
  const path = `/workspaces/${id}/tokens`;
  const { data } = useRead(path, () => request<{ tokens: WorkspaceToken[] }>("GET", path));
  const isFirst = data?.tokens.length === 0;
  const issue = useAction(async () => {
    if (revoke) await request("DELETE", path);
    onIssued((await request<{ auth_token: string }>("POST", path)).auth_token);
  });
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 rounded-lg border py-1.5 pr-2 pl-3">
        <p className="flex grow items-center gap-2 text-muted">
          <KeyRound size={14} className="shrink-0" aria-hidden />
          {isFirst
            ? "It has no token yet. Issue one, and it is filled in below."
            : "Use the token that you saved. If it is lost, issue another."}
        </p>
        {!isFirst && (
          <label className="flex min-h-8 items-center gap-1.5 text-soft text-xs max-md:min-h-11">
            <input
              type="checkbox"
              className="size-4 accent-ink"
              checked={revoke}
              onChange={(event) => setRevoke(event.target.checked)}
            />
            Revoke the others
          </label>
        )}
        <Button
          size="small"
          variant={isFirst ? "primary" : "secondary"}
          disabled={issue.pending}
          onClick={issue.submit}
          {...needsServer}
        >
          {isFirst ? "Issue a token" : "Issue a new token"}
        </Button>
      </div>
      {issue.error && <Callout tone="bad">{issue.error}</Callout>}
    </>
  );
}
