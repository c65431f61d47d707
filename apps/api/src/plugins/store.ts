import { pluginParts, pluginVersions, type Tx } from "@flotilla/db";
import {
  contentHash,
  formatFault,
  MANIFEST,
  type PluginContents,
  type PluginFile,
  requireValid,
  sha256,
  skillsOf,
  skippedWarning,
  streamPlugin,
} from "@flotilla/plugins";
import { formatBytes, limits } from "@flotilla/protocol";
import { and, eq, isNotNull, isNull, sql } from "drizzle-orm";
import { AppError } from "../errors.ts";

export const PART_BYTES = 512 * 1024;
const MOST_WARNINGS = 100;

export type StoredVersion = typeof pluginVersions.$inferSelect;

/** Validates a plugin, and gives what is stored beside its tarball. */
export function describePlugin({ files, skipped }: PluginContents) {
  const { manifest, warnings } = requireValid(files);
  const { name, version, description, author, tags, runtimes } = manifest;
  const skills = manifest.skills.length > 0 ? manifest.skills : skillsOf(files);
  const hashes = {
    // Validation has held a declared one against the files.
    contentHash: manifest.sha256 ?? contentHash(files),
    manifestHash: sha256(files.find(({ path }) => path === MANIFEST)?.content ?? ""),
  };
  const executables = files.flatMap(({ path, executable }) => (executable ? [path] : [])).sort();
  return {
    row: {
      name,
      version,
      listing: { description, author, tags, skills, runtimes },
      skipped: skipped.slice(0, MOST_WARNINGS).map(({ path }) => path),
      ...hashes,
      fingerprint: sha256(JSON.stringify([hashes.contentHash, hashes.manifestHash, executables])),
    },
    warnings: [...skipped.map(skippedWarning), ...warnings.map(formatFault)].slice(0, MOST_WARNINGS),
  };
}

/** Packs the files anew, so that what agents unpack was written by us, and never holds the whole tarball. */
export async function storeTarball(tx: Tx, version: StoredVersion, files: PluginFile[]): Promise<StoredVersion> {
  const pieces: Buffer[] = [];
  let [seq, size, storedBytes] = [0, 0, 0];
  const storePart = async (): Promise<void> => {
    const content = Buffer.concat(pieces.splice(0));
    await tx.insert(pluginParts).values({ orgId: version.orgId, versionId: version.id, seq: seq++, content });
    storedBytes = size;
  };
  for await (const piece of streamPlugin(files)) {
    pieces.push(piece);
    size += piece.length;
    if (size - storedBytes >= PART_BYTES) await storePart();
  }
  if (pieces.length > 0) await storePart();
  await tx.update(pluginVersions).set({ size, removedAt: null }).where(eq(pluginVersions.id, version.id));
  return { ...version, size, removedAt: null };
}

/** The two are counted apart, so that what agents fetch cannot keep an admin from publishing. The org is locked. */
export async function checkStoredBytes(tx: Tx, orgId: string, kind: "published" | "fetched"): Promise<void> {
  const ofKind = (kind === "published" ? isNull : isNotNull)(pluginVersions.workspaceId);
  const [stored] = await tx
    .select({ bytes: sql`coalesce(sum(${pluginVersions.size}), 0)`.mapWith(Number) })
    .from(pluginVersions)
    .where(and(eq(pluginVersions.orgId, orgId), ofKind, isNull(pluginVersions.removedAt)));
  if ((stored?.bytes ?? 0) <= limits.pluginsTotalBytes) return;
  const limit = formatBytes(limits.pluginsTotalBytes);
  throw new AppError("limit_reached", `an org can keep ${limit} of ${kind} plugins; remove some first`);
}
