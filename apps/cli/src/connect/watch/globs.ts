import { existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { UsageError } from "../../errors.ts";

const NEVER_WATCHED = new Set([".git", "node_modules"]);
const NAMES_A_DOT = /(?:^|[/{,(|])\./;

/** The steps from a folder down to a path: none to itself, and undefined to one outside it. */
function stepsDown(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path);
  const steps = way === "" ? [] : way.split(sep);
  return steps[0] === ".." || isAbsolute(way) ? undefined : steps;
}

class Glob {
  /** The part before any wildcard, as an absolute path. It need not exist. */
  readonly base: string;
  readonly #rest: string;
  readonly #test: (path: string) => boolean;

  constructor(text: string, cwd: string) {
    // The quotes that keep a glob from the shell also keep `~` from it.
    const given = text.replace(/^~(?=\/|$)/, () => homedir());
    // A name that exists is taken as it is, since the shell may have put it there: `app/[id].ts`.
    const { base, glob } = existsSync(resolve(cwd, given))
      ? { base: given, glob: "" }
      : picomatch.scan(given, { unescape: true });
    this.base = resolve(cwd, base);
    this.#rest = glob || "**";
    this.#test = picomatch(this.#rest);
    this.isPlain = glob === "";
  }

  /** It names one file, or a whole folder. */
  readonly isPlain: boolean;

  matches(path: string): boolean {
    const steps = this.#within(path);
    return steps !== undefined && (steps.length === 0 ? this.isPlain : this.#test(steps.join("/")));
  }

  /** Whether a match could ever appear below this folder. */
  leadsThrough(folder: string): boolean {
    if (stepsDown(folder, this.base)) return true;
    const steps = this.#within(folder);
    if (!steps || (steps.some((step) => step.startsWith(".")) && !NAMES_A_DOT.test(this.#rest))) return false;
    return this.#rest.includes("**") || steps.length < this.#rest.split("/").length;
  }

  #within(path: string): string[] | undefined {
    const steps = stepsDown(this.base, path);
    return steps?.some((step) => NEVER_WATCHED.has(step)) ? undefined : steps;
  }
}

/** What `--watch` was given. All paths are absolute. */
export class Globs {
  readonly #wanted: Glob[];
  readonly #excluded: Glob[];

  constructor(
    texts: readonly string[],
    readonly cwd: string,
  ) {
    if (texts.some((text) => text.replace(/^!/, "").trim() === "")) throw new UsageError("--watch is empty");
    const excludes = (text: string): boolean => /^!(?!\()/.test(text);
    this.#wanted = texts.filter((text) => !excludes(text)).map((text) => new Glob(text, cwd));
    this.#excluded = texts.filter(excludes).map((text) => new Glob(text.slice(1), cwd));
    if (this.#wanted.length === 0)
      throw new UsageError("--watch only excludes; add a glob of what to watch, such as '**'");
  }

  /** The folders to watch from. Each lies above a base, so that the base may come and go. */
  get roots(): string[] {
    const roots = this.#wanted.map(({ base }) => {
      if (stepsDown(this.cwd, base)) return this.cwd;
      let root = dirname(base);
      while (!existsSync(root) && root !== dirname(root)) root = dirname(root);
      return root;
    });
    return [...new Set(roots)].filter((root, _, all) => !all.some((other) => stepsDown(other, root)?.length));
  }

  /** As when the shell has expanded a glob. */
  get namesOnlyFiles(): boolean {
    return this.#wanted.every(({ base }) => statSync(base, { throwIfNoEntry: false })?.isFile());
  }

  matches(path: string): boolean {
    return this.#wanted.some((glob) => glob.matches(path)) && !this.#excluded.some((glob) => glob.matches(path));
  }

  leadsThrough(folder: string): boolean {
    return this.#wanted.some((glob) => glob.leadsThrough(folder));
  }

  /** A path as the agent is told it: from the current directory where it lies below that. */
  shown(path: string): string {
    return stepsDown(this.cwd, path)?.join("/") ?? path;
  }
}
