import type { Workspace } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { subtree } from "../fleet/hierarchy.ts";
import { useLayout } from "../layout/layout-store.ts";
import { selectAgent } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Modal } from "../ui/modal.tsx";
import { plural } from "../ui/plural.ts";
import { useAction } from "../ui/use-action.ts";

export function RemoveDialog({ workspace, onClose }: { workspace: Workspace; onClose: () => void }): ReactNode {
  const hierarchy = useLayout((layout) => layout.hierarchy);
  const { workspaces } = useFleet.getState();
  const members = subtree(hierarchy, workspace.id).slice(1);
  const remove = useAction(async () => {
    // Without the flag, the server refuses to take along a team that this dialog did not show.
    await request("DELETE", `/workspaces/${workspace.id}${members.length > 0 ? "?confirm=true" : ""}`);
    selectAgent(null);
  });

  return (
    <Modal
      title={`Remove ${workspace.name}?`}
      description="Its tokens stop working and its waiting messages fail. This cannot be undone."
      onClose={onClose}
    >
      <div className="flex flex-col gap-4">
        {members.length > 0 && (
          <Callout tone="warn">
            <p className="font-medium">This also removes {plural(members.length, "agent")} in its team:</p>
            <ul className="mt-1 max-h-40 overflow-y-auto">
              {members.map((id) => (
                <li key={id} className="truncate">
                  {workspaces.get(id)?.name}
                </li>
              ))}
            </ul>
          </Callout>
        )}
        {remove.error && <Callout tone="bad">{remove.error}</Callout>}
        <div className="flex justify-end gap-2">
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="danger" disabled={remove.pending} onClick={remove.submit}>
            {members.length > 0 ? `Remove ${members.length + 1} agents` : "Remove"}
          </Button>
        </div>
      </div>
    </Modal>
  );
}
