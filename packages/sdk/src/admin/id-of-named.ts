import { FlotillaError } from "../errors.ts";

export const folded = (text: string): string => text.normalize().toLowerCase();

/** Names need not be unique, and a guess could act on the wrong one. Case counts only where it tells two apart. */
export function idOfNamed(kind: string, name: string, candidates: readonly { id: string; name: string }[]): string {
  const similar = candidates.filter((candidate) => folded(candidate.name) === folded(name));
  const exact = similar.filter((candidate) => candidate.name === name);
  const [id, ...others] = (exact.length > 0 ? exact : similar).map((match) => match.id);
  if (id === undefined) throw new FlotillaError(`no ${kind} is named "${name}"`);
  if (others.length > 0) {
    throw new FlotillaError(`several ${kind}s are named "${name}": use one of the ids ${[id, ...others].join(", ")}`);
  }
  return id;
}
