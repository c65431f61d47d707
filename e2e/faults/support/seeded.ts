import { createHash } from "node:crypto";

/** Gives whole numbers below a bound. */
export type Random = (below: number) => number;

/** The same seed and name give the same numbers, whatever other names draw meanwhile. */
export function seeded(seed: string, name: string): Random {
  let drawn = 0;
  return (below) => createHash("sha256").update(`${seed} ${name} ${drawn++}`).digest().readUInt32BE() % below;
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const left = [...items];
  return items.flatMap(() => left.splice(random(left.length), 1));
}
