import type { OrgImported, Workspace } from "@flotilla/protocol";
import { CircleCheck, Plug, X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { useBoard } from "../board/board-store.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { placeTogether } from "../layout/layout-store.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { openConnect } from "../shell/view-store.ts";
import { Button, IconButton } from "../ui/button.tsx";

interface AddedTeam {
  name: string;
  ids: readonly string[];
  placed?: true;
}

const useAddedTeam = create<{ team: AddedTeam | null }>(() => ({ team: null }));

export const offerToConnect = ({ org, workspaces }: OrgImported): void =>
  useAddedTeam.setState({ team: { name: org, ids: workspaces.map(({ id }) => id) } });

const hasConnected = ({ last_seen_at, registered_at }: Workspace): boolean => Boolean(last_seen_at ?? registered_at);

function Strip({ team, members }: { team: AddedTeam; members: Workspace[] }): ReactNode {
  const needsServer = useNeedsServer();
  const strip = useRef<HTMLElement>(null);
  const connected = members.filter(hasConnected).length;
  const arrived = members.length === team.ids.length;

  useEffect(() => {
    if (!arrived || team.placed) return;
    useAddedTeam.setState({ team: { ...team, placed: true } });
    placeTogether(team.ids);
    useBoard.setState({ added: team.ids });
    // What opened the dialog went with the empty canvas.
    strip.current?.focus();
  }, [arrived, team]);

  return (
    <section
      ref={strip}
      tabIndex={-1}
      aria-label={`Connect ${team.name}`}
      className="flex shrink-0 animate-appear items-start gap-2 border-b bg-surface py-2 pr-2 pl-4 outline-none"
    >
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-4 gap-y-1.5">
        <p className="wrap-anywhere py-1 text-muted">
          <span className="font-medium text-ink">{team.name}</span>: {connected} of {members.length} connected.
          {connected < members.length && " Choose an agent for its token and command."}
        </p>
        <div className="flex min-w-0 flex-wrap gap-1.5">
          {members.map((member) => (
            <Button
              key={member.id}
              size="small"
              icon={hasConnected(member) ? CircleCheck : Plug}
              aria-label={hasConnected(member) ? `${member.name} is connected` : `Connect ${member.name}`}
              className={hasConnected(member) ? "[&>svg]:text-good" : ""}
              onClick={() => openConnect(member.id)}
              {...needsServer}
            >
              <span className="max-w-40 truncate">{member.name}</span>
            </Button>
          ))}
        </div>
      </div>
      <IconButton label="Hide this" icon={X} onClick={() => useAddedTeam.setState({ team: null })} />
    </section>
  );
}

/** After a template is added, leads to the connection steps of each of its agents. */
export function ConnectTeam(): ReactNode {
  const team = useAddedTeam((state) => state.team);
  const members = useFleet(useShallow((fleet) => team?.ids.flatMap((id) => fleet.workspaces.get(id) ?? []) ?? []));
  return useCanAdmin() && team && members.length > 0 && <Strip team={team} members={members} />;
}
