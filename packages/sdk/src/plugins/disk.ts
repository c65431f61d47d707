import { lstat, rm, rmdir } from "node:fs/promises";

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** What a read gives, or nothing when its path is missing. */
export const unlessMissing = <T>(reading: Promise<T>): Promise<T | undefined> =>
  reading.catch((error: unknown) => {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  });

/** True also of a link to nothing. */
export const exists = async (path: string): Promise<boolean> => (await unlessMissing(lstat(path))) !== undefined;

/** Follows no link. */
export const removeTree = (path: string): Promise<void> => rm(path, { recursive: true, force: true });

export const removeIfEmpty = (folder: string): Promise<void> => rmdir(folder).catch(() => {});
