import { pluginVersions, type Tx, workspacePlugins } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { and, eq, ne, notInArray, type SQL } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";
import { fetchFromGithub } from "./github.ts";
import { requireMayChangePlugins } from "./may-change.ts";
import { withUnpacking } from "./open-archive.ts";
import { findPublished } from "./registry.ts";
import type { GithubSource, Source } from "./source.ts";
import { checkStoredBytes, describePlugin, type StoredVersion, storeTarball } from "./store.ts";

/** What the caller requires of a plugin. One that differs is refused before it is pinned. */
export interface Expected {
  name?: string;
  manifestHash?: string;
}

function check(found: Required<Expected>, { name, manifestHash }: Expected): void {
  if (name && found.name !== name)
    throw invalidField("source", `resolves to the plugin ${found.name}, not to ${name}; install it under that name`);
  if (manifestHash && found.manifestHash !== manifestHash.toLowerCase()) {
    const problem = `sha256 does not match: that of the plugin's plugin.yaml file is ${found.manifestHash}`;
    throw new AppError("hash_mismatch", problem);
  }
}

export const fetchedFor = (workspaceId: string, name?: string): SQL | undefined =>
  and(eq(pluginVersions.workspaceId, workspaceId), name === undefined ? undefined : eq(pluginVersions.name, name));

async function pinned(tx: Tx, workspaceId: string, { text }: GithubSource): Promise<StoredVersion | undefined> {
  const [row] = await tx
    .select()
    .from(pluginVersions)
    .where(and(fetchedFor(workspaceId), eq(pluginVersions.source, text)));
  return row;
}

/** The stored version that a source means for a workspace. A GitHub ref is fetched once, and means that from then on. */
export async function resolveSource(
  ctx: Ctx,
  workspaceId: string,
  source: Source,
  expected: Expected,
): Promise<StoredVersion> {
  const [workspace, known] = await ctx.inOrg(async (tx) => {
    const found = await findWorkspace(tx, ctx.orgId, workspaceId);
    if (source.scheme === "github") return [found, await pinned(tx, workspaceId, source)] as const;
    if (expected.name) check({ name: source.name, manifestHash: "" }, { name: expected.name });
    return [found, await findPublished(tx, ctx.orgId, source.name, source.version)] as const;
  });
  if (!known) requireMayChangePlugins(ctx, workspace);
  const version = known ?? (await fetchAndPin(ctx, workspaceId, source as GithubSource, expected));
  check(version, expected);
  return version;
}

const fetchAndPin = (ctx: Ctx, workspaceId: string, source: GithubSource, expected: Expected): Promise<StoredVersion> =>
  withUnpacking(ctx, async (unpack) => {
    const contents = await fetchFromGithub(ctx, source, unpack);
    const { row } = describePlugin(contents);
    check(row, expected);
    return ctx.inOrg(async (tx) => {
      const [added] = await tx
        .insert(pluginVersions)
        .values({ ...row, orgId: ctx.orgId, workspaceId, source: source.text, size: 0 })
        .onConflictDoNothing()
        .returning();
      // Of two fetches at once, both get what the first stored.
      const stored = added ? await storeTarball(tx, added, contents.files) : await pinned(tx, workspaceId, source);
      if (!stored) throw changedMeanwhile();
      await lockOrg(tx, ctx.orgId);
      await lockWorkspace(tx, ctx.orgId, workspaceId);
      await dropUnusedPins(tx, workspaceId, stored);
      await checkStoredBytes(tx, ctx.orgId, "fetched");
      // Each plugin may have one that is installed, and one that is about to be.
      if ((await tx.$count(pluginVersions, fetchedFor(workspaceId))) > 2 * limits.pluginsPerWorkspace)
        throw tooManyPlugins();
      return stored;
    });
  });

/** Forgets what else was fetched under this version's name, unless it is installed. The workspace is locked. */
export async function dropUnusedPins(tx: Tx, workspaceId: string, { id, name }: StoredVersion): Promise<void> {
  const installed = tx
    .select({ id: workspacePlugins.versionId })
    .from(workspacePlugins)
    .where(eq(workspacePlugins.workspaceId, workspaceId));
  await tx
    .delete(pluginVersions)
    .where(and(fetchedFor(workspaceId, name), ne(pluginVersions.id, id), notInArray(pluginVersions.id, installed)));
}

export const changedMeanwhile = (): AppError =>
  new AppError("conflict", "another request changed this plugin of the workspace meanwhile; try again");

export const tooManyPlugins = (): AppError =>
  new AppError("limit_reached", `a workspace can have ${limits.pluginsPerWorkspace} plugins; uninstall one first`);
