import { createHash } from "node:crypto";

function wholeNumber(name: string, fallback: number): number {
  const text = process.env[name] || String(fallback);
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`${name} must be a whole number, 1 or more`);
  return Number(text);
}

export const seed = wholeNumber("FUZZ_SEED", 1);

/** How many times the work of an ordinary run to do. */
export const scale = wholeNumber("FUZZ_SCALE", 1);

/** For `fc.assert`, which prints the seed and the smallest input that fails. */
export const runs = (ordinarily: number): { seed: number; numRuns: number } => ({ seed, numRuns: ordinarily * scale });

/** A seed for one part of a run. Seeds that are close together would begin with much the same values. */
export const seedFor = (...part: (string | number)[]): number =>
  createHash("sha256")
    .update([seed, ...part].join(" "))
    .digest()
    .readInt32BE();

/** A test's time limit, which grows with its work. */
export const patience = { timeout: 300_000 * scale };
