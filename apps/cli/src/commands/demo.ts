import type { Command } from "commander";
import { examples } from "../output/help.ts";

export function addDemo(program: Command): void {
  program
    .command("demo")
    .description("serve a team of scripted agents on a throwaway database")
    .addHelpText("after", examples("flotilla demo", "PORT=9000 flotilla demo"))
    .action(async () => (await import("../demo/run-demo.ts")).runDemo());
}
