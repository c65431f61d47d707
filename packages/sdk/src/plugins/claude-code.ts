import { cp, lstat, mkdir, open, readdir, readFile, realpath, rename, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { PluginError } from "../errors.ts";
import { exists, removeIfEmpty, removeTree, unlessMissing } from "./disk.ts";
import { withRules } from "./rules-block.ts";
import type { Version } from "./store.ts";

export const CLAUDE_CODE = "claude_code";

const RULES = "CLAUDE.md";
const SKILLS = ".claude/skills";
/** In a skill's folder, it names the plugin that put it there. No other folder is ever replaced or removed. */
const OWNER = ".flotilla-plugin";

/** What an install may have to create, and the last uninstall then removes. */
export const SHARED_PATHS = [RULES, SKILLS, ".claude"];

/** Throws if placing these would harm what is not the plugin's own. */
export async function checkRoom(dir: string, plugin: string, skills: string[]): Promise<void> {
  withRules(await readRules(dir), plugin, "");
  for (const skill of skills) {
    const folder = join(dir, SKILLS, skill);
    const owner = await ownerOf(folder);
    if (owner === plugin || !(await exists(folder))) continue;
    const whose = owner ? `belongs to the plugin ${owner}: uninstall that` : "is not from a plugin: move it away";
    throw new PluginError(`${plugin} has the skill ${skill}, but ${folder} ${whose} first`);
  }
}

/** Makes the project hold the rules and skills of this version, or none of the plugin's. It is safe to repeat. */
export async function place(dir: string, plugin: string, version: Version | undefined): Promise<void> {
  const { rules = "", skills = [] } = version?.record ?? {};
  const files = version?.files ?? "";
  const home = join(dir, SKILLS);
  // Beside the skills, since a rename cannot cross file systems.
  const work = join(home, ".flotilla-work");
  if (await exists(work)) await removeTree(work);
  for (const skill of (await unlessMissing(readdir(home))) ?? []) {
    if (skills.includes(skill) || (await ownerOf(join(home, skill))) !== plugin) continue;
    await mkdir(work, { recursive: true });
    await rename(join(home, skill), join(work, `old-${skill}`));
  }
  for (const skill of skills) {
    if ((await exists(join(home, skill))) && (await ownerOf(join(home, skill))) !== plugin) continue;
    const draft = join(work, `new-${skill}`);
    await mkdir(draft, { recursive: true });
    await cp(join(files, "skills", skill), draft, { recursive: true, verbatimSymlinks: true });
    await removeTree(join(draft, OWNER));
    await writeFile(join(draft, OWNER), plugin);
    await unlessMissing(rename(join(home, skill), join(work, `old-${skill}`)));
    await rename(draft, join(home, skill));
  }
  if (await exists(work)) await removeTree(work);
  await writeRules(dir, plugin, rules);
}

export async function removeUnused(dir: string, created: string[]): Promise<void> {
  for (const path of SHARED_PATHS.filter((shared) => created.includes(shared))) {
    if (path !== RULES) await removeIfEmpty(join(dir, path));
    else if ((await unlessMissing(lstat(join(dir, path))))?.size === 0) await removeTree(join(dir, path));
  }
}

async function ownerOf(folder: string): Promise<string | undefined> {
  const isFolder = (await unlessMissing(lstat(folder)))?.isDirectory();
  return isFolder ? (await unlessMissing(readFile(join(folder, OWNER), "utf8")))?.trim() : undefined;
}

async function readRules(dir: string): Promise<Buffer> {
  const path = join(dir, RULES);
  const bytes = await unlessMissing(readFile(path));
  if (!bytes && (await exists(path))) throw new PluginError(`${path} is a link to nothing`);
  return bytes ?? Buffer.alloc(0);
}

async function writeRules(dir: string, plugin: string, rules: string): Promise<void> {
  // It is often a link to AGENTS.md, and stays one.
  const path = (await unlessMissing(realpath(join(dir, RULES)))) ?? join(dir, RULES);
  const draft = `${path}.flotilla-draft`;
  await removeTree(draft);
  const before = await readRules(dir);
  const after = withRules(before, plugin, rules);
  if (after.equals(before)) return;
  const mode = (await unlessMissing(stat(path)))?.mode;
  const file = await open(draft, "wx");
  try {
    if (mode !== undefined) await file.chmod(mode);
    await file.writeFile(after);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(draft, path);
}
