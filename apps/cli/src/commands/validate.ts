import type { Command } from "commander";
import { examples } from "../output/help.ts";
import { notBlank } from "../platform/with-admin.ts";

export function addValidate(program: Command): void {
  program
    .command("validate")
    .description("check a fleet's files, with no server")
    .argument("<path>", "an org.yaml, or its folder", notBlank("the path"))
    .addHelpText("after", examples("flotilla validate org.yaml", "flotilla validate templates/research-desk"))
    .action(async (path: string) => (await import("../fleet/run-validate.ts")).runValidate(path));
}
