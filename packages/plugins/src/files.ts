export const MANIFEST = "plugin.yaml";

export interface PluginFile {
  /** Relative, with `/` between names. */
  path: string;
  content: Buffer;
  executable: boolean;
}

/** An entry that is neither a file nor a folder. */
export interface Skipped {
  path: string;
  /** What it is, such as `a symbolic link`. */
  reason: string;
}

export interface PluginContents {
  files: PluginFile[];
  skipped: Skipped[];
}

export const skippedWarning = ({ path, reason }: Skipped): string => `${path}: skipped, since it is ${reason}`;

/** By Unicode code point, which is the order of UTF-8 bytes and not that of JavaScript's strings. */
export const sortedByPath = <T extends { path: string }>(all: readonly T[]): T[] =>
  all
    .map((item) => ({ item, key: Buffer.from(item.path) }))
    .sort((a, b) => Buffer.compare(a.key, b.key))
    .map(({ item }) => item);
