import type { StoredValue } from "@flotilla/protocol";
import { Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { parseExact, prettyJson } from "../api/exact-json.ts";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useRead } from "../live/use-read.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { clockTime } from "../time/format.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { InlineForm, TextArea, TextField } from "../ui/inline-form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, CodeBlock, NothingYet, rowList, Section } from "../ui/section.tsx";

const PAGE = 20;

function readValue(text: string): unknown {
  try {
    return parseExact(text);
  } catch {
    throw new Error('The value is not JSON. Put text in quotes, as in "hello".');
  }
}

interface ValueFormProps {
  path: string;
  entry?: StoredValue;
  reload: () => Promise<void>;
  onClose: () => void;
}

function ValueForm({ path, entry, reload, onClose }: ValueFormProps): ReactNode {
  // The version that the person saw, so that what the agent has written since is not lost.
  const [version] = useState(entry?.version ?? 0);
  async function save(field: (name: string) => string): Promise<void> {
    const secsLeft = entry?.expires_at && Math.max(1, Math.round((Date.parse(entry.expires_at) - Date.now()) / 1000));
    const body = {
      key: entry?.key ?? field("key").trim(),
      value: readValue(field("value")),
      if_match_version: version,
      ttl_seconds: secsLeft,
    };
    await request("POST", path, { body }).finally(reload);
  }
  return (
    <InlineForm label="Entry" onSave={save} onClose={onClose}>
      {!entry && <TextField label="Key" name="key" required className="font-mono" />}
      <TextArea
        label="Value"
        name="value"
        hint="Any JSON."
        required
        spellCheck={false}
        className="font-mono text-xs"
        defaultValue={entry && prettyJson(entry.value)}
      />
    </InlineForm>
  );
}

function ValueRow({ path, entry, reload }: Omit<ValueFormProps, "onClose"> & { entry: StoredValue }): ReactNode {
  const [editing, setEditing] = useState(false);
  const canAdmin = useCanAdmin();
  const needsServer = useNeedsServer();
  const { key, value, expires_at } = entry;
  return (
    <li className="flex flex-col gap-1 px-3 pt-1.5 pb-3">
      <div className="-mr-1.5 flex min-h-7 items-center gap-1.5 text-xs">
        <code title={key} className="flex-1 truncate font-medium">
          {key}
        </code>
        {expires_at && <span className="shrink-0 text-muted">Expires {clockTime(expires_at)}</span>}
        {canAdmin && (
          <IconButton label={`Edit ${key}`} icon={Pencil} onClick={() => setEditing(true)} {...needsServer} />
        )}
        {canAdmin && (
          <ConfirmButton
            label={`Delete ${key}`}
            verb="Delete"
            consequence="Its value cannot be recovered."
            onConfirm={() => request("DELETE", `${path}/${encodeURIComponent(key)}`).then(reload)}
          />
        )}
      </div>
      {editing ? (
        <ValueForm path={path} entry={entry} reload={reload} onClose={() => setEditing(false)} />
      ) : (
        <CodeBlock label={`Value of ${key}`}>{prettyJson(value ?? null)}</CodeBlock>
      )}
    </li>
  );
}

export function StoredValues({ id }: { id: string }): ReactNode {
  const path = `/workspaces/${id}/memory`;
  const read = useRead(path, () => request<StoredValue[]>("GET", path, { exact: true }));
  const [adding, setAdding] = useState(false);
  const [shown, setShown] = useState(PAGE);
  return (
    <Section title="Key-value entries" action={<ChangeButton onClick={() => setAdding(true)}>Add entry</ChangeButton>}>
      {adding && <ValueForm path={path} reload={read.reload} onClose={() => setAdding(false)} />}
      <Loaded read={read} what="the entries">
        {(entries) =>
          entries.length === 0 ? (
            <NothingYet>No entries yet.</NothingYet>
          ) : (
            <ul className={rowList}>
              {entries.slice(0, shown).map((entry) => (
                <ValueRow key={entry.key} path={path} entry={entry} reload={read.reload} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {(read.data?.length ?? 0) > shown && (
        <Button size="small" variant="quiet" className="self-center" onClick={() => setShown(shown * 5)}>
          Show more
        </Button>
      )}
    </Section>
  );
}
