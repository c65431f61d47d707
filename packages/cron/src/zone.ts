import { remember } from "./remember.ts";

/** The one spelling of an IANA zone's name, or nothing for any other text. */
export const knownZone = remember((name: string): string | undefined => {
  // Newer engines also take an offset such as +02:00, which a replica on an older one could not read.
  if (!/^[A-Za-z]/.test(name)) return undefined;
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
});

/** The same for a name that has been checked. */
export function zoneNamed(name: string): string {
  const zone = knownZone(name);
  if (!zone) throw new RangeError(`unknown time zone: ${name}`);
  return zone;
}
