import { createHash } from "node:crypto";
import { MANIFEST, type PluginFile, sortedByPath } from "./files.ts";

export const sha256 = (content: Uint8Array | string): string => createHash("sha256").update(content).digest("hex");

const asciiJson = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * The `sha256` of a manifest, over every other file. The hashed text is what Python's `json.dumps` makes of the sorted
 * pairs, since Molecule's SDK computes it so.
 */
export function contentHash(files: readonly Pick<PluginFile, "path" | "content">[]): string {
  const pairs = sortedByPath(files.filter(({ path }) => path !== MANIFEST)).map(
    ({ path, content }) => `[${asciiJson(path)}, "${sha256(content)}"]`,
  );
  return sha256(`[${pairs.join(", ")}]`);
}
