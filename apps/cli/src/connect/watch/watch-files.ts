import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { watch } from "chokidar";
import type { Change } from "./changes.ts";
import type { Globs } from "./globs.ts";

const SECOND_LOOK_MS = 200;

export interface FileListener {
  /** `at` is when it happened, in Unix milliseconds. */
  onChange(path: string, change: Change, at: number): void;
  onError(error: unknown): void;
}

/** Resolves once all that exists is watched, with the function that ends the watch. */
export async function watchFiles(globs: Globs, { onChange, onError }: FileListener): Promise<() => Promise<void>> {
  const watcher = watch(globs.roots, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) => !globs.matches(path) && (stats?.isFile() === true || !globs.leadsThrough(path)),
  });
  let closed = false;
  const report = (change: Change) => (path: string, stats?: { ctimeMs: number }) => {
    if (globs.matches(path)) onChange(path, change, Math.min(stats?.ctimeMs ?? Infinity, Date.now()));
  };

  // chokidar reads a new folder before it watches it, and misses what appears in between.
  const newFolders = new Set<string>();
  const lookAgain = async (): Promise<void> => {
    const folders = [...newFolders];
    newFolders.clear();
    const listed = await Promise.all(folders.map((folder) => readdir(folder).catch(() => [])));
    const known = watcher.getWatched();
    for (const [index, folder] of folders.entries()) {
      const seen = new Set(known[folder]);
      for (const path of (listed[index] ?? []).filter((name) => !seen.has(name)).map((name) => join(folder, name))) {
        const stats = await stat(path).catch(() => undefined);
        if (closed) return;
        if (!stats || !(stats.isDirectory() ? globs.leadsThrough(path) : globs.matches(path))) continue;
        watcher.add(path);
        if (stats.isDirectory()) await reportAllIn(path);
        else report("created")(path, stats);
      }
    }
  };
  const reportAllIn = async (folder: string): Promise<void> => {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) report("created")(path, await stat(path).catch(() => undefined));
      else if (globs.leadsThrough(path)) await reportAllIn(path);
    }
  };

  watcher
    .on("add", report("created"))
    .on("change", report("changed"))
    .on("unlink", report("deleted"))
    .on("error", onError);
  watcher.on("addDir", (folder) => {
    if (newFolders.size === 0) setTimeout(() => lookAgain().catch(onError), SECOND_LOOK_MS).unref();
    newFolders.add(folder);
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));
  return () => {
    closed = true;
    return watcher.close();
  };
}
