import { files, inChunks, type Tx } from "@flotilla/db";
import { foldersOf, formatBytes, limits } from "@flotilla/protocol";
import { and, eq, inArray, not, or, type SQL, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { requireMayChangePlugins } from "../plugins/may-change.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";
import { CONFIG_FILE, CONFIG_ROOT, cleanPath, namesOf, PLUGINS_ROOT } from "./file-path.ts";

export interface Folder {
  id: string;
  root: string;
}

export interface FileEntry {
  path: string;
  size: number;
  dir: boolean;
}

const inFolder = ({ id, root }: Folder): SQL | undefined => and(eq(files.workspaceId, id), eq(files.root, root));
const atOrBelow = (path: string): SQL | undefined =>
  or(eq(files.path, path), sql`starts_with(${files.path}, ${`${path}/`})`);
const size = sql<number>`octet_length(${files.content})`;

// In any case, since on some disks `Config.yaml` is the same file.
const confines = (root: string, path: string): boolean =>
  root === CONFIG_ROOT && path.split("/")[0]?.toLowerCase() === CONFIG_FILE;

function refuseOwnConfig(ctx: Ctx, root: string, paths: string[]): void {
  if (!ctx.isAdmin && paths.some((path) => confines(root, path))) {
    throw new AppError("forbidden", `${CONFIG_FILE} confines an agent, so only an admin may change it`);
  }
}

async function lockFolder(ctx: Ctx, tx: Tx, { id, root }: Folder): Promise<void> {
  const workspace = await lockWorkspace(tx, ctx.orgId, id);
  if (root === PLUGINS_ROOT) requireMayChangePlugins(ctx, workspace);
}

/** Files and the folders that they imply, by path. `depth` counts levels below `path`. */
export const listFiles = (
  ctx: Ctx,
  folder: Folder,
  { path, depth = Infinity }: { path?: string; depth?: number },
): Promise<FileEntry[]> =>
  ctx.inOrg(async (tx) => {
    const base = path && namesOf(path).length > 0 ? cleanPath(path) : undefined;
    await findWorkspace(tx, ctx.orgId, folder.id);
    const rows = await tx
      .select({ path: files.path, size })
      .from(files)
      .where(and(inFolder(folder), base ? atOrBelow(base) : undefined));
    const folders = [...new Set(rows.flatMap((row) => foldersOf(row.path)))].filter(
      (name) => !base || name.startsWith(`${base}/`),
    );
    const levels = (name: string): number => name.split("/").length - (base?.split("/").length ?? 0);
    return [
      ...rows.map((row) => ({ ...row, dir: false })),
      ...folders.map((name) => ({ path: name, size: 0, dir: true })),
    ]
      .filter((entry) => levels(entry.path) <= depth)
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  });

export const selectFiles = (tx: Tx, folder: Folder, paths: string[]) =>
  tx
    .select({ path: files.path, content: files.content, size })
    .from(files)
    .where(and(inFolder(folder), inArray(files.path, paths)));

export const readFile = (ctx: Ctx, folder: Folder, path: string) =>
  ctx.inOrg(async (tx) => {
    const wanted = cleanPath(path);
    await findWorkspace(tx, ctx.orgId, folder.id);
    const [file] = await selectFiles(tx, folder, [wanted]);
    if (!file) throw new AppError("not_found", "file not found");
    return file;
  });

export interface SizedFile {
  root: string;
  path: string;
  size: number;
}

/** Checks all the files that a workspace would have, after a write to `root`. */
export function checkTree(all: SizedFile[], root: string, field: string): void {
  if (all.length > limits.filesPerWorkspace || all.reduce((sum, file) => sum + file.size, 0) > limits.filesTotalBytes) {
    throw new AppError(
      "limit_reached",
      `a workspace can keep ${limits.filesPerWorkspace} files, of ${formatBytes(limits.filesTotalBytes)} in all; delete some first`,
    );
  }
  const paths = new Set(all.filter((file) => file.root === root).map((file) => file.path));
  const clash = [...paths].flatMap(foldersOf).find((name) => paths.has(name));
  if (clash) throw invalidField(field, `would make ${clash} both a file and a folder`);
}

/** The server parses this one. */
export function checkConfigFile(content = ""): void {
  if (Buffer.byteLength(content) > limits.configBytes)
    throw new AppError("too_large", `${CONFIG_FILE} can be ${formatBytes(limits.configBytes)}`);
}

export interface StoredFile {
  workspaceId: string;
  root?: string;
  path: string;
  content: string;
}

/** Upserts files that have been checked, by default under `/configs`. */
export const storeFiles = (tx: Tx, orgId: string, all: StoredFile[]): Promise<void> =>
  inChunks(all, (chunk) =>
    tx
      .insert(files)
      .values(chunk.map(({ root = CONFIG_ROOT, ...file }) => ({ ...file, orgId, root })))
      .onConflictDoUpdate({
        target: [files.workspaceId, files.root, files.path],
        set: { content: sql`excluded.content`, updatedAt: sql`now()` },
      }),
  );

/** Writes files, all or none, and gives their paths. With `replace` every other file of the root goes, but for one that the writer may not change. */
export const writeFiles = (
  ctx: Ctx,
  folder: Folder,
  given: [path: string, content: string][],
  options: { replace: boolean },
): Promise<string[]> =>
  ctx.audited(async (tx) => {
    const contents = new Map(
      given.map(([path, content]) => [cleanPath(path, options.replace ? "files" : "path"), content]),
    );
    const paths = [...contents.keys()];
    refuseOwnConfig(ctx, folder.root, paths);
    if (folder.root === CONFIG_ROOT) checkConfigFile(contents.get(CONFIG_FILE));
    await lockFolder(ctx, tx, folder);
    const kept =
      !ctx.isAdmin && folder.root === CONFIG_ROOT
        ? not(sql`lower(split_part(${files.path}, '/', 1)) = ${CONFIG_FILE}`)
        : undefined;
    if (options.replace) await tx.delete(files).where(and(inFolder(folder), kept));
    const written = [...contents].map(([path, content]) => ({
      workspaceId: folder.id,
      root: folder.root,
      path,
      content,
    }));
    await storeFiles(tx, ctx.orgId, written);
    const all = await tx
      .select({ root: files.root, path: files.path, size })
      .from(files)
      .where(eq(files.workspaceId, folder.id));
    checkTree(all, folder.root, "path");
    ctx.audit.note({ root: folder.root, paths });
    return paths;
  });

/** Deletes a file, or a folder with all that is in it. One that is not there is no error. */
export const deleteFile = (ctx: Ctx, folder: Folder, given: string): Promise<string> =>
  ctx.audited(async (tx) => {
    const path = cleanPath(given);
    refuseOwnConfig(ctx, folder.root, [path]);
    await lockFolder(ctx, tx, folder);
    await tx.delete(files).where(and(inFolder(folder), atOrBelow(path)));
    return path;
  });
