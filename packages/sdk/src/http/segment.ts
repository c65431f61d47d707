import { FlotillaError } from "../errors.ts";

/** A value as one segment of a path. A URL would resolve an empty one, or dots, to some other route. */
export function segment(value: string): string {
  if (/^\.{0,2}$/.test(value)) throw new FlotillaError(`${JSON.stringify(value)} is not a valid name or id`);
  return encodeURIComponent(value.toWellFormed());
}
