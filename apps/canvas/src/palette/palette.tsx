import { Command } from "cmdk";
import { Search, Users, X } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { nameTargets } from "../actions/agent-actions.ts";
import { KeyCaps } from "../actions/key-caps.tsx";
import { nameOf } from "../actions/keys.ts";
import {
  actionGroups,
  currentTargets,
  type FleetAction,
  isOffered,
  isResting,
  titleOf,
  useActions,
} from "../actions/registry.ts";
import { PALETTE_ACTION_ID } from "../actions/shell-actions.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { rosterOf } from "../fleet/roster.ts";
import { needsAttention, statusOf, statusWords } from "../fleet/status.ts";
import { StatusIcon } from "../fleet/status-label.tsx";
import { enterTeam, selectAgent, showOverlay } from "../shell/view-store.ts";
import { IconButton } from "../ui/button.tsx";
import { findAgents, hasWords } from "./search.ts";

const option =
  "flex h-9 cursor-pointer select-none items-center gap-2.5 rounded-md px-2.5 data-[disabled=true]:cursor-default data-[selected=true]:bg-sunken data-[disabled=true]:text-muted";

function Group({ heading, children }: { heading: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return null;
  return (
    <Command.Group heading={<div className="truncate px-2.5 pt-2 pb-1 text-muted text-xs">{heading}</div>}>
      {children}
    </Command.Group>
  );
}

export function Palette(): ReactNode {
  const [search, setSearch] = useState("");
  // Read once: the list must not shift under the arrow keys, and the focus is about to leave the agent.
  const [{ fleet, ids, opener }] = useState(() => ({
    fleet: useFleet.getState(),
    ids: currentTargets(),
    opener: document.activeElement,
  }));
  const chosen = useRef<() => void>(null);
  const actions = useActions((state) => state.actions).filter(
    (action) => action.id !== PALETTE_ACTION_ID && isOffered(action, ids) && hasWords(titleOf(action, ids), search),
  );
  const searching = search.trim() !== "";
  const { agents, teams } = useMemo(() => {
    const { childrenOf } = rosterOf(fleet).hierarchy;
    return {
      agents: searching ? findAgents(fleet, search, 8) : findAgents(fleet, "", 4, needsAttention),
      teams: searching
        ? findAgents(fleet, search, 4, ({ id, name }) => childrenOf.has(id) && hasWords(name, search))
        : [],
    };
  }, [fleet, search, searching]);

  const close = (): void => showOverlay(null);
  const choose = (run: () => void) => (): void => {
    chosen.current = run;
    close();
  };

  /** The choice runs once the focus is back, so that it can move the focus on or open a dialog that returns it. */
  function afterClose(event: Event): void {
    event.preventDefault();
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    chosen.current?.();
  }

  const item = (action: FleetAction): ReactNode => (
    <Command.Item
      key={action.id}
      value={action.id}
      disabled={isResting(action)}
      className={option}
      onSelect={choose(() => action.run(ids))}
    >
      <span className="w-4 shrink-0 text-muted">{action.icon && <action.icon size={15} aria-hidden />}</span>
      <span className="truncate">{titleOf(action, ids)}</span>
      {isResting(action) ? (
        <span className="ml-auto shrink-0 text-xs">Needs the connection</span>
      ) : (
        action.keys?.[0] && <KeyCaps binding={action.keys[0]} />
      )}
    </Command.Item>
  );
  const group = (name: (typeof actionGroups)[number]): ReactNode => (
    <Group key={name} heading={name === "Selection" ? nameTargets(ids) : name}>
      {actions.filter((action) => (action.group ?? "Fleet") === name).map(item)}
    </Group>
  );
  const found = (
    <>
      <Group heading={searching ? "Agents" : "Needs attention"}>
        {agents.map((agent) => (
          <Command.Item
            key={agent.id}
            value={agent.id}
            className={option}
            onSelect={choose(() => selectAgent(agent.id))}
          >
            <span className="grid w-4 shrink-0 place-items-center">
              <StatusIcon status={statusOf(agent)} />
            </span>
            <span className="truncate">{agent.name}</span>
            <span className="min-w-0 flex-1 truncate text-muted">{agent.role}</span>
            <span className="shrink-0 text-muted text-xs">
              {agent.pending_approvals > 0 ? "Needs approval" : statusWords[statusOf(agent)]}
            </span>
          </Command.Item>
        ))}
      </Group>
      <Group heading="Teams">
        {teams.map(({ id, name }) => (
          <Command.Item key={id} value={`team ${id}`} className={option} onSelect={choose(() => enterTeam(id))}>
            <Users size={15} className="w-4 shrink-0 text-muted" aria-hidden />
            <span className="truncate">{name}</span>
            <span className="ml-auto shrink-0 text-muted text-xs">Enter team</span>
          </Command.Item>
        ))}
      </Group>
    </>
  );
  // An agent that only mentions the words in its task should not come before the action that is named by them.
  const named = !searching || (agents[0] !== undefined && hasWords(agents[0].name, search));

  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 flex animate-appear justify-center bg-scrim md:items-start md:p-3 md:pt-[14vh]">
          <Dialog.Content
            aria-describedby={undefined}
            onCloseAutoFocus={afterClose}
            onKeyDown={(event) => {
              if (nameOf(event) !== "mod+k") return;
              event.preventDefault();
              close();
            }}
            className="w-full overflow-hidden bg-surface shadow-float outline-none md:max-w-xl md:rounded-xl md:border"
          >
            <Dialog.Title className="sr-only">Command palette</Dialog.Title>
            <Command
              label="Find an agent, a team or an action"
              shouldFilter={false}
              vimBindings={false}
              loop
              className="flex h-full flex-col"
            >
              <div className="flex items-center gap-2.5 border-b pr-2 pl-4">
                <Search size={16} className="shrink-0 text-muted" aria-hidden />
                <Command.Input
                  value={search}
                  onValueChange={setSearch}
                  placeholder="Find an agent, a team or an action"
                  className="h-12 min-w-0 flex-1 text-base outline-none placeholder:text-muted"
                />
                <IconButton label="Close" icon={X} onClick={close} className="md:hidden" />
              </div>
              <Command.List className="scroll-py-8 overflow-y-auto p-1.5 md:max-h-[min(26rem,60vh)]">
                {group("Selection")}
                {named && found}
                {actionGroups.filter((name) => name !== "Selection").map(group)}
                {!named && found}
              </Command.List>
              <Command.Empty role="status" className="pt-5 pb-8 text-center text-muted">
                Nothing matches.
              </Command.Empty>
            </Command>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
