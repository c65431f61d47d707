import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { addHash, addInit, addValidate } from "./author.ts";
import { addInstall } from "./install.ts";
import { addList, addPublish, addRemove } from "./registry.ts";
import { addUninstall } from "./uninstall.ts";

export function addPlugin(program: Command): void {
  const plugin = program
    .command("plugin")
    .alias("plugins")
    .description("write, publish and install bundles of rules and skills")
    .addHelpText("after", examples("flotilla plugin init notes", "flotilla plugin publish notes"));
  for (const add of [addInit, addValidate, addHash, addPublish, addList, addRemove, addInstall, addUninstall])
    add(plugin);
}
