import type { Workspace } from "@flotilla/protocol";
import {
  CornerDownRight,
  FolderInput,
  MessageSquare,
  Pause,
  Pencil,
  Play,
  ShieldQuestion,
  Terminal,
  Trash2,
} from "lucide-react";
import { useFleet } from "../fleet/fleet-store.ts";
import { rosterOf } from "../fleet/roster.ts";
import { enterTeam, openAgent, openConnect, openMoveDialog, useView } from "../shell/view-store.ts";
import { plural } from "../ui/plural.ts";
import { pausing, resuming, runBulk } from "./bulk-store.ts";
import type { FleetAction, Targets } from "./registry.ts";

const recordOf = (id: string | undefined): Workspace | undefined => useFleet.getState().workspaces.get(id ?? "");

const some =
  (test: (workspace: Workspace) => boolean) =>
  (ids: Targets): boolean =>
    ids.some((id) => {
      const workspace = recordOf(id);
      return workspace !== undefined && test(workspace);
    });

/** `Scout`, or `3 agents`. */
export const nameTargets = (ids: Targets): string =>
  (ids.length === 1 && recordOf(ids[0])?.name) || plural(ids.length, "agent");

/** `when` and `run` for an action that takes exactly one agent. */
const forOne = (
  run: (id: string) => void,
  test: (workspace: Workspace) => boolean = () => true,
): Pick<FleetAction, "when" | "run"> => ({
  when: (ids) => ids.length === 1 && some(test)(ids),
  run: ([id]) => id && run(id),
});

function message(id: string): void {
  openAgent(id, "chat");
  // The panel takes the focus as it opens, so the composer asks for it a frame later.
  requestAnimationFrame(() => document.querySelector<HTMLElement>("aside textarea")?.focus());
}

/** The team that an agent leads, or else the one it is in. */
function teamAround(id: string): string | null {
  const { childrenOf, parentOf } = rosterOf(useFleet.getState()).hierarchy;
  return childrenOf.has(id) ? id : (parentOf.get(id) ?? null);
}

/** Those that take any number of agents. */
export const bulkActions: FleetAction[] = [
  {
    id: "agent.pause",
    title: "Pause",
    group: "Selection",
    icon: Pause,
    changes: true,
    when: some(({ status }) => status !== "paused"),
    run: (ids) => void runBulk(`Pause ${nameTargets(ids)}`, ids, pausing),
  },
  {
    id: "agent.resume",
    title: "Resume",
    group: "Selection",
    icon: Play,
    changes: true,
    when: some(({ status }) => status === "paused"),
    run: (ids) => void runBulk(`Resume ${nameTargets(ids)}`, ids, resuming),
  },
  {
    id: "agent.move",
    title: "Move to team…",
    group: "Selection",
    icon: FolderInput,
    changes: true,
    when: some(() => true),
    run: openMoveDialog,
  },
];

export const agentActions: FleetAction[] = [
  {
    id: "agent.review",
    title: "Review approvals",
    group: "Selection",
    icon: ShieldQuestion,
    ...forOne(
      (id) => openAgent(id, "tasks"),
      ({ pending_approvals }) => pending_approvals > 0,
    ),
  },
  {
    id: "agent.message",
    title: "Message",
    group: "Selection",
    icon: MessageSquare,
    keys: ["m"],
    changes: true,
    ...forOne(message),
  },
  {
    id: "team.enter",
    title: "Enter team",
    group: "Selection",
    icon: CornerDownRight,
    keys: ["]"],
    ...forOne(
      (id) => enterTeam(teamAround(id)),
      ({ id }) => ![null, useView.getState().teamId].includes(teamAround(id)),
    ),
  },
  ...bulkActions,
  {
    id: "agent.rename",
    title: "Name and role…",
    group: "Selection",
    icon: Pencil,
    changes: true,
    ...forOne((renamingId) => useView.setState({ renamingId })),
  },
  {
    id: "agent.steps",
    title: "Connection steps",
    group: "Selection",
    icon: Terminal,
    changes: true,
    ...forOne(openConnect),
  },
  {
    id: "agent.remove",
    title: "Remove…",
    group: "Selection",
    icon: Trash2,
    changes: true,
    destructive: true,
    ...forOne((removingId) => useView.setState({ removingId })),
  },
];
