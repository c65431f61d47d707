import type { Memory, Workspace } from "@flotilla/protocol";
import { Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { agentName } from "../tasks/task-state.tsx";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { IconButton } from "../ui/button.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { Tag } from "../ui/section.tsx";
import { MemoryForm, scopeWords, textOf } from "./memory-form.tsx";

const PREVIEW_CHARACTERS = 320;

interface MemoryRowProps {
  workspace: Workspace;
  memory: Memory;
  onChange: () => Promise<void>;
}

export function MemoryRow({ workspace, memory, onChange }: MemoryRowProps): ReactNode {
  const [editing, setEditing] = useState(false);
  const [whole, setWhole] = useState(false);
  const canAdmin = useCanAdmin();
  const needsServer = useNeedsServer();
  const own = memory.workspace_id === workspace.id;
  const text = textOf(memory);
  const cut = !whole && text.length > PREVIEW_CHARACTERS;
  return (
    <li className="flex flex-col gap-1 pt-2.5 pr-1.5 pb-1.5 pl-3">
      <p className={`wrap-anywhere whitespace-pre-wrap pr-1.5 ${memory.superseded_by ? "text-muted" : ""}`}>
        {cut ? `${text.slice(0, PREVIEW_CHARACTERS)}… ` : text}
        {cut && (
          <button type="button" className="font-medium underline underline-offset-2" onClick={() => setWhole(true)}>
            Show all
          </button>
        )}
      </p>
      <div className="flex min-h-7 items-center gap-1.5 text-muted text-xs">
        <Tag>{scopeWords[memory.scope]}</Tag>
        {memory.namespace !== "general" && <Tag>{memory.namespace}</Tag>}
        {memory.superseded_by && <Tag>Replaced</Tag>}
        <span className="flex-1 truncate">
          {!own && `By ${agentName(memory.workspace_id)} · `}
          <RelativeTime time={memory.created_at} format={ago} />
        </span>
        {canAdmin && own && !memory.superseded_by && (
          <IconButton label="Edit memory" icon={Pencil} onClick={() => setEditing(true)} {...needsServer} />
        )}
        {canAdmin && (
          <ConfirmButton
            label="Delete memory"
            verb="Delete"
            consequence={`${memory.scope === "LOCAL" ? "The agent" : "Every agent that reads it"} loses it, and no history is kept.`}
            onConfirm={() =>
              request("DELETE", `/workspaces/${memory.workspace_id}/memories/${memory.id}`).then(onChange)
            }
          />
        )}
      </div>
      {editing && (
        <div className="pr-1.5 pb-1.5">
          <MemoryForm workspace={workspace} replaces={memory} onSaved={onChange} onClose={() => setEditing(false)} />
        </div>
      )}
    </li>
  );
}
