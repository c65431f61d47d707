import type { SecretInfo } from "@flotilla/protocol";
import { Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useRead } from "../live/use-read.ts";
import { useIsAdmin } from "../session/session-store.ts";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { IconButton } from "../ui/button.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { InlineForm, TextArea, TextField } from "../ui/inline-form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, listRow, NothingYet, rowList, Section, Tag } from "../ui/section.tsx";

/** One workspace's secrets, or without an id the org's. Values are written and never read back. */
export function SecretsEditor({ workspaceId }: { workspaceId?: string }): ReactNode {
  const path = workspaceId ? `/workspaces/${workspaceId}/secrets` : "/settings/secrets";
  const secrets = useRead(path, () => request<SecretInfo[]>("GET", path));
  /** The key whose value is being typed; empty for a new one. */
  const [editing, setEditing] = useState<string | null>(null);
  const isAdmin = useIsAdmin();
  const needsServer = useNeedsServer();

  function row({ key, scope, updated_at }: SecretInfo): ReactNode {
    const inherited = workspaceId !== undefined && scope === "global";
    return (
      <li key={`${scope}:${key}`} className={listRow}>
        <code title={key} className="truncate text-xs">
          {key}
        </code>
        {inherited && <Tag>Org-wide</Tag>}
        <span className="ml-auto shrink-0 pr-1.5 text-muted text-xs">
          <RelativeTime time={updated_at} format={ago} />
        </span>
        {isAdmin && (
          <IconButton
            label={`${inherited ? "Override" : "Replace"} ${key}`}
            icon={Pencil}
            onClick={() => setEditing(key)}
            {...needsServer}
          />
        )}
        {isAdmin && !inherited && (
          <ConfirmButton
            label={`Delete ${key}`}
            verb="Delete"
            consequence="Its value cannot be recovered. An agent that has read it already still has it."
            onConfirm={() => request("DELETE", `${path}/${encodeURIComponent(key)}`).then(secrets.reload)}
          />
        )}
      </li>
    );
  }

  return (
    <Section
      title="Secrets"
      hint={
        workspaceId
          ? "Only the agent can read these. They override org secrets of the same name."
          : "Every agent can read these, unless it has its own of the same name."
      }
      action={<ChangeButton onClick={() => setEditing("")}>Add secret</ChangeButton>}
    >
      {editing !== null && (
        <InlineForm
          key={editing}
          label="Secret"
          onClose={() => setEditing(null)}
          onSave={(field) =>
            request("POST", path, { body: { key: editing || field("key").trim(), value: field("value") } }).then(
              secrets.reload,
            )
          }
        >
          <TextField
            label="Name"
            name="key"
            required
            placeholder="API_KEY"
            defaultValue={editing}
            readOnly={editing !== ""}
            className="font-mono"
          />
          {/* A password field would drop the line breaks of a PEM key. */}
          <TextArea label="Value" name="value" required spellCheck={false} className="[-webkit-text-security:disc]" />
        </InlineForm>
      )}
      <Loaded read={secrets} what="the secrets">
        {(list) =>
          list.length === 0 ? <NothingYet>No secrets yet.</NothingYet> : <ul className={rowList}>{list.map(row)}</ul>
        }
      </Loaded>
    </Section>
  );
}
