import { createHash } from "node:crypto";
import type { MemoryScope } from "@flotilla/protocol";

/** What a node said at the last apply. It finds the workspace again, and tells what the file has dropped since. */
export interface Declared {
  id?: string;
  name: string;
  parentId: string | null;
  canvas?: { x: number; y: number };
  /** The settings that it gave a value. */
  settings: string[];
  configKeys: string[];
  // These three also keep what the file has dropped, until it is pruned.
  files: string[];
  schedules: { key: string; id: string; fields: string[] }[];
  memories: { hash: string; id: string }[];
}

export const memoryHash = (scope: MemoryScope, content: string): string =>
  createHash("sha256").update(`${scope} ${content}`).digest("hex");
