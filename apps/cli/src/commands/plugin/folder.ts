import { stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import {
  contentHash,
  formatFault,
  MANIFEST,
  type PluginFault,
  type PluginFile,
  type PluginManifest,
  packPlugin,
  readPluginFolder,
  skippedWarning,
  validatePlugin,
  withContentHash,
} from "@flotilla/plugins";
import { Failure } from "../../errors.ts";
import { print, remark } from "../../output/print.ts";

const folderAt = (path: string): string => (basename(path) === MANIFEST ? dirname(path) : path);

/** The manifest is looked for first, so that a wrong folder is not read whole. */
async function open(dir: string): Promise<PluginFile[]> {
  if (!(await stat(join(dir, MANIFEST)).catch(() => undefined)))
    throw new Failure(`${join(dir, MANIFEST)} is missing: name a plugin's folder, or run \`flotilla plugin init\``);
  const { files, skipped } = await readPluginFolder(dir);
  for (const entry of skipped) remark(`warning: ${skippedWarning({ ...entry, path: join(dir, entry.path) })}`);
  return files;
}

async function openValid(dir: string): Promise<{ files: PluginFile[]; manifest: PluginManifest }> {
  const files = await open(dir);
  const { manifest, faults, warnings } = validatePlugin(files);
  const located = (fault: PluginFault): string => formatFault({ ...fault, file: join(dir, fault.file) });
  for (const warning of warnings) remark(`warning: ${located(warning)}`);
  if (!manifest)
    throw new Failure(`the plugin has ${faults.length} fault${faults.length === 1 ? "" : "s"}`, faults.map(located));
  return { files, manifest };
}

export async function runValidate(path: string): Promise<void> {
  const { manifest } = await openValid(folderAt(path));
  print(`${manifest.name} ${manifest.version} is valid.`);
}

export async function runHash(path: string, { write }: { write?: boolean }): Promise<void> {
  const dir = folderAt(path);
  const files = await open(dir);
  const manifest = write ? withContentHash(files).find((file) => file.path === MANIFEST) : undefined;
  if (manifest) await writeFile(join(dir, MANIFEST), manifest.content);
  print(contentHash(files));
}

export const packFolder = async (path: string): Promise<Buffer> => packPlugin((await openValid(folderAt(path))).files);
