import { type Existing, groupBy } from "./load-standing.ts";
import type { Wanted } from "./wanted.ts";

const place = (parentId: string | null | undefined, name: string | undefined): string => `${parentId} ${name}`;

/** Finds each node's workspace among live ones, oldest first. The surer a sign, the earlier it is tried. */
export function matchNodes(fleet: string, nodes: Wanted[], live: Existing[]): Map<Wanted, Existing> {
  const matches = new Map<Wanted, Existing>();
  const taken = new Set<Existing>();
  const own = live.filter((workspace) => workspace.fleet === fleet);
  const unmatched = (): Wanted[] => nodes.filter((wanted) => !matches.has(wanted));

  function take(wanted: Wanted, candidates: Existing[] = [], fits = (_workspace: Existing) => true): void {
    const found = matches.has(wanted) ? undefined : candidates.find((each) => !taken.has(each) && fits(each));
    if (!found) return;
    matches.set(wanted, found);
    taken.add(found);
  }
  // Two different ids are two different nodes, whatever their names.
  const mayBe =
    ({ node }: Wanted) =>
    (workspace: Existing) =>
      !node.id || workspace.fleet !== fleet || !workspace.declared?.id;

  const byNodeId = groupBy(own, (workspace) => workspace.declared?.id);
  const byOwnId = groupBy(live, (workspace) => workspace.id);
  for (const index of [byNodeId, byOwnId]) {
    for (const wanted of nodes) if (wanted.node.id) take(wanted, index.get(wanted.node.id));
  }

  // A name that is the only one of its kind, now and last time, is the same node wherever it has moved.
  const byName = groupBy(
    own.filter((workspace) => !taken.has(workspace)),
    (workspace) => workspace.declared?.name,
  );
  for (const [name, [wanted, ...namesakes]] of groupBy(unmatched(), ({ node }) => node.name)) {
    const recorded = byName.get(name);
    if (wanted && namesakes.length === 0 && recorded?.length === 1) take(wanted, recorded, mayBe(wanted));
  }

  const byRecordedPlace = groupBy(own, ({ declared }) => place(declared?.parentId, declared?.name));
  const adoptable = [...own, ...live.filter((workspace) => workspace.fleet === null)];
  const byPresentPlace = groupBy(adoptable, ({ parentId, name }) => place(parentId, name));
  for (const wanted of unmatched()) {
    const parentId = wanted.parent ? matches.get(wanted.parent)?.id : null;
    if (parentId === undefined) continue;
    take(wanted, byRecordedPlace.get(place(parentId, wanted.node.name)), mayBe(wanted));
    take(wanted, byPresentPlace.get(place(parentId, wanted.node.name)), mayBe(wanted));
  }
  return matches;
}
