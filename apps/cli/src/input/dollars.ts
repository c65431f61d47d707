import { InvalidArgumentError } from "commander";

/** Reads `25` or `$25.50` as cents. `none` stays a word, since commander takes null for no value. */
export function parseBudget(text: string): number | "none" {
  if (/^(?:none|off|unlimited)$/i.test(text)) return "none";
  const [, whole, fraction = ""] = /^\$?(\d{1,10})(?:\.(\d{1,2}))?$/.exec(text) ?? [];
  if (whole === undefined) throw new InvalidArgumentError("Use US dollars, such as 25 or 25.50, or `none`.");
  return Number(whole) * 100 + Number(fraction.padEnd(2, "0"));
}

export const formatCents = (cents: number): string => `$${(cents / 100).toFixed(2)}`;
