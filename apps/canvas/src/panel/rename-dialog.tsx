import type { Workspace } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { TextArea, TextField } from "../ui/inline-form.tsx";
import { Modal } from "../ui/modal.tsx";
import { useAction } from "../ui/use-action.ts";

export function RenameDialog({ workspace, onClose }: { workspace: Workspace; onClose: () => void }): ReactNode {
  const [name, setName] = useState(workspace.name);
  const [role, setRole] = useState(workspace.role ?? "");
  const needsServer = useNeedsServer();
  const save = useAction(() =>
    request("PATCH", `/workspaces/${workspace.id}`, { body: { name: name.trim(), role: role.trim() || null } }).then(
      onClose,
    ),
  );
  return (
    <Modal title="Name and role" description="Other agents find this one by both." onClose={onClose}>
      <form onSubmit={save.submit} className="flex flex-col gap-4">
        <TextField label="Name" required value={name} onChange={(event) => setName(event.target.value)} />
        <TextArea label="Role" value={role} onChange={(event) => setRole(event.target.value)} />
        {save.error && <Callout tone="bad">{save.error}</Callout>}
        <div className="flex justify-end gap-2">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={save.pending} {...needsServer}>
            Save
          </Button>
        </div>
      </form>
    </Modal>
  );
}
