import type { Workspace } from "@flotilla/protocol";
import type { Workspaces } from "./fleet-state.ts";
import { isAlive, needsAttention, statusOf } from "./status.ts";

export const filters = ["attention", "working", "online", "offline", "waiting", "paused"] as const;
export type Filter = (typeof filters)[number];

/** `online` takes in the working and the degraded, and `waiting` those that are starting. */
export const filterTests: Record<Filter, (workspace: Workspace) => boolean> = {
  attention: needsAttention,
  working: (workspace) => statusOf(workspace) === "working",
  online: isAlive,
  offline: ({ status }) => status === "offline",
  waiting: ({ status }) => status === "awaiting_agent" || status === "provisioning",
  paused: ({ status }) => status === "paused",
};

export interface Criteria {
  filter: Filter | null;
  search: string;
}

const texts = new WeakMap<Workspace, string>();

function textOf(workspace: Workspace): string {
  let text = texts.get(workspace);
  if (text === undefined) {
    text = [workspace.name, workspace.role, workspace.runtime, workspace.current_task].join("\n").toLowerCase();
    texts.set(workspace, text);
  }
  return text;
}

/** A test for many agents. Every word must be in the name, role, runtime or task, or be the start of the id. */
export function matcher({ filter, search }: Criteria): (workspace: Workspace) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (workspace) =>
    (filter === null || filterTests[filter](workspace)) &&
    // A few hex digits are more likely part of a name than of an id.
    words.every((word) => textOf(workspace).includes(word) || (word.length >= 8 && workspace.id.startsWith(word)));
}

export const matchesFilter = (workspace: Workspace, criteria: Criteria): boolean => matcher(criteria)(workspace);

/** The leads above an agent, nearest first. */
export function leadsOf(workspaces: Workspaces, id: string): Workspace[] {
  const leads: Workspace[] = [];
  let lead = workspaces.get(workspaces.get(id)?.parent_id ?? "");
  // Halfway through two moves, the records can form a loop.
  while (lead && lead.id !== id && !leads.includes(lead)) {
    leads.push(lead);
    lead = workspaces.get(lead.parent_id ?? "");
  }
  return leads;
}
