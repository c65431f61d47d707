import { join } from "node:path";
import { limits } from "@flotilla/protocol";
import type { Place } from "./faults.ts";
import { type Folder, type Item, NOT_TEXT } from "./folder.ts";
import { ROUTINES } from "./routines.ts";
import { holdsPrivateKey, isSecretPath } from "./secret-files.ts";
import { type Entry, textAt } from "./tree.ts";

const LITTER = /^(?:\.git|\.hg|\.svn|node_modules|__pycache__|\.venv|\.DS_Store|Thumbs\.db|\._.*|.*\.swp|.*~)$/;

/** The text files of a workspace's `files_dir`, by their path in it. Its routines are schedules, and so no files. */
export function readFilesDir(folder: Folder, top: Item, at: Place): Map<string, Entry> {
  const files = new Map<string, Entry>();
  let seen = 0;
  const leaveOut = (path: string, why: string): void =>
    folder.warnings.add(at, `${join(top.shown, path)} is left out, ${why}`);

  function walk(dir: Item, prefix: string, above: readonly string[]): void {
    for (const name of folder.namesIn(dir, at)) {
      const path = `${prefix}${name}`;
      if (seen > limits.filesPerWorkspace) return;
      if (LITTER.test(name) || (prefix === `${ROUTINES}/` && /\.md$/i.test(name))) continue;
      // Folders count too, since links can lead into one by very many ways.
      seen++;
      if (isSecretPath(name)) {
        leaveOut(path, SECRET);
        continue;
      }
      const item = folder.open(join(dir.real, name), at);
      if (!item) continue;
      if (folder.isSecret(item)) leaveOut(path, SECRET);
      else if (!item.stats.isDirectory()) add(item, path);
      else if (above.includes(item.real)) leaveOut(path, "since it links to a folder that it is in");
      else walk(item, `${path}/`, [...above, item.real]);
    }
  }

  function add(file: Item, path: string): void {
    const text = folder.readIfText(file, at);
    if (text === NOT_TEXT) leaveOut(path, "since it is not text");
    else if (text !== undefined && holdsPrivateKey(text)) leaveOut(path, SECRET);
    else if (text !== undefined) {
      folder.budget.spend(at, { values: 1, characters: path.length + text.length });
      const start = { file: file.shown, line: 1 };
      files.set(path, { at: start, value: textAt(start, text) });
    }
  }

  walk(top, "", [top.real]);
  if (seen <= limits.filesPerWorkspace) return files;
  folder.faults.add(at, `${top.shown} holds over ${limits.filesPerWorkspace} files and folders: name a smaller folder`);
  return new Map();
}

const SECRET = "since it may hold secrets: set those with `flotilla secret`";
