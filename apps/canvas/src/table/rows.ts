import type { Workspace } from "@flotilla/protocol";
import { leadsOf, matcher } from "../fleet/filter.ts";
import type { Fleet } from "../fleet/fleet-state.ts";
import { subtree } from "../fleet/hierarchy.ts";
import { compareText, type Roster, rosterOf } from "../fleet/roster.ts";
import { isAlive, needsAttention, type Status, statusOf } from "../fleet/status.ts";
import type { Place, SortKey } from "../shell/address.ts";

export type Arrangement = Pick<Place, "filter" | "search" | "teamId" | "sort" | "reversed" | "grouped">;

export interface Heading {
  /** Null for the agents that are in no team. */
  leadId: string | null;
  title: string;
  ids: string[];
  attention: number;
}

/** An agent's id, or the heading of a team. */
export type Row = string | Heading;

export const isAgent = (row: Row | undefined): row is string => typeof row === "string";
export const keyOf = (row: Row): string => (isAgent(row) ? row : `team ${row.leadId}`);

const STATUS_ORDER: Status[] = ["failed", "degraded", "offline", "waiting", "starting", "paused", "working", "online"];
const LAST = Number.MAX_SAFE_INTEGER;

function urgency(workspace: Workspace): number {
  if (!needsAttention(workspace)) return LAST;
  return workspace.pending_approvals > 0 ? -1 : STATUS_ORDER.indexOf(statusOf(workspace));
}

/** Ranks the distinct texts, which are far fewer than the comparisons of a sort. Empty ones go last. */
function byText(agents: Workspace[], textOf: (workspace: Workspace) => string): (workspace: Workspace) => number {
  const texts = [...new Set(agents.map(textOf))].filter(Boolean).sort(compareText);
  const ranks = new Map(texts.map((text, rank) => [text, rank]));
  return (workspace) => ranks.get(textOf(workspace)) ?? LAST;
}

function rankerFor(sort: SortKey, agents: Workspace[], { rankOf }: Roster): (workspace: Workspace) => number {
  switch (sort) {
    case "attention":
      return urgency;
    case "name":
      return ({ id }) => rankOf.get(id) ?? LAST;
    case "status":
      return (workspace) => STATUS_ORDER.indexOf(statusOf(workspace));
    case "team":
      return ({ parent_id }) => rankOf.get(parent_id ?? "") ?? LAST;
    case "runtime":
      return byText(agents, ({ runtime }) => runtime);
    case "task":
      return byText(agents, (workspace) => (isAlive(workspace) ? workspace.current_task : ""));
    case "queued":
      return ({ queue_depth }) => -queue_depth;
    case "seen":
      // Live agents tie, or each heartbeat would shuffle them.
      return (workspace) =>
        isAlive(workspace) ? -LAST : workspace.last_seen_at ? -Date.parse(workspace.last_seen_at) : 0;
  }
}

/** A lead is listed with the team it leads. Teams that need attention come first. */
function inTeams(agents: Workspace[], fleet: Fleet, { hierarchy }: Roster): Row[] {
  const headings = new Map<string | null, Heading>();
  for (const agent of agents) {
    const leadId = hierarchy.childrenOf.has(agent.id) ? agent.id : (hierarchy.parentOf.get(agent.id) ?? null);
    let heading = headings.get(leadId);
    if (!heading) {
      const path = leadId ? [...leadsOf(fleet.workspaces, leadId).reverse(), fleet.workspaces.get(leadId)] : [];
      heading = { leadId, title: path.map((lead) => lead?.name).join(" / ") || "No team", ids: [], attention: 0 };
      headings.set(leadId, heading);
    }
    heading.ids.push(agent.id);
    if (needsAttention(agent)) heading.attention++;
  }
  return [...headings.values()]
    .sort(
      (a, b) =>
        Number(b.attention > 0) - Number(a.attention > 0) ||
        Number(!a.leadId) - Number(!b.leadId) ||
        compareText(a.title, b.title),
    )
    .flatMap((heading): Row[] => [heading, ...heading.ids]);
}

/** Ties keep the order of the names. */
export function arrangeRows(fleet: Fleet, arrangement: Arrangement): Row[] {
  const { teamId, sort, reversed, grouped } = arrangement;
  const roster = rosterOf(fleet);
  const team = teamId === null ? null : new Set(subtree(roster.hierarchy, teamId));
  const matches = matcher(arrangement);
  const agents: Workspace[] = [];
  for (const id of roster.byName) {
    const workspace = fleet.workspaces.get(id);
    if (workspace && (team?.has(id) ?? true) && matches(workspace)) agents.push(workspace);
  }
  const rank = rankerFor(sort, agents, roster);
  const sorted = agents
    .map((workspace) => ({ workspace, rank: rank(workspace) }))
    .sort((a, b) => (reversed ? b.rank - a.rank : a.rank - b.rank))
    .map(({ workspace }) => workspace);
  return grouped ? inTeams(sorted, fleet, roster) : sorted.map(({ id }) => id);
}

/** The rows that were shown, in their places, with newcomers at the end unless that would misplace them in a team. */
export function holdRows(shown: readonly Row[], fresh: readonly Row[]): readonly Row[] {
  if (!shown.some(isAgent)) return fresh;
  const current = new Map(fresh.map((row) => [keyOf(row), row]));
  if (!isAgent(shown[0])) return shown.map((row) => current.get(keyOf(row)) ?? row);
  for (const row of shown) current.delete(keyOf(row));
  return current.size === 0 ? shown : [...shown, ...current.values()];
}

export const sameOrder = (a: readonly Row[], b: readonly Row[]): boolean =>
  a.length === b.length && a.every((row, index) => keyOf(row) === keyOf(b[index] ?? ""));
