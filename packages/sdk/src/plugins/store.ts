import { randomBytes } from "node:crypto";
import { mkdir, readdir, readFile, readlink, rename, symlink, unlink, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { PluginFile } from "@flotilla/plugins";
import { isRecord } from "@flotilla/protocol";
import { PluginError } from "../errors.ts";
import { writePrivateFile } from "../private-file.ts";
import { CLAUDE_CODE, place, removeUnused, SHARED_PATHS } from "./claude-code.ts";
import { exists, removeIfEmpty, removeTree, unlessMissing } from "./disk.ts";
import { withLock } from "./lock.ts";

const FORMAT = 1;
const VERSION_ID = /^(.+)\.[0-9a-f]{32}$/;
const LINK_TARGET = /^\.versions\/([^/]+\.[0-9a-f]{32})\/files$/;
export const SKILL_NAME = /^[a-z0-9]+(?:-[a-z0-9]+)*$/;

/** `record.json`, which the Python SDK reads and writes too. docs/plugins-installing.md describes it. */
export interface InstallRecord {
  format: typeof FORMAT;
  name: string;
  version: string;
  source: string;
  sha256: string;
  runtime: string;
  rules: string;
  skills: string[];
  adapter: string | null;
  created: string[];
}

export interface Version {
  id: string;
  files: string;
  record: InstallRecord;
}

/**
 * A project's plugins. Each version has a folder of its own, which never moves, so what `setup.sh` builds there keeps
 * working. Renaming the link `<name>` is the one step that commits, and `settle` makes all else agree with the links.
 */
export class Store {
  readonly root: string;
  readonly #versions: string;

  constructor(readonly dir: string) {
    this.root = join(dir, ".flotilla/plugins");
    this.#versions = join(this.root, ".versions");
  }

  /** Runs `work` alone. What a crash left before it, and what it leaves itself, is cleared away. */
  async change<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await withLock(this.root, async () => {
        await this.#settle();
        const result = await work().catch(async (error: unknown) => {
          // The first fault is the one to tell, and the next change settles again.
          await this.#settle().catch(() => {});
          throw error;
        });
        await this.#settle();
        return result;
      });
    } finally {
      await removeIfEmpty(this.root);
      await removeIfEmpty(dirname(this.root));
    }
  }

  async current(name: string): Promise<Version | undefined> {
    const id = await this.#linkedId(name);
    if (id) return this.#read(id);
    const path = join(this.root, name);
    if (await exists(path)) throw new PluginError(`${path} was not made by an install: move it away first`);
    return undefined;
  }

  async stage(files: PluginFile[], fields: Omit<InstallRecord, "format" | "created">): Promise<Version> {
    const record: InstallRecord = { format: FORMAT, ...fields, created: await this.#created(fields.runtime) };
    const id = `${record.name}.${randomBytes(16).toString("hex")}`;
    const version = { id, files: join(this.#versions, id, "files"), record };
    for (const { path, content, executable } of files) {
      const target = join(version.files, path);
      await mkdir(dirname(target), { recursive: true });
      // Exclusive, for the file systems on which two names can be one file.
      await writeFile(target, content, { flag: "wx", mode: executable ? 0o755 : 0o644 });
    }
    await writePrivateFile(join(this.#versions, id, "record.json"), `${JSON.stringify(record, null, 2)}\n`);
    return version;
  }

  async commit({ id, record }: Version): Promise<void> {
    const draft = join(this.#versions, id, "link");
    await symlink(`.versions/${id}/files`, draft, "dir");
    await rename(draft, join(this.root, record.name));
  }

  async remove(name: string): Promise<void> {
    await unlink(join(this.root, name));
  }

  /** A version with no link was replaced, uninstalled or never finished. Whatever it placed is undone, and it goes. */
  async #settle(): Promise<void> {
    for (const [id, name] of await this.#ids()) {
      if (id === (await this.#linkedId(name))) continue;
      const folder = join(this.#versions, id);
      const left = await this.#read(id);
      if (left?.record.runtime === CLAUDE_CODE) {
        const current = await this.current(name);
        await place(this.dir, name, current?.record.runtime === CLAUDE_CODE ? current : undefined);
        await removeUnused(this.dir, left.record.created);
      }
      await removeTree(join(folder, "record.json"));
      // With no record it is inert, so a folder that `setup.sh` made read-only need not block every later change.
      await removeTree(folder).catch(() => {});
    }
    await removeIfEmpty(this.#versions);
  }

  /** Each record takes over the list of the others, so that whichever plugin goes last can tidy up. */
  async #created(runtime: string): Promise<string[]> {
    if (runtime !== CLAUDE_CODE) return [];
    const created = new Set<string>();
    for (const path of SHARED_PATHS) if (!(await exists(join(this.dir, path)))) created.add(path);
    for (const [id] of await this.#ids()) {
      for (const path of (await this.#read(id))?.record.created ?? []) created.add(path);
    }
    return SHARED_PATHS.filter((path) => created.has(path));
  }

  async #ids(): Promise<[id: string, name: string][]> {
    return ((await unlessMissing(readdir(this.#versions))) ?? []).flatMap((id) => {
      const name = VERSION_ID.exec(id)?.[1];
      return name ? [[id, name] as [string, string]] : [];
    });
  }

  async #linkedId(name: string): Promise<string | undefined> {
    const id = LINK_TARGET.exec(await readlink(join(this.root, name)).catch(() => ""))?.[1];
    return id && VERSION_ID.exec(id)?.[1] === name ? id : undefined;
  }

  async #read(id: string): Promise<Version | undefined> {
    const path = join(this.#versions, id, "record.json");
    const text = await unlessMissing(readFile(path, "utf8"));
    return text === undefined ? undefined : { id, files: join(dirname(path), "files"), record: parse(text, path) };
  }
}

function parse(text: string, path: string): InstallRecord {
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch {}
  if (isRecord(record) && typeof record.format === "number" && record.format > FORMAT) {
    throw new PluginError(`${path} was written by a newer Flotilla: upgrade this one`);
  }
  const isWhole =
    isRecord(record) &&
    record.format === FORMAT &&
    [record.name, record.version, record.runtime, record.rules].every((field) => typeof field === "string") &&
    Array.isArray(record.created) &&
    Array.isArray(record.skills) &&
    record.skills.every((skill) => typeof skill === "string" && SKILL_NAME.test(skill));
  if (!isWhole) throw new PluginError(`${path} is damaged: delete it, and install the plugin again`);
  return record as InstallRecord;
}
