import { Agent, type InstalledPlugin } from "@flotilla/sdk";
import { loadInstaller } from "@flotilla/sdk/internal";
import type { Command } from "commander";
import { parseDuration } from "../../duration.ts";
import { UsageError } from "../../errors.ts";
import { printJson, remark } from "../../output/print.ts";
import { notBlank, RETRY_SECS, withAdmin } from "../../platform/with-admin.ts";
import { type MachineOptions, machineCommand, onWarning, withAllLines } from "./on-this-machine.ts";

interface InstallOptions extends MachineOptions {
  name?: string;
  runtime?: string;
  sha256?: string;
  setup: boolean;
  timeout?: number;
}

export function addInstall(plugin: Command): void {
  machineCommand(
    plugin,
    "install",
    "install a plugin in an agent's project on this machine",
    "flotilla plugin install house-style --runtime claude-code",
    "flotilla plugin install house-style@1.2.0 --workspace Scout --dir ~/scout",
    "flotilla plugin install 'github://acme/house-style#v1.2.0'",
    "flotilla plugin install ./house-style --runtime claude-code",
  )
    .argument("<plugin>", "<name>[@<version>] in the registry, github://<owner>/<repo>#<ref>, or a folder such as ./x")
    .option("--runtime <runtime>", "default: the earlier install's, else the workspace's", notBlank("--runtime"))
    .option("--sha256 <hash>", "the content hash that it must have", notBlank("--sha256"))
    .option("--name <name>", "the plugin's name, where it is not that of its repository", notBlank("--name"))
    .option("--no-setup", "do not run its setup.sh")
    .option("--timeout <duration>", "for setup.sh (default: 5m)", parseDuration)
    .action(async (given: string, options: InstallOptions) => {
      const installed = await install(given, options).catch(withAllLines);
      if (options.json) printJson(installed);
      else remark(`Installed ${installed.name} ${installed.version} for ${installed.runtime}, in ${installed.path}.`);
    });
}

async function install(given: string, options: InstallOptions): Promise<InstalledPlugin> {
  const { dir, runtime, sha256, workspace } = options;
  const settings = { dir, runtime, sha256, runSetup: options.setup, timeoutSecs: options.timeout, onWarning };
  const installer = await loadInstaller();
  if (!given.includes("://") && /^\.|[\\/]/.test(given)) {
    if (workspace || options.name) {
      throw new UsageError("a folder is installed with no server, so it takes neither --workspace nor --name");
    }
    return installer.installPluginFolder(given, settings);
  }
  const source = given.includes("://") ? given : `local://${given}`;
  const name = options.name ?? /([^/@#]+?)(?:\.git)?\/?(?:[@#].*)?$/.exec(source)?.[1] ?? "";
  if (!workspace) return new Agent({ retrySecs: RETRY_SECS }).installPlugin(name, { ...settings, source });
  return withAdmin(options, async (admin) => {
    const owner = { http: admin.http, workspaceId: await admin.resolve(workspace) };
    return installer.installPlugin(owner, name, { ...settings, source });
  });
}
