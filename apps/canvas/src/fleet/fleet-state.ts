import type { EventFrame, Workspace } from "@flotilla/protocol";
import { buildHierarchy, subtree } from "./hierarchy.ts";

export type Workspaces = ReadonlyMap<string, Workspace>;

export interface Fleet {
  loaded: boolean;
  workspaces: Workspaces;
  /** Removal is final, so neither a late frame nor an older list may bring these back. */
  removed: ReadonlySet<string>;
}

export const emptyFleet: Fleet = { loaded: false, workspaces: new Map(), removed: new Set() };

function withoutRemoved(workspaces: Map<string, Workspace>, removed: ReadonlySet<string>): Map<string, Workspace> {
  if (removed.size === 0) return workspaces;
  const gone = [...workspaces.values()].filter(({ id, parent_id }) => removed.has(id) || removed.has(parent_id ?? ""));
  if (gone.length === 0) return workspaces;
  const hierarchy = buildHierarchy(workspaces);
  for (const { id } of gone) for (const member of subtree(hierarchy, id)) workspaces.delete(member);
  return workspaces;
}

/** Replaces the fleet with a list from the server. An unchanged record keeps its identity, so its card rests. */
export function applySnapshot(fleet: Fleet, list: readonly Workspace[]): Fleet {
  const workspaces = new Map<string, Workspace>();
  for (const workspace of list) {
    const known = fleet.workspaces.get(workspace.id);
    workspaces.set(workspace.id, known && JSON.stringify(known) === JSON.stringify(workspace) ? known : workspace);
  }
  return { loaded: true, workspaces: withoutRemoved(workspaces, fleet.removed), removed: fleet.removed };
}

export function applyFrames(fleet: Fleet, frames: readonly EventFrame[]): Fleet {
  const updated = frames.flatMap((frame) => (frame.event === "WORKSPACE_UPDATED" ? [frame.payload] : []));
  const deleted = frames.flatMap((frame) => (frame.event === "WORKSPACE_REMOVED" ? [frame.workspace_id] : []));
  if (updated.length === 0 && deleted.length === 0) return fleet;
  const workspaces = new Map(fleet.workspaces);
  for (const workspace of updated) workspaces.set(workspace.id, workspace);
  const removed = deleted.length === 0 ? fleet.removed : new Set([...fleet.removed, ...deleted]);
  return { loaded: fleet.loaded, workspaces: withoutRemoved(workspaces, removed), removed };
}
