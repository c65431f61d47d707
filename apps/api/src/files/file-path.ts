import { limits, orBlank } from "@flotilla/protocol";
import { z } from "zod";
import { invalidField } from "../http/validate.ts";

export const CONFIG_ROOT = "/configs";
export const PLUGINS_ROOT = "/plugins";
export const CONFIG_FILE = "config.yaml";
export const SYSTEM_PROMPT_FILE = "system-prompt.md";

export const FileRoot = orBlank(z.enum([CONFIG_ROOT, "/workspace", "/home", PLUGINS_ROOT]))
  .transform((root) => root ?? CONFIG_ROOT)
  .meta({ default: CONFIG_ROOT });

export const namesOf = (path: string): string[] => path.split("/").filter((name) => name !== "" && name !== ".");

/** One spelling of a path that stays inside its root. Files may later be written to a disk, so the rules are a disk's. */
export function cleanPath(path: string, field = "path"): string {
  const names = namesOf(path);
  if (path.startsWith("/") || /^[a-z]:/i.test(names[0] ?? "") || names.includes("..") || path.includes("\\")) {
    throw invalidField(field, "must stay inside its root: relative, with `/` between names, and no `..`");
  }
  if (names.length === 0) throw invalidField(field, "must name a file");
  if (/[\p{Cc}\p{Cs}]/u.test(path)) throw invalidField(field, "must not hold control characters");
  if (Buffer.byteLength(path) > limits.filePathBytes || names.length > limits.filePathLevels)
    throw invalidField(field, `must be at most ${limits.filePathBytes} bytes and ${limits.filePathLevels} levels`);
  return names.join("/");
}
