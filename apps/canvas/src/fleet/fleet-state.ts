import type { EventFrame, Workspace } from "@flotilla/protocol";
import { type Counts, countAgents, tally } from "./counts.ts";
import { buildHierarchy, subtree } from "./hierarchy.ts";

export type Workspaces = ReadonlyMap<string, Workspace>;

export interface Fleet {
  loaded: boolean;
  workspaces: Workspaces;
  /** Removal is final, so neither a late frame nor an older list may bring these back. */
  removed: ReadonlySet<string>;
  /** Kept up frame by frame, so that no change has to visit every agent. */
  counts: Counts;
  /** A new object whenever an agent comes, goes, changes teams or is renamed: the key for what depends on only that. */
  shape: object;
}

export const emptyFleet: Fleet = {
  loaded: false,
  workspaces: new Map(),
  removed: new Set(),
  counts: countAgents([]),
  shape: {},
};

function withoutRemoved(workspaces: Map<string, Workspace>, removed: ReadonlySet<string>): Map<string, Workspace> {
  if (removed.size === 0) return workspaces;
  const gone = [...workspaces.values()].filter(({ id, parent_id }) => removed.has(id) || removed.has(parent_id ?? ""));
  if (gone.length === 0) return workspaces;
  const hierarchy = buildHierarchy(workspaces);
  for (const { id } of gone) for (const member of subtree(hierarchy, id)) workspaces.delete(member);
  return workspaces;
}

function reshaped(loaded: boolean, all: Map<string, Workspace>, removed: ReadonlySet<string>): Fleet {
  const workspaces = withoutRemoved(all, removed);
  return { loaded, workspaces, removed, counts: countAgents(workspaces.values()), shape: {} };
}

/** Replaces the fleet with a list from the server. An unchanged record keeps its identity, so its card rests. */
export function applySnapshot(fleet: Fleet, list: readonly Workspace[]): Fleet {
  const workspaces = new Map<string, Workspace>();
  for (const workspace of list) {
    const known = fleet.workspaces.get(workspace.id);
    workspaces.set(workspace.id, known && JSON.stringify(known) === JSON.stringify(workspace) ? known : workspace);
  }
  return reshaped(true, workspaces, fleet.removed);
}

export function applyFrames(fleet: Fleet, frames: readonly EventFrame[]): Fleet {
  const updated = frames.flatMap((frame) => (frame.event === "WORKSPACE_UPDATED" ? [frame.payload] : []));
  const deleted = frames.flatMap((frame) => (frame.event === "WORKSPACE_REMOVED" ? [frame.workspace_id] : []));
  if (updated.length === 0 && deleted.length === 0) return fleet;
  const workspaces = new Map(fleet.workspaces);
  const counts = { ...fleet.counts };
  let sameShape = deleted.length === 0;
  for (const workspace of updated) {
    const known = workspaces.get(workspace.id);
    sameShape &&= known?.name === workspace.name && known.parent_id === workspace.parent_id;
    if (known) tally(counts, known, -1);
    tally(counts, workspace, 1);
    workspaces.set(workspace.id, workspace);
  }
  if (sameShape) return { ...fleet, workspaces, counts };
  return reshaped(
    fleet.loaded,
    workspaces,
    deleted.length === 0 ? fleet.removed : new Set([...fleet.removed, ...deleted]),
  );
}
