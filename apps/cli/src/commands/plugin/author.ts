import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { notBlank } from "../../platform/with-admin.ts";

export const FOLDER = ["[dir]", "the plugin's folder", notBlank("the folder"), "."] as const;

export function addInit(plugin: Command): void {
  plugin
    .command("init")
    .description("start a plugin with one rule and one skill")
    .argument(...FOLDER)
    .option("--name <name>", "its name, by default the folder's", notBlank("the name"))
    .addHelpText("after", examples("flotilla plugin init notes"))
    .action(async (dir: string, options: { name?: string }) =>
      (await import("./starter.ts")).runInit(dir, options.name),
    );
}

export function addValidate(plugin: Command): void {
  plugin
    .command("validate")
    .description("check a plugin's files, with no server")
    .argument(...FOLDER)
    .addHelpText("after", examples("flotilla plugin validate notes"))
    .action(async (dir: string) => (await import("./folder.ts")).runValidate(dir));
}

export function addHash(plugin: Command): void {
  plugin
    .command("hash")
    .description("print a plugin's content hash")
    .argument(...FOLDER)
    .option("--write", "also put it in plugin.yaml, as sha256")
    .addHelpText("after", examples("flotilla plugin hash notes --write"))
    .action(async (dir: string, options: { write?: true }) => (await import("./folder.ts")).runHash(dir, options));
}
