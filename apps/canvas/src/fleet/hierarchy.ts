export interface Hierarchy {
  /** Every id, each parent before its children. */
  order: readonly string[];
  parentOf: ReadonlyMap<string, string | null>;
  /** The roots are under `null`. An agent that leads no team has no entry. */
  childrenOf: ReadonlyMap<string | null, readonly string[]>;
}

function append(lists: Map<string | null, string[]>, key: string | null, id: string): void {
  const list = lists.get(key);
  if (list) list.push(id);
  else lists.set(key, [id]);
}

/** Always a forest: a parent that has not arrived yet, or a loop seen halfway through two moves, makes a root. */
export function buildHierarchy(workspaces: ReadonlyMap<string, { parent_id: string | null }>): Hierarchy {
  const claimed = new Map<string | null, string[]>();
  for (const [id, { parent_id }] of workspaces) append(claimed, workspaces.has(parent_id ?? "") ? parent_id : null, id);

  const parentOf = new Map<string, string | null>();
  const childrenOf = new Map<string | null, string[]>();
  function visit(id: string, parent: string | null): void {
    if (parentOf.has(id)) return;
    parentOf.set(id, parent);
    append(childrenOf, parent, id);
    for (const child of claimed.get(id) ?? []) visit(child, id);
  }
  for (const id of [...(claimed.get(null) ?? []), ...workspaces.keys()]) visit(id, null);
  return { order: [...parentOf.keys()], parentOf, childrenOf };
}

/** An agent and everyone under it, the agent first. */
export function subtree(hierarchy: Hierarchy, id: string): string[] {
  return [id, ...(hierarchy.childrenOf.get(id) ?? []).flatMap((child) => subtree(hierarchy, child))];
}
