import { cutText, foldersOf, formatBytes, limits } from "@flotilla/protocol";
import { PluginError } from "./faults.ts";

const NAME_BYTES = 255;

const refuse = (path: string, problem: string): PluginError =>
  new PluginError("archive", `the path ${JSON.stringify(cutText(path, 200))} ${problem}`);

export const tooLarge = (): PluginError =>
  new PluginError("too_large", `the plugin is over the limit of ${formatBytes(limits.pluginBytes)}`);

/** The names in a path that stays inside the plugin's folder on every system. */
export function safeNames(path: string): string[] {
  const names = path.split("/").filter((name) => name !== "" && name !== ".");
  if (path.startsWith("/") || /^[a-z]:/i.test(names[0] ?? "")) throw refuse(path, "is absolute");
  // Windows drops the spaces at the end of a name.
  if (names.some((name) => name.trimEnd() === "..")) throw refuse(path, "leads out of the plugin's folder");
  if (path.includes("\\")) throw refuse(path, "has a backslash");
  if (/[\p{Cc}\p{Cs}\uFFFD]/u.test(path)) throw refuse(path, "has a control character, or is not UTF-8");
  if (Buffer.byteLength(path) > limits.filePathBytes || names.length > limits.filePathLevels)
    throw refuse(path, `is over ${limits.filePathBytes} bytes or ${limits.filePathLevels} levels`);
  if (names.some((name) => Buffer.byteLength(name) > NAME_BYTES))
    throw refuse(path, `has a name of over ${NAME_BYTES} bytes`);
  return names;
}

/** Admits a plugin's entries one at a time, so that a bad or oversize one is refused before it is read. */
export class Inventory {
  /** By the spelling under which a disk that ignores case and accent forms would keep it. */
  readonly #entries = new Map<string, { path: string; isFolder: boolean }>();
  #bytes = 0;

  get bytes(): number {
    return this.#bytes;
  }

  addFolder(path: string): void {
    for (const folder of foldersOf(`${path}/`)) this.#add(folder, true);
  }

  /** A skipped link counts too, so that nothing can lie below one. */
  addFile(path: string, size: number): void {
    if (path === "" || safeNames(path).join("/") !== path) throw refuse(path, "does not name a file");
    for (const folder of foldersOf(path)) this.#add(folder, true);
    this.#add(path, false);
    this.#bytes += size;
    if (this.#bytes > limits.pluginBytes) throw tooLarge();
  }

  #add(path: string, isFolder: boolean): void {
    const key = path.normalize("NFC").toUpperCase().toLowerCase();
    const earlier = this.#entries.get(key);
    if (earlier && earlier.path !== path)
      throw refuse(path, `is the same as ${JSON.stringify(cutText(earlier.path, 200))} on disks that ignore case`);
    if (earlier && earlier.isFolder !== isFolder) throw refuse(path, "is both a folder and a file or link");
    if (earlier && !isFolder) throw refuse(path, "appears twice");
    this.#entries.set(key, { path, isFolder });
    if (this.#entries.size > limits.pluginEntries)
      throw new PluginError("too_large", `the plugin is over the limit of ${limits.pluginEntries} files and folders`);
  }
}
