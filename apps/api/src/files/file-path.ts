import { z } from "zod";
import { invalidField } from "../http/validate.ts";

export const CONFIG_ROOT = "/configs";
export const CONFIG_FILE = "config.yaml";
const LONGEST_PATH_BYTES = 1024;

export const FileRoot = z.enum([CONFIG_ROOT, "/workspace", "/home", "/plugins"]).default(CONFIG_ROOT);

/** One spelling of a path that stays inside its root. Files may later be written to a disk, so the rules are a disk's. */
export function cleanPath(path: string, field = "path"): string {
  const names = path.split("/").filter((name) => name !== "" && name !== ".");
  if (path.startsWith("/") || /^[a-z]:/i.test(path) || names.includes("..") || path.includes("\\")) {
    throw invalidField(field, "must stay inside its root: relative, with `/` between names, and no `..`");
  }
  if (names.length === 0) throw invalidField(field, "must name a file");
  if (/[\p{Cc}\p{Cs}]/u.test(path)) throw invalidField(field, "must not hold control characters");
  if (Buffer.byteLength(path) > LONGEST_PATH_BYTES)
    throw invalidField(field, `must be at most ${LONGEST_PATH_BYTES} bytes`);
  return names.join("/");
}

/** The folders that a path lies in, outermost first. */
export const foldersOf = (path: string): string[] => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
