import type { WorkspaceToken } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { NewToken } from "../connect/new-token.tsx";
import { useRead } from "../live/use-read.ts";
import { ago, clockTime } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { InlineForm, SelectField } from "../ui/inline-form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, listRow, NothingYet, rowList, Section } from "../ui/section.tsx";

const DAY_SECS = 24 * 3600;

export function Tokens({ id }: { id: string }): ReactNode {
  const path = `/workspaces/${id}/tokens`;
  const read = useRead(path, () => request<{ tokens: WorkspaceToken[] }>("GET", path));
  const [asking, setAsking] = useState(false);
  const [issued, setIssued] = useState<string | null>(null);
  const [shown, setShown] = useState(false);

  async function issue(field: (name: string) => string): Promise<void> {
    const body = { expires_in_secs: Number(field("days")) * DAY_SECS || null };
    setIssued((await request<{ auth_token: string }>("POST", path, { body })).auth_token);
    setShown(false);
    await read.reload();
  }

  async function revoke(token: WorkspaceToken): Promise<void> {
    await request("DELETE", `${path}/${token.id}`);
    if (issued?.includes(token.prefix)) setIssued(null);
    await read.reload();
  }

  const row = (token: WorkspaceToken): ReactNode => (
    <li key={token.id} className={`${listRow} text-xs`}>
      <code>{token.prefix}…</code>
      <span className="flex-1 text-right text-muted">
        {token.last_used_at ? (
          <>
            Used <RelativeTime time={token.last_used_at} format={ago} />
          </>
        ) : (
          "Never used"
        )}
        {token.expires_at && ` · expires ${clockTime(token.expires_at)}`}
      </span>
      <ConfirmButton
        label={`Revoke ${token.prefix}`}
        verb="Revoke"
        consequence="An agent that uses it is cut off at once."
        onConfirm={() => revoke(token)}
      />
    </li>
  );

  return (
    <Section
      title="Tokens"
      hint="What the agent signs in to Flotilla with."
      action={<ChangeButton onClick={() => setAsking(true)}>New token</ChangeButton>}
    >
      {asking && (
        <InlineForm label="New token" verb="Create" onSave={issue} onClose={() => setAsking(false)}>
          <SelectField label="Expires" name="days">
            <option value="0">Never</option>
            <option value="1">In a day</option>
            <option value="30">In 30 days</option>
            <option value="365">In a year</option>
          </SelectField>
        </InlineForm>
      )}
      {issued && <NewToken token={issued} shown={shown} onShow={setShown} />}
      <Loaded read={read} what="the tokens">
        {({ tokens }) =>
          tokens.length > 0 ? <ul className={rowList}>{tokens.map(row)}</ul> : <NothingYet>It has no token.</NothingYet>
        }
      </Loaded>
    </Section>
  );
}
