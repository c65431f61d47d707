import type { Command } from "commander";
import { examples } from "../output/help.ts";
import { jsonOption, orgOption } from "./with-admin.ts";

/** Adds a command with what every admin command has: `--org`, `--json` and examples. */
export const adminCommand = (parent: Command, name: string, description: string, ...shown: string[]): Command =>
  parent
    .command(name)
    .description(description)
    .addOption(orgOption())
    .addOption(jsonOption())
    .addHelpText("after", examples(...shown));
