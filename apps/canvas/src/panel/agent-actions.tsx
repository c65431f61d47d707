import type { Workspace } from "@flotilla/protocol";
import { Ellipsis, Pause, Play, Terminal, Trash2 } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { openConnect } from "../shell/view-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Menu, menuItem } from "../ui/menu.tsx";
import { reportFailure } from "../ui/toast.tsx";
import { useAction } from "../ui/use-action.ts";
import { RemoveDialog } from "./remove-dialog.tsx";

export function AgentActions({ workspace }: { workspace: Workspace }): ReactNode {
  const [removing, setRemoving] = useState(false);
  const needsServer = useNeedsServer();
  const paused = workspace.status === "paused";
  const verb = paused ? "resume" : "pause";
  const toggle = useAction(() =>
    request("POST", `/workspaces/${workspace.id}/${verb}`).catch((error) => reportFailure(`Could not ${verb}.`, error)),
  );

  return (
    <>
      <Button size="small" icon={paused ? Play : Pause} onClick={toggle.submit} {...needsServer}>
        {paused ? "Resume" : "Pause"}
      </Button>
      <Menu trigger={<IconButton label="More actions" icon={Ellipsis} {...needsServer} />}>
        <DropdownMenu.Item className={menuItem} onSelect={() => openConnect(workspace.id)}>
          <Terminal size={14} className="text-muted" aria-hidden />
          Connection steps
        </DropdownMenu.Item>
        <DropdownMenu.Item className={`${menuItem} text-bad`} onSelect={() => setRemoving(true)}>
          <Trash2 size={14} aria-hidden />
          Remove…
        </DropdownMenu.Item>
      </Menu>
      {removing && <RemoveDialog workspace={workspace} onClose={() => setRemoving(false)} />}
    </>
  );
}
