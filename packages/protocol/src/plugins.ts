import { z } from "zod";
import { orBlank, requiredLine, Timestamp } from "./fields.ts";

export const PLUGIN_NAME_RULE =
  "must be 1 to 64 letters, digits, `.`, `_` or `-`, with a letter or digit at each end and no `..`";

/** A name becomes a folder on agents' machines, and a part of URLs and headers. */
export const isPluginName = (name: string): boolean =>
  /^[a-z0-9](?:[\w.-]{0,62}[a-z0-9])?$/i.test(name) && !name.includes("..");

export const isPluginVersion = (version: string): boolean => /^[a-z0-9][\w.+-]{0,63}$/i.test(version);

/** One spelling of a runtime, in which `claude-code` is `claude_code`. */
export const runtimeKey = (runtime: string): string => runtime.replaceAll("-", "_");

/** A plugin that lists no runtime fits all. */
export const supportsRuntime = (runtimes: readonly string[], runtime: string): boolean =>
  runtimes.length === 0 || runtimes.some((listed) => runtimeKey(listed) === runtimeKey(runtime));

export const Plugin = z
  .object({
    name: z.string(),
    version: z.string(),
    description: z.string(),
    author: z.string(),
    tags: z.array(z.string()),
    skills: z.array(z.string()),
    runtimes: z.array(z.string()).describe("None means all"),
  })
  .meta({ id: "Plugin" });
export type Plugin = z.infer<typeof Plugin>;

export const PluginVersion = Plugin.extend({
  sha256: z.string().describe("The content hash"),
  manifest_sha256: z.string().describe("Of `plugin.yaml` alone, as it is downloaded"),
  size: z.int().describe("Of the tarball, in bytes"),
  published_at: Timestamp,
}).meta({ id: "PluginVersion" });
export type PluginVersion = z.infer<typeof PluginVersion>;

export const PublishedPlugin = PluginVersion.extend({
  created: z.boolean().describe("False when this version was there already, with this content"),
  warnings: z.array(z.string()),
});
export type PublishedPlugin = z.infer<typeof PublishedPlugin>;

export const PluginHistory = PluginVersion.extend({
  versions: z
    .array(PluginVersion.pick({ version: true, sha256: true, size: true, published_at: true }))
    .describe("The latest first"),
});
export type PluginHistory = z.infer<typeof PluginHistory>;

export const WorkspacePlugin = Plugin.extend({ source: z.string(), supported_on_runtime: z.boolean() });
export type WorkspacePlugin = z.infer<typeof WorkspacePlugin>;

export const PluginCompatibility = z.object({
  target_runtime: z.string(),
  compatible: z.array(Plugin),
  incompatible: z.array(Plugin),
  all_compatible: z.boolean(),
});
export type PluginCompatibility = z.infer<typeof PluginCompatibility>;

export const InstallPlugin = z.object({
  source: requiredLine(512).describe("`local://<name>`, `local://<name>@<version>` or `github://<owner>/<repo>#<ref>`"),
  sha256: orBlank(z.string().regex(/^[0-9a-fA-F]{64}$/, "must be 64 hexadecimal digits")).describe(
    "Of `plugin.yaml` alone",
  ),
});
export type InstallPlugin = z.infer<typeof InstallPlugin>;

export const PluginInstalled = z.object({
  status: z.literal("installed"),
  plugin: z.string(),
  source: z.string(),
  version: z.string(),
  warnings: z.array(z.string()),
});
export type PluginInstalled = z.infer<typeof PluginInstalled>;
