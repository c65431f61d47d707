import type { Workspace } from "@flotilla/protocol";
import { Ellipsis, FolderInput, Pause, Pencil, Play, Terminal, Trash2 } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { openConnect, openMoveDialog } from "../shell/view-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Menu, menuItem } from "../ui/menu.tsx";
import { reportFailure } from "../ui/toast.tsx";
import { useAction } from "../ui/use-action.ts";
import { RemoveDialog } from "./remove-dialog.tsx";
import { RenameDialog } from "./rename-dialog.tsx";

export function AgentActions({ workspace }: { workspace: Workspace }): ReactNode {
  const [dialog, setDialog] = useState<"rename" | "remove" | null>(null);
  const trigger = useRef<HTMLButtonElement>(null);
  const needsServer = useNeedsServer();
  const paused = workspace.status === "paused";
  const verb = paused ? "resume" : "pause";
  const toggle = useAction(() =>
    request("POST", `/workspaces/${workspace.id}/${verb}`).catch((error) => reportFailure(`Could not ${verb}.`, error)),
  );

  // A dialog gives the focus back to whatever had it, and a menu's item is gone by then.
  const opening = (open: () => void) => (): void => {
    trigger.current?.focus();
    open();
  };

  return (
    <>
      <Button size="small" icon={paused ? Play : Pause} onClick={toggle.submit} {...needsServer}>
        {paused ? "Resume" : "Pause"}
      </Button>
      <Menu trigger={<IconButton ref={trigger} label="More actions" icon={Ellipsis} {...needsServer} />}>
        <DropdownMenu.Item className={menuItem} onSelect={opening(() => setDialog("rename"))}>
          <Pencil size={14} className="text-muted" aria-hidden />
          Name and role…
        </DropdownMenu.Item>
        <DropdownMenu.Item className={menuItem} onSelect={opening(() => openMoveDialog([workspace.id]))}>
          <FolderInput size={14} className="text-muted" aria-hidden />
          Move to team…
        </DropdownMenu.Item>
        <DropdownMenu.Item className={menuItem} onSelect={opening(() => openConnect(workspace.id))}>
          <Terminal size={14} className="text-muted" aria-hidden />
          Connection steps
        </DropdownMenu.Item>
        <DropdownMenu.Item className={`${menuItem} text-bad`} onSelect={opening(() => setDialog("remove"))}>
          <Trash2 size={14} aria-hidden />
          Remove…
        </DropdownMenu.Item>
      </Menu>
      {dialog === "rename" && <RenameDialog workspace={workspace} onClose={() => setDialog(null)} />}
      {dialog === "remove" && <RemoveDialog workspace={workspace} onClose={() => setDialog(null)} />}
    </>
  );
}
