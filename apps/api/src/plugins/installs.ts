import { configs, pluginVersions, type Tx, workspacePlugins } from "@flotilla/db";
import {
  type InstallPlugin,
  limits,
  type Plugin,
  type PluginCompatibility,
  type PluginInstalled,
  supportsRuntime,
  type WorkspacePlugin,
} from "@flotilla/protocol";
import { and, eq, type SQL } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";
import { requireMayChangePlugins } from "./may-change.ts";
import { asPlugin, listPlugins, publishedPlugins } from "./registry.ts";
import { changedMeanwhile, dropUnusedPins, fetchedFor, resolveSource, tooManyPlugins } from "./resolve.ts";
import { parseSource } from "./source.ts";

export const installOf = (workspaceId: string, name?: string): SQL | undefined =>
  and(eq(workspacePlugins.workspaceId, workspaceId), name === undefined ? undefined : eq(workspacePlugins.name, name));

/** The platform cannot know what an external agent runs on, so any plugin may fit it. */
const fits = ({ runtimes }: Plugin, runtime: string): boolean =>
  runtime === "external" || supportsRuntime(runtimes, runtime);

/** The `plugins` of a workspace's config, which is where a fleet's file puts them. */
async function namesInConfig(tx: Tx, workspaceId: string): Promise<unknown[]> {
  const [config] = await tx.select().from(configs).where(eq(configs.workspaceId, workspaceId));
  const listed: unknown = config && JSON.parse(config.data).plugins;
  return Array.isArray(listed) ? listed : [];
}

export const installedPlugins = (ctx: Ctx, workspaceId: string): Promise<WorkspacePlugin[]> =>
  ctx.inOrg(async (tx) => {
    const { runtime } = await findWorkspace(tx, ctx.orgId, workspaceId);
    const installs = await tx
      .select({ source: workspacePlugins.source, version: pluginVersions })
      .from(workspacePlugins)
      .innerJoin(pluginVersions, eq(pluginVersions.id, workspacePlugins.versionId))
      .where(installOf(workspaceId));
    const declared = new Set(await namesInConfig(tx, workspaceId));
    for (const { version } of installs) declared.delete(version.name);
    for (const version of declared.size > 0 ? await publishedPlugins(tx, ctx.orgId) : [])
      if (declared.has(version.name)) installs.push({ source: `local://${version.name}`, version });
    return installs
      .map(({ source, version }) => ({ ...asPlugin(version), source }))
      .map((plugin) => ({ ...plugin, supported_on_runtime: fits(plugin, runtime) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  });

export async function availablePlugins(ctx: Ctx, workspaceId: string): Promise<Plugin[]> {
  const { runtime } = await ctx.inOrg((tx) => findWorkspace(tx, ctx.orgId, workspaceId));
  return (await listPlugins(ctx)).filter((plugin) => fits(plugin, runtime));
}

export async function checkCompatibility(ctx: Ctx, workspaceId: string, runtime: string): Promise<PluginCompatibility> {
  const all = (await installedPlugins(ctx, workspaceId)).map(({ source, supported_on_runtime, ...plugin }) => plugin);
  const incompatible = all.filter((plugin) => !fits(plugin, runtime));
  const compatible = all.filter((plugin) => fits(plugin, runtime));
  return { target_runtime: runtime, compatible, incompatible, all_compatible: incompatible.length === 0 };
}

export async function installPlugin(ctx: Ctx, workspaceId: string, input: InstallPlugin): Promise<PluginInstalled> {
  const workspace = await ctx.inOrg((tx) => findWorkspace(tx, ctx.orgId, workspaceId));
  requireMayChangePlugins(ctx, workspace);
  const source = parseSource(input.source, ctx.app.config);
  const version = await resolveSource(ctx, workspaceId, source, { manifestHash: input.sha256 });
  const { name } = version;
  await ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, workspaceId);
    if ((await tx.$count(pluginVersions, eq(pluginVersions.id, version.id))) === 0) throw changedMeanwhile();
    const chosen = { source: source.text, versionId: version.id };
    await tx
      .insert(workspacePlugins)
      .values({ orgId: ctx.orgId, workspaceId, name, ...chosen })
      .onConflictDoUpdate({ target: [workspacePlugins.workspaceId, workspacePlugins.name], set: chosen });
    if ((await tx.$count(workspacePlugins, installOf(workspaceId))) > limits.pluginsPerWorkspace)
      throw tooManyPlugins();
    await dropUnusedPins(tx, workspaceId, version);
    ctx.audit.note({ plugin: name, version: version.version, source: source.text, sha256: version.contentHash });
  });
  const warnings = version.skipped.map((path) => `${path}: skipped, since it is a link`);
  if (!fits(asPlugin(version), workspace.runtime))
    warnings.push(`${name} does not list the runtime ${workspace.runtime}`);
  return { status: "installed", plugin: name, source: source.text, version: version.version, warnings };
}

/** It also unpins what was fetched under that name. One that is not there is no error. */
export const uninstallPlugin = (ctx: Ctx, workspaceId: string, name: string): Promise<void> =>
  ctx.audited(async (tx) => {
    requireMayChangePlugins(ctx, await lockWorkspace(tx, ctx.orgId, workspaceId));
    const { count } = await tx.delete(workspacePlugins).where(installOf(workspaceId, name));
    if (count === 0 && (await namesInConfig(tx, workspaceId)).includes(name))
      throw new AppError(
        "conflict",
        `${name} is under \`plugins\` in the workspace's config or fleet; remove it there`,
      );
    await tx.delete(pluginVersions).where(fetchedFor(workspaceId, name));
    ctx.audit.note({ plugin: name });
  });
