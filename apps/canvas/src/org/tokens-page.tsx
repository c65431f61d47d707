import type { OrgToken } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { useRead } from "../live/use-read.ts";
import { ago } from "../time/format.ts";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, listRow, NothingYet, rowList, Section, Tag } from "../ui/section.tsx";
import { NewTokenDialog, scopes } from "./new-token-dialog.tsx";

export const listOrgTokens = async (): Promise<OrgToken[]> =>
  (await request<{ tokens: OrgToken[] }>("GET", "/org/tokens")).tokens;

const moment = (time: string): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

function TokenRow({ token, onRevoked }: { token: OrgToken; onRevoked: () => Promise<void> }): ReactNode {
  const { id, name, prefix, scope, workspace_ids, last_used_at, expires_at } = token;
  const targets = useFleet((fleet) =>
    workspace_ids?.map((target) => fleet.workspaces.get(target)?.name ?? "a removed agent").join(", "),
  );
  const facts = [
    last_used_at ? `Used ${ago(last_used_at, Date.now())}` : "Never used",
    expires_at ? `Expires ${moment(expires_at)}` : "Does not expire",
  ];
  return (
    <li className={listRow}>
      <div className="min-w-0 flex-1 py-1">
        <p className="flex items-center gap-2">
          <span className="truncate font-medium">{name ?? "Unnamed"}</span>
          <span className="flex shrink-0">
            <Tag>{scopes[scope].word}</Tag>
          </span>
        </p>
        <p className="mt-0.5 text-muted text-xs">
          <code>{prefix}…</code> · {facts.join(" · ")}
        </p>
        {targets && (
          <p title={targets} className="mt-0.5 truncate text-muted text-xs">
            May message {targets}
          </p>
        )}
      </div>
      <ConfirmButton
        label={`Revoke ${name ?? prefix}`}
        verb="Revoke"
        consequence="It stops working at once, and whoever signed in with it is signed out. This cannot be undone."
        onConfirm={() => request("DELETE", `/org/tokens/${id}`).then(onRevoked)}
      />
    </li>
  );
}

export function TokensPage(): ReactNode {
  const tokens = useRead("org tokens", listOrgTokens);
  const [creating, setCreating] = useState(false);
  return (
    <Section
      title="Active tokens"
      hint="For people, scripts and outside clients. An agent's own tokens are in its settings."
      action={<ChangeButton onClick={() => setCreating(true)}>New token</ChangeButton>}
    >
      <Loaded read={tokens} what="the tokens">
        {(list) =>
          list.length === 0 ? (
            <NothingYet>No org tokens yet.</NothingYet>
          ) : (
            <ul className={rowList}>
              {list.map((token) => (
                <TokenRow key={token.id} token={token} onRevoked={tokens.reload} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {creating && <NewTokenDialog onCreated={tokens.reload} onClose={() => setCreating(false)} />}
    </Section>
  );
}
