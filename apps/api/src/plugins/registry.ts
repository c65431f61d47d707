import { pluginParts, pluginVersions, type Tx } from "@flotilla/db";
import { type Plugin, type PluginHistory, type PluginVersion, supportsRuntime } from "@flotilla/protocol";
import { and, eq, isNull, type SQL, sql } from "drizzle-orm";
import compareBuild from "semver/functions/compare-build.js";
import parseSemver from "semver/functions/parse.js";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { anyOf } from "../workspaces/conditions.ts";
import type { StoredVersion } from "./store.ts";

export const inRegistry = (orgId: string): SQL | undefined =>
  and(eq(pluginVersions.orgId, orgId), isNull(pluginVersions.workspaceId));

const published = (orgId: string, name?: string, version?: string): SQL | undefined =>
  and(
    inRegistry(orgId),
    isNull(pluginVersions.removedAt),
    name === undefined ? undefined : eq(pluginVersions.name, name),
    version === undefined ? undefined : eq(pluginVersions.version, version),
  );

const notPublished = (name: string, version?: string): AppError =>
  new AppError("not_found", `the org's registry has no plugin ${name}${version ? ` of version ${version}` : ""}`);

export const asPlugin = ({ name, version, listing }: StoredVersion): Plugin => ({ name, version, ...listing });

export const asVersion = (stored: StoredVersion): PluginVersion => ({
  ...asPlugin(stored),
  sha256: stored.contentHash,
  manifest_sha256: stored.manifestHash,
  size: stored.size,
  published_at: stored.createdAt.toISOString(),
});

/** Releases by semver, then pre-releases, then other versions by when they came. `1.2` counts as `1.2.0`. */
async function latestFirst(tx: Tx, where: SQL | undefined) {
  const { id, name, version, contentHash, size, createdAt } = pluginVersions;
  const rows = await tx.select({ id, name, version, contentHash, size, createdAt }).from(pluginVersions).where(where);
  return rows
    .map((row) => {
      const semver = parseSemver(row.version.replace(/^v?\d+$/, "$&.0").replace(/^v?\d+\.\d+$/, "$&.0"));
      return { ...row, semver, rank: !semver ? 0 : semver.prerelease.length > 0 ? 1 : 2 };
    })
    .sort(
      (a, b) =>
        b.rank - a.rank ||
        (a.semver && b.semver ? compareBuild(b.semver, a.semver) : 0) ||
        b.createdAt.getTime() - a.createdAt.getTime(),
    );
}

async function latestOfEach(tx: Tx, where: SQL | undefined): Promise<StoredVersion[]> {
  const latest = new Map((await latestFirst(tx, where)).reverse().map(({ name, id }) => [name, id]));
  const rows = await tx
    .select()
    .from(pluginVersions)
    .where(anyOf(pluginVersions.id, [...latest.values()]));
  return rows.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The latest version of every plugin, by name. */
export const publishedPlugins = (tx: Tx, orgId: string): Promise<StoredVersion[]> => latestOfEach(tx, published(orgId));

/** One version, by default the latest, or 404. */
export async function findPublished(tx: Tx, orgId: string, name: string, version?: string): Promise<StoredVersion> {
  const [found] = await latestOfEach(tx, published(orgId, name, version));
  if (!found) throw notPublished(name, version);
  return found;
}

export const listPlugins = async (ctx: Ctx, runtime?: string): Promise<Plugin[]> =>
  (await ctx.inOrg((tx) => publishedPlugins(tx, ctx.orgId)))
    .map(asPlugin)
    .filter((plugin) => !runtime || supportsRuntime(plugin.runtimes, runtime));

export const showPlugin = (ctx: Ctx, name: string): Promise<PluginHistory> =>
  ctx.inOrg(async (tx) => ({
    ...asVersion(await findPublished(tx, ctx.orgId, name)),
    versions: (await latestFirst(tx, published(ctx.orgId, name))).map((row) => ({
      version: row.version,
      sha256: row.contentHash,
      size: row.size,
      published_at: row.createdAt.toISOString(),
    })),
  }));

/** Drops the tarballs of one version or of all, and gives their numbers. Workspaces keep what they have installed. */
export const removePlugin = (ctx: Ctx, name: string, version?: string): Promise<string[]> =>
  ctx.audited(async (tx) => {
    const removed = await tx
      .update(pluginVersions)
      .set({ removedAt: sql`now()` })
      .where(published(ctx.orgId, name, version))
      .returning({ id: pluginVersions.id, version: pluginVersions.version });
    if (removed.length === 0) throw notPublished(name, version);
    const [ids, versions] = [removed.map(({ id }) => id), removed.map((row) => row.version).sort()];
    await tx.delete(pluginParts).where(anyOf(pluginParts.versionId, ids));
    ctx.audit.note({ plugin: name, versions });
    return versions;
  });
