import type { Memory, MemoryCommitted, MemoryScope, Workspace } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { request } from "../api/request.ts";
import { InlineForm, SelectField, TextArea } from "../ui/inline-form.tsx";
import { toast } from "../ui/toast.tsx";

export const scopeWords: Record<MemoryScope, string> = { LOCAL: "Private", TEAM: "Team", GLOBAL: "Org-wide" };

/** The server labels an org-wide memory with its author for agents to read. Here the row says that. */
export const textOf = ({ id, scope, workspace_id, content }: Memory): string =>
  content.replace(`[MEMORY id=${id} scope=${scope} from=${workspace_id}]: `, "");

interface MemoryFormProps {
  workspace: Workspace;
  replaces?: Memory;
  onSaved: () => Promise<void>;
  onClose: () => void;
}

export function MemoryForm({ workspace, replaces, onSaved, onClose }: MemoryFormProps): ReactNode {
  const mayWriteGlobal = workspace.parent_id === null || workspace.tier === 0;
  async function save(field: (name: string) => string): Promise<void> {
    const body = {
      content: field("content"),
      scope: field("scope"),
      namespace: replaces?.namespace,
      supersedes: replaces?.id,
    };
    const { redacted } = await request<MemoryCommitted>("POST", `/workspaces/${workspace.id}/memories`, { body });
    if (redacted) toast("Saved, without something that looked like a credential.");
    await onSaved();
  }
  return (
    <InlineForm label={replaces ? "Edit memory" : "New memory"} onSave={save} onClose={onClose}>
      <TextArea
        label="Text"
        name="content"
        required
        defaultValue={replaces && textOf(replaces)}
        hint={replaces && "The earlier text is kept as history."}
      />
      <SelectField label="Who can read it" name="scope" defaultValue={replaces?.scope}>
        <option value="LOCAL">Only this agent</option>
        <option value="TEAM">Its team</option>
        {mayWriteGlobal && <option value="GLOBAL">The whole org</option>}
      </SelectField>
    </InlineForm>
  );
}
