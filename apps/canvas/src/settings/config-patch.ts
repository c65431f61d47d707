import { isRecord } from "@flotilla/protocol";
import { parseExact } from "../api/exact-json.ts";

type Config = Record<string, unknown>;

/** The API cannot remove a key, so null stands for one that is not set. */
export const setKeys = (config: Config): Config =>
  Object.fromEntries(Object.entries(config).filter(([, value]) => value !== null));

/** Only the keys that the edited text changes, so that another admin's edit of the others is kept. */
export function configPatch(before: Config, text: string): Config {
  let after: unknown;
  try {
    after = parseExact(text.trim() || "{}");
  } catch (error) {
    throw new Error(`This is not JSON: ${(error as Error).message}`);
  }
  if (!isRecord(after) || /^\s*[-\d]/.test(text)) throw new Error("The config must be a JSON object, in braces.");
  const removed = Object.fromEntries(Object.keys(before).map((key) => [key, null]));
  return Object.fromEntries(
    Object.entries({ ...removed, ...after }).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key]),
    ),
  );
}
