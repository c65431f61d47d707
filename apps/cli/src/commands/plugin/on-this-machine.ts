import { PluginError } from "@flotilla/sdk";
import { type Command, Option } from "commander";
import { Failure, UsageError } from "../../errors.ts";
import { remark } from "../../output/print.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, notBlank } from "../../platform/with-admin.ts";

export interface MachineOptions extends AdminOptions {
  dir?: string;
  workspace?: string;
}

const environmentHelp = `
It acts as the agent that PLATFORM_URL, WORKSPACE_ID and FLOTILLA_TOKEN name.
With --workspace it finds its server and token as the admin commands do.`;

/** Adds a command that changes a project on this machine, for an agent or for an admin. */
export const machineCommand = (plugin: Command, name: string, description: string, ...shown: string[]): Command =>
  adminCommand(plugin, name, description, ...shown)
    .addOption(new Option("--dir <folder>", "the agent's project (default: this folder)").argParser(notBlank("--dir")))
    .addOption(new Option("--workspace <workspace>", "as an admin, for this one").argParser(notBlank("--workspace")))
    .addHelpText("after", environmentHelp)
    .hook("preAction", (command) => {
      const { org, workspace } = command.opts<MachineOptions>();
      if (org && !workspace) throw new UsageError("--org needs --workspace: an agent's token already names its org");
    });

export const onWarning = (text: string): void => remark(`flotilla: ${text}`);

/** Shows all that a failed `setup.sh` printed, and not only its first line. */
export function withAllLines(error: unknown): never {
  if (!(error instanceof PluginError)) throw error;
  const [first = "", ...rest] = error.message.split("\n");
  throw new Failure(first, rest);
}
