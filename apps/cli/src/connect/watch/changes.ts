import { withUntrustedData } from "@flotilla/protocol";

export type Change = "created" | "changed" | "deleted";

const MOST_NAMED = 200;
/** Of the message's 262,144 characters, where an escape makes six of one. */
const MOST_NAME_CHARACTERS = 40_000;
const PROMPT = "Files that you watch have changed. Their names follow.";

/** What has happened to each file since the agent was last told, as one change a file. */
export class Changes {
  readonly #byPath = new Map<string, Change>();

  get isEmpty(): boolean {
    return this.#byPath.size === 0;
  }

  add(path: string, change: Change): void {
    const earlier = this.#byPath.get(path);
    // An editor saves through a file that comes and goes, or by deleting the old file and making a new one.
    if (earlier === "created" && change === "deleted") this.#byPath.delete(path);
    else if (earlier !== "created") this.#byPath.set(path, earlier && change === "created" ? "changed" : change);
  }

  /** The message for the agent. Anyone who can make a file chooses its name, so names are fenced. */
  take(): string {
    const named: Record<Change, string[]> = { created: [], changed: [], deleted: [] };
    let [more, characters] = [this.#byPath.size, 0];
    for (const path of [...this.#byPath.keys()].sort().slice(0, MOST_NAMED)) {
      characters += path.length;
      if (characters > MOST_NAME_CHARACTERS) break;
      named[this.#byPath.get(path) as Change].push(path);
      more--;
    }
    this.#byPath.clear();
    return withUntrustedData(PROMPT, JSON.stringify({ ...named, more: more || undefined }));
  }
}
