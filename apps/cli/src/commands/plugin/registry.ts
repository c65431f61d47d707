import type { Plugin, PluginHistory } from "@flotilla/protocol";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { print, printJson } from "../../output/print.ts";
import { type Columns, printTable } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, connectionHelp, notBlank, withAdmin } from "../../platform/with-admin.ts";
import { FOLDER } from "./author.ts";

const columns: Columns<Plugin> = {
  NAME: (plugin) => plugin.name,
  VERSION: (plugin) => plugin.version,
  RUNTIMES: (plugin) => plugin.runtimes.join(",") || "all",
  DESCRIPTION: (plugin) => plugin.description,
};

const versionColumns: Columns<PluginHistory["versions"][number]> = {
  VERSION: (each) => each.version,
  PUBLISHED: (each) => each.published_at,
  BYTES: (each) => String(each.size),
  SHA256: (each) => each.sha256,
};

export function addPublish(plugin: Command): void {
  adminCommand(plugin, "publish", "add a version to the org's registry", "flotilla plugin publish notes")
    .argument(...FOLDER)
    .addHelpText("after", connectionHelp)
    .action(async (dir: string, options: AdminOptions) => {
      const tarball = await (await import("./folder.ts")).packFolder(dir);
      await withAdmin(options, async (admin) => {
        const published = await admin.plugins.publish(tarball);
        const { name, version, created, sha256 } = published;
        if (options.json) printJson(published);
        else if (created) print(`Published ${name} ${version} (sha256 ${sha256}).`);
        else print(`${name} ${version} is already published with this content.`);
      });
    });
}

export function addList(plugin: Command): void {
  const shown = ["flotilla plugin list", "flotilla plugin list notes", "flotilla plugin list --workspace Scout"];
  adminCommand(plugin, "list", "list the registry, a plugin's versions, or a workspace's plugins", ...shown)
    .alias("ls")
    .argument("[name]", "list this plugin's versions", notBlank("the name"))
    .option("--workspace <workspace>", "list what this workspace has installed", notBlank("the workspace"))
    .addHelpText("after", connectionHelp)
    .action((name: string | undefined, { workspace, ...options }: AdminOptions & { workspace?: string }) => {
      if (name && workspace) throw new UsageError("give a plugin's name or --workspace, not both");
      const show = <T>(rows: T[], table: Columns<T>, none: string): void =>
        options.json ? printJson(rows) : printTable(rows, table, none);
      return withAdmin(options, async ({ plugins }) => {
        if (name) show((await plugins.get(name)).versions, versionColumns, "No versions.");
        else if (workspace) show(await plugins.installed(workspace), columns, "It has no plugins.");
        else show(await plugins.list(), columns, "No plugins. Add one with `flotilla plugin publish`.");
      });
    });
}

export function addRemove(plugin: Command): void {
  const shown = ["flotilla plugin remove notes", "flotilla plugin remove notes@0.1.0"];
  adminCommand(plugin, "remove", "take a plugin, or one version, out of the registry", ...shown)
    .alias("rm")
    .argument("<name>", "a name, or name@version", notBlank("the name"))
    .addHelpText("after", connectionHelp)
    .action((given: string, options: AdminOptions) =>
      withAdmin(options, async (admin) => {
        const [, name = "", version] = /^([^@]*)(?:@(.*))?$/s.exec(given) ?? [];
        const versions = await admin.plugins.remove(name, { version });
        if (options.json) printJson({ plugin: name, versions });
        else print(`Removed ${name} ${versions.join(", ")}.`);
      }),
    );
}
