import type { Command } from "commander";
import type { ApplyCommandOptions } from "../fleet/run-apply.ts";
import { adminCommand } from "../platform/admin-command.ts";
import { connectionHelp, notBlank } from "../platform/with-admin.ts";

export function addApply(program: Command): void {
  adminCommand(
    program,
    "apply",
    "make the org match a fleet's files, wholly or not at all",
    "flotilla apply org.yaml --dry-run",
    "flotilla apply org.yaml",
    "flotilla apply ./team --prune",
  )
    .argument("<path>", "an org.yaml, or its folder", notBlank("the path"))
    .option("--dry-run", "show the difference, and change nothing")
    .option("--prune", "also remove what this fleet once had, and has no longer")
    .option("--force", "go on although secrets of required_env are missing")
    .addHelpText("after", connectionHelp)
    .action(async (path: string, options: ApplyCommandOptions) =>
      (await import("../fleet/run-apply.ts")).runApply(path, options),
    );
}
