import { resolve } from "node:path";
import { Agent } from "@flotilla/sdk";
import { fromEnv, loadInstaller } from "@flotilla/sdk/internal";
import type { Command } from "commander";
import { printJson, remark } from "../../output/print.ts";
import { RETRY_SECS, withAdmin } from "../../platform/with-admin.ts";
import { type MachineOptions, machineCommand, onWarning, withAllLines } from "./on-this-machine.ts";

export function addUninstall(plugin: Command): void {
  machineCommand(
    plugin,
    "uninstall",
    "take a plugin, with its rules and skills, out of a project on this machine",
    "flotilla plugin uninstall house-style",
  )
    .argument("<name>", "the plugin")
    .action(async (given: string, options: MachineOptions) => {
      // A project has one version of a plugin, so what `install` was given can be given here too.
      const name = given.replace(/@.*/, "");
      const removed = await uninstall(name, options).catch(withAllLines);
      if (options.json) printJson({ name, removed });
      else remark(removed ? `Uninstalled ${name}.` : `${name} is not installed in ${resolve(options.dir ?? ".")}.`);
    });
}

async function uninstall(name: string, options: MachineOptions): Promise<boolean> {
  const { dir, workspace } = options;
  const settings = { dir, onWarning };
  const { uninstallPlugin } = await loadInstaller();
  if (workspace) {
    return withAdmin(options, async (admin) =>
      uninstallPlugin({ http: admin.http, workspaceId: await admin.resolve(workspace) }, name, settings),
    );
  }
  // A plugin from a folder was installed with no server, and goes with none.
  if (!fromEnv("WORKSPACE_ID")) return uninstallPlugin(undefined, name, settings);
  return new Agent({ retrySecs: RETRY_SECS }).uninstallPlugin(name, settings);
}
