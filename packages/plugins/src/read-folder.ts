import { lstat, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { type PluginContents, sortedByPath } from "./files.ts";
import { Inventory } from "./inventory.ts";

/** What version control, Python and file managers leave in a folder. */
const LEFT_OUT = new Set([".git", ".hg", ".svn", ".venv", "__pycache__", ".DS_Store", "Thumbs.db"]);

/** Reads a plugin's folder under the rules of an archive. Links are never followed. */
export async function readPluginFolder(dir: string): Promise<PluginContents> {
  const { files, skipped }: PluginContents = { files: [], skipped: [] };
  const inventory = new Inventory();

  async function read(prefix: string): Promise<void> {
    for (const name of await readdir(join(dir, prefix))) {
      if (LEFT_OUT.has(name)) continue;
      const path = prefix + name;
      const stats = await lstat(join(dir, path));
      if (stats.isDirectory()) {
        inventory.addFolder(path);
        await read(`${path}/`);
      } else if (stats.isFile()) {
        inventory.addFile(path, stats.size);
        files.push({ path, content: await readFile(join(dir, path)), executable: (stats.mode & 0o111) !== 0 });
      } else skipped.push({ path, reason: stats.isSymbolicLink() ? "a symbolic link" : "not a regular file" });
    }
  }

  await read("");
  return { files: sortedByPath(files), skipped: sortedByPath(skipped) };
}
