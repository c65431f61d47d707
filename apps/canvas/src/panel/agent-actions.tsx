import type { Workspace } from "@flotilla/protocol";
import { Ellipsis, Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { ActionItems } from "../actions/action-items.tsx";
import { agentActions } from "../actions/agent-actions.ts";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Menu } from "../ui/menu.tsx";
import { reportFailure } from "../ui/toast.tsx";
import { useAction } from "../ui/use-action.ts";

/** The panel has a button or a tab for each of these. */
const IN_PANEL = ["agent.pause", "agent.resume", "agent.message", "agent.review"];
const menuActions = agentActions.filter(({ id }) => !IN_PANEL.includes(id));

export function AgentActions({ workspace }: { workspace: Workspace }): ReactNode {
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
        <ActionItems actions={menuActions} ids={[workspace.id]} />
      </Menu>
    </>
  );
}
