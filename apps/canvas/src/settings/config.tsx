import { Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { prettyJson } from "../api/exact-json.ts";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { InlineForm, TextArea } from "../ui/inline-form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, CodeBlock, NothingYet, Section } from "../ui/section.tsx";
import { configPatch, setKeys } from "./config-patch.ts";

type Json = Record<string, unknown>;

export function Config({ id }: { id: string }): ReactNode {
  const path = `/workspaces/${id}/config`;
  const read = useRead(path, async () => setKeys((await request<{ data: Json }>("GET", path, { exact: true })).data));
  /** The config as it was when the form opened. */
  const [editing, setEditing] = useState<Json>();
  const edit = read.data && (
    <ChangeButton icon={Pencil} onClick={() => setEditing(read.data)}>
      Edit config
    </ChangeButton>
  );
  return (
    <Section title="Config" hint="The agent can read this, but not change it." action={edit}>
      {editing ? (
        <InlineForm
          label="Config"
          onClose={() => setEditing(undefined)}
          onSave={(field) => request("PATCH", path, { body: configPatch(editing, field("json")) }).then(read.reload)}
        >
          <TextArea
            label="JSON"
            name="json"
            hint="A key that you remove is set to null."
            spellCheck={false}
            className="font-mono text-xs"
            defaultValue={prettyJson(editing)}
          />
        </InlineForm>
      ) : (
        <Loaded read={read} what="the config">
          {(config) =>
            Object.keys(config).length > 0 ? (
              <CodeBlock label="Config">{prettyJson(config)}</CodeBlock>
            ) : (
              <NothingYet>Nothing is set.</NothingYet>
            )
          }
        </Loaded>
      )}
    </Section>
  );
}
