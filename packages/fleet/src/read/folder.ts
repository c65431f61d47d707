import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { decodeText, formatBytes, limits } from "@flotilla/protocol";
import { Budget } from "./budget.ts";
import { FaultList, type Place } from "./faults.ts";
import { isSecretPath } from "./secret-files.ts";

/** A file or folder inside the fleet's folder. */
export interface Item {
  /** With symbolic links resolved. */
  real: string;
  shown: string;
  stats: Stats;
}

export const NOT_TEXT = Symbol("not text");
const NO_TEXT_FILE = "this is no text file, or has a zero byte in it: save it as plain text in UTF-8";

/** One reading of a fleet's folder, and the only way to its files. What goes wrong is added to `faults`. */
export class Folder {
  readonly faults = new FaultList();
  readonly warnings = new FaultList();
  readonly budget: Budget;
  readonly root: string;

  /** `subject` is what faults call the thing that the files describe. */
  constructor(
    readonly shownRoot: string,
    readonly subject = "fleet",
  ) {
    this.budget = new Budget(subject);
    this.root = realpathSync(shownRoot);
  }

  /** The folder of the file that this place is in. */
  beside({ file }: Place): string {
    return resolve(this.root, relative(this.shownRoot, file), "..");
  }

  /** Looks in each of `folders` in turn for a path that a file names. */
  find(named: string, folders: readonly string[], at: Place, kind?: "file" | "folder"): Item | undefined {
    const path = named.replaceAll("\\", "/");
    const candidates = [...new Set(folders.map((folder) => resolve(folder, path)))];
    // What lies outside is not even looked at, so a fault never tells whether it exists.
    const inside = isAbsolute(path) ? [] : candidates.filter((candidate) => this.#holds(candidate));
    if (inside.length === 0) {
      return this.#fail(
        at,
        `${named} is outside the ${this.subject}'s folder: move it in, and name it by a relative path`,
      );
    }
    const present = inside.find(exists);
    if (!present) {
      const tried = inside.map((candidate) => this.#shown(candidate)).join(" or ");
      return this.#fail(at, `there is no ${tried}: create it, or correct the path`);
    }
    const item = this.open(present, at);
    if (item && kind && item.stats.isDirectory() !== (kind === "folder")) {
      return this.#fail(at, `${item.shown} is not a ${kind}: name one`);
    }
    return item;
  }

  /** Like `find`, for a file whose text goes into the fleet. */
  findFile(named: string, folders: readonly string[], at: Place): Item | undefined {
    const file = this.find(named, folders, at, "file");
    if (!file || !this.isSecret(file)) return file;
    return this.#fail(at, `${named} is named like a file of secrets: use \`flotilla secret import\`, or rename it`);
  }

  open(path: string, at: Place): Item | undefined {
    return this.#trying(path, at, () => {
      const real = realpathSync(path);
      if (this.#holds(real)) return { real, shown: this.#shown(real), stats: statSync(real) };
      return this.#fail(
        at,
        `${this.#shown(path)} links to outside the ${this.subject}'s folder: put a copy in its place`,
      );
    });
  }

  /** A folder that need not be there. */
  optional(path: string, at: Place): Item | undefined {
    const item = exists(path) ? this.open(path, at) : undefined;
    return item?.stats.isDirectory() ? item : undefined;
  }

  namesIn({ real }: Item, at: Place): string[] {
    const names = this.#trying(real, at, () => readdirSync(real).sort()) ?? [];
    // Any number of workspaces can name one folder, and looking at an entry costs far more than a value does.
    this.budget.spend(at, { values: 10 * names.length, characters: 0 });
    return names;
  }

  isSecret({ real }: Item): boolean {
    return isSecretPath(relative(this.root, real));
  }

  read(file: Item, at: Place): string | undefined {
    const text = this.readIfText(file, at);
    return text === NOT_TEXT ? this.#fail({ file: file.shown, line: 1 }, NO_TEXT_FILE) : text;
  }

  /** The same text whatever the editor saved: no byte-order mark, and `\n` for each line end. */
  readIfText({ real, shown, stats }: Item, at: Place): string | typeof NOT_TEXT | undefined {
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) return NOT_TEXT;
    if (stats.size > limits.fleetBodyBytes) {
      return this.#fail(at, `${shown} is over ${formatBytes(limits.fleetBodyBytes)}: shorten it, or move it away`);
    }
    const bytes = this.#trying(real, at, () => readFileSync(real));
    if (!bytes) return undefined;
    try {
      const text = decodeText(bytes);
      return text.includes("\0") ? NOT_TEXT : text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
    } catch {
      if (bytes.includes(0)) return NOT_TEXT;
      const [readable = ""] = bytes.toString().split("\uFFFD", 1);
      const line = readable.split(/\r\n?|\n/).length;
      return this.#fail({ file: shown, line }, "this line is neither UTF-8 nor UTF-16: save the file as UTF-8");
    }
  }

  #holds(path: string): boolean {
    const way = relative(this.root, path);
    return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
  }

  #shown(path: string): string {
    return join(this.shownRoot, relative(this.root, path));
  }

  #trying<T>(path: string, at: Place, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const fix = code === "ENOENT" || code === "ELOOP" ? "mend or remove the link" : "check its permissions";
      return this.#fail(at, `${this.#shown(path)} cannot be read (${code}): ${fix}`);
    }
  }

  #fail(at: Place, problem: string): undefined {
    this.faults.add(at, problem);
    return undefined;
  }
}

function exists(path: string): boolean {
  try {
    return Boolean(statSync(path));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EACCES";
  }
}
