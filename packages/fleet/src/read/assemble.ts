import { join } from "node:path";
import { checkDepth } from "./budget.ts";
import type { Place } from "./faults.ts";
import { readFilesDir } from "./files-dir.ts";
import type { Folder, Item } from "./folder.ts";
import type { YamlLoader } from "./load-yaml.ts";
import { ROUTINES, type Routine, readRoutine, routineFilesIn } from "./routines.ts";
import { brokenAt, type Entry, isNothing, itemsOf, type Tree, textAt } from "./tree.ts";

type Entries = Map<string, Entry>;

/** Reads into the tree of org.yaml all that it names: every `…_file`, `files_dir` and routine. */
export class Assembler {
  readonly #folder: Folder;
  readonly #workspaces: { entries: Entries; isRoot: boolean }[] = [];
  readonly #routinesRead = new Set<string>();
  /** False when a fault hides some workspaces, so that nothing can be said about which there are. */
  #sawAll = true;

  constructor(readonly loader: YamlLoader) {
    this.#folder = loader.folder;
  }

  fleet(tree: Tree): Tree {
    return edit(tree, (entries) => {
      const defaults = entries.get("defaults");
      if (defaults) {
        entries.set("defaults", { ...defaults, value: edit(defaults.value, (own) => this.#readSettings(own, [])) });
      }
      editItems(entries, "global_memories", (memory) => edit(memory, (own) => this.#readNamedFiles(own, [])));
      editItems(entries, "workspaces", (node) => this.#workspace(node, 0));
      this.#addSharedRoutines(tree.at);
    });
  }

  #workspace(tree: Tree, depth: number): Tree {
    checkDepth(tree.at, depth);
    if (tree.kind === "broken") this.#sawAll = false;
    return edit(tree, (entries) => {
      this.#workspaces.push({ entries, isRoot: depth === 0 });
      const routines = take(entries, "routines");
      const filesDir = take(entries, "files_dir");
      const dir = filesDir && this.#findNamed(filesDir.value, "files_dir", "folder");
      const first = dir ? [dir.real] : [];

      this.#readSettings(entries, first);
      editItems(entries, "schedules", (schedule) => edit(schedule, (own) => this.#readNamedFiles(own, first)));
      if (filesDir && dir) this.#addFiles(entries, dir, filesDir.at);

      const inFilesDir = filesDir && dir && this.#folder.optional(join(dir.real, ROUTINES), filesDir.at);
      const named = itemsOf(routines?.value).flatMap((path) => this.#findNamed(path, "routines") ?? []);
      this.#addOwnRoutines(entries, inFilesDir ? [inFilesDir, ...named] : named, (routines ?? filesDir ?? tree).at);

      editItems(entries, "children", (child) => this.#workspace(child, depth + 1));
    });
  }

  #readSettings(entries: Entries, first: readonly string[]): void {
    this.#readNamedFiles(entries, first);
    editItems(entries, "initial_memories", (memory) => edit(memory, (own) => this.#readNamedFiles(own, first)));
  }

  /** Turns each `x_file: path` into `x: text`. The folders in `first` are searched before the usual ones. */
  #readNamedFiles(entries: Entries, first: readonly string[]): void {
    for (const writtenAs of [...entries.keys()].filter((key) => key.endsWith("_file"))) {
      const entry = take(entries, writtenAs);
      if (!entry) continue;
      const { at } = entry;
      const key = writtenAs.slice(0, -"_file".length);
      if (take(entries, key)) this.#folder.faults.add(at, `${key} and ${writtenAs} are both set: remove one`);
      const path = this.#pathIn(entry.value, writtenAs);
      const file = path === undefined ? undefined : this.#folder.findFile(path, [...first, ...this.#usual(at)], at);
      const text = file && this.#folder.read(file, at);
      this.#folder.budget.spend(at, { values: 20, characters: text?.length ?? 0 });
      entries.set(key, { at, writtenAs, value: text === undefined ? brokenAt(at) : textAt(at, text) });
    }
  }

  #addFiles(entries: Entries, dir: Item, at: Place): void {
    const inline = take(entries, "files");
    if (inline && inline.value.kind !== "mapping") return void entries.set("files", inline);
    const written = inline?.value.kind === "mapping" ? inline.value.entries : [];
    const files = new Map([...readFilesDir(this.#folder, dir, at), ...written]);
    if (files.size > 0)
      entries.set("files", { at, writtenAs: "files_dir", value: { kind: "mapping", at, entries: files } });
  }

  #addOwnRoutines(entries: Entries, sources: readonly Item[], at: Place): void {
    const files = sources.flatMap((item) => (item.stats.isDirectory() ? routineFilesIn(this.#folder, item, at) : item));
    const routines = [...new Map(files.map((file) => [file.real, file])).values()].flatMap((file) => {
      this.#routinesRead.add(file.real);
      return readRoutine(this.loader, file, at) ?? [];
    });
    for (const { owner } of routines) {
      if (owner && !isCalled(entries, "id", owner.value) && !isCalled(entries, "name", owner.value)) {
        this.#folder.faults.add(
          owner.at,
          `another workspace has this routine (${at.file}:${at.line}): remove this line`,
        );
      }
    }
    addSchedules(entries, routines);
  }

  /** The routines beside org.yaml, but for those that a workspace has named as its own. */
  #addSharedRoutines(at: Place): void {
    const dir = this.#folder.optional(join(this.#folder.root, ROUTINES), at);
    for (const file of dir ? routineFilesIn(this.#folder, dir, at) : []) {
      const routine = this.#routinesRead.has(file.real) ? undefined : readRoutine(this.loader, file, at);
      const owner = routine && !this.#isWrittenOut(routine) && this.#ownerOf(routine);
      if (owner) addSchedules(owner, [routine]);
    }
  }

  /** An export holds its routines as schedules, and may be saved beside the files that they came from. */
  #isWrittenOut({ schedule }: Routine): boolean {
    const isCopy = (item: Tree): boolean =>
      item.kind === "mapping" &&
      !/\.md$/i.test(item.at.file) &&
      ["id", "prompt"].every((key) => isCalled(item.entries, key, schedule.entries.get(key)?.value));
    const copy = this.#workspaces.flatMap(({ entries }) => itemsOf(entries.get("schedules")?.value)).find(isCopy);
    if (copy) {
      const problem = `this routine is left out, since ${copy.at.file}:${copy.at.line} has its id and prompt`;
      this.#folder.warnings.add(schedule.at, problem);
    }
    return copy !== undefined;
  }

  #ownerOf({ schedule, owner }: Routine): Entries | undefined {
    const calledBy = (key: string) => this.#workspaces.filter(({ entries }) => isCalled(entries, key, owner?.value));
    const byId = calledBy("id");
    const [found, other] = !owner
      ? this.#workspaces.filter(({ isRoot }) => isRoot)
      : byId.length > 0
        ? byId
        : calledBy("name");
    if (found && !other) return found.entries;
    if (!this.#sawAll || owner?.value.kind === "broken") return undefined;

    const problem = !owner
      ? "the routine does not say whose it is: add workspace: <name or id> to its front matter"
      : found
        ? "several workspaces have this name: give one an id, and write that here"
        : "no workspace has this name or id: write it as org.yaml does";
    this.#folder.faults.add((owner ?? schedule).at, problem);
    return undefined;
  }

  #findNamed(value: Tree, key: string, kind?: "folder"): Item | undefined {
    const path = this.#pathIn(value, key);
    return path === undefined ? undefined : this.#folder.find(path, this.#usual(value.at), value.at, kind);
  }

  #usual(at: Place): string[] {
    return [this.#folder.beside(at), this.#folder.root];
  }

  #pathIn(value: Tree, key: string): string | undefined {
    if (value.kind === "text" && !value.text.includes("\n")) return value.text;
    if (value.kind !== "broken") this.#folder.faults.add(value.at, `${key} takes a path: write one, with no !include`);
    return undefined;
  }
}

/** A changed copy of a mapping. Anything else is left for the schema to refuse. */
function edit(tree: Tree, change: (entries: Entries) => void): Tree {
  if (tree.kind !== "mapping") return tree;
  const entries = new Map(tree.entries);
  change(entries);
  return { ...tree, entries };
}

/** An included file may hold a list or one item of it. */
function editItems(entries: Entries, key: string, change: (item: Tree) => Tree): void {
  const entry = entries.get(key);
  if (!entry) return;
  const { at, value } = entry;
  if (value.kind === "list" || value.kind === "broken" || (value.kind === "mapping" && value.at.file !== at.file)) {
    entries.set(key, { at, value: { kind: "list", at: value.at, items: itemsOf(value).map(change) } });
  }
}

/** Removes a key, and gives its entry unless that is blank. */
function take(entries: Entries, key: string): Entry | undefined {
  const entry = entries.get(key);
  entries.delete(key);
  return isNothing(entry?.value) || (entry?.value.kind === "text" && entry.value.text === "") ? undefined : entry;
}

function isCalled(entries: ReadonlyMap<string, Entry>, key: string, name: Tree | undefined): boolean {
  const value = entries.get(key)?.value;
  return value?.kind === "text" && name?.kind === "text" && value.text.toLowerCase() === name.text.toLowerCase();
}

function addSchedules(entries: Entries, routines: readonly Routine[]): void {
  const present = entries.get("schedules");
  const at = present?.at ?? routines[0]?.schedule.at;
  if (!at || routines.length === 0) return;
  const items = [...itemsOf(present?.value), ...routines.map(({ schedule }) => schedule)];
  entries.set("schedules", { at, value: { kind: "list", at, items } });
}
