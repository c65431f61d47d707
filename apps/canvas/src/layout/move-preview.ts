import type { limits } from "@flotilla/protocol";
import { type Hierarchy, subtree } from "../fleet/hierarchy.ts";

// Typed by the protocol but not imported from it, which would bundle zod.
const DEEPEST: typeof limits.hierarchyDepth = 32;

export type NameOf = (id: string) => string;

export interface MovePreview {
  /** Those whose parent changes. An agent whose lead also moves just goes along. */
  movers: string[];
  /** Why the server would refuse it, as a sentence. */
  refusal: string | null;
  /** Agents that a mover could not message before, and then can. */
  gains: string[];
  loses: string[];
}

/** The leads above an agent, nearest first. */
export function ancestorsOf(hierarchy: Hierarchy, id: string): string[] {
  const parent = hierarchy.parentOf.get(id) ?? null;
  return parent === null ? [] : [parent, ...ancestorsOf(hierarchy, parent)];
}

/** Leaves out unknown agents, and those under another of `ids`. */
export function topmost(hierarchy: Hierarchy, ids: readonly string[]): string[] {
  const chosen = new Set(ids);
  return [...chosen].filter(
    (id) => hierarchy.parentOf.has(id) && !ancestorsOf(hierarchy, id).some((lead) => chosen.has(lead)),
  );
}

/** Whom a member of this team reaches outside its own subtree: every lead above it, and its siblings. */
const contactsIn = (hierarchy: Hierarchy, team: string | null): string[] => [
  ...(team === null ? [] : [team, ...ancestorsOf(hierarchy, team)]),
  ...(hierarchy.childrenOf.get(team) ?? []),
];

const levelsFrom = (hierarchy: Hierarchy, id: string): number =>
  1 + (hierarchy.childrenOf.get(id) ?? []).reduce((most, child) => Math.max(most, levelsFrom(hierarchy, child)), 0);

function refusalOf(hierarchy: Hierarchy, movers: readonly string[], parentId: string, nameOf: NameOf): string | null {
  if (!hierarchy.parentOf.has(parentId)) return "That team no longer exists.";
  const above = [parentId, ...ancestorsOf(hierarchy, parentId)];
  for (const id of movers) {
    if (id === parentId) return `${nameOf(id)} cannot report to itself.`;
    if (above.includes(id)) return `${nameOf(id)} cannot move under ${nameOf(parentId)}, which reports to it.`;
    if (above.length + levelsFrom(hierarchy, id) > DEEPEST) return `Teams nest at most ${DEEPEST} levels deep.`;
  }
  return null;
}

/** What putting `ids` under `parentId` (`null` is the top level) would change. */
export function previewMove(
  hierarchy: Hierarchy,
  ids: readonly string[],
  parentId: string | null,
  nameOf: NameOf,
): MovePreview {
  const movers = topmost(hierarchy, ids).filter((id) => hierarchy.parentOf.get(id) !== parentId);
  const refusal = parentId === null ? null : refusalOf(hierarchy, movers, parentId, nameOf);
  if (refusal) return { movers, refusal, gains: [], loses: [] };

  const moving = new Set(movers.flatMap((id) => subtree(hierarchy, id)));
  const staying = (team: string | null): Set<string> =>
    new Set(contactsIn(hierarchy, team).filter((id) => !moving.has(id)));
  const after = staying(parentId);
  const [gains, loses] = [new Set<string>(), new Set<string>()];
  for (const team of new Set(movers.map((id) => hierarchy.parentOf.get(id) ?? null))) {
    const before = staying(team);
    for (const id of after) if (!before.has(id)) gains.add(id);
    for (const id of before) if (!after.has(id)) loses.add(id);
  }
  return { movers, refusal, gains: [...gains], loses: [...loses] };
}

/** `Ada`, `Ada and Bo`, `Ada, Bo, Cy and 4 more`. */
export function listNames(ids: readonly string[], nameOf: NameOf): string {
  const names = ids.length > 4 ? [...ids.slice(0, 3).map(nameOf), `${ids.length - 3} more`] : ids.map(nameOf);
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}
