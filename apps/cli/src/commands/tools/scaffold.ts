import type { Language } from "@flotilla/tools";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { examples } from "../../output/help.ts";
import { print, printable, remark } from "../../output/print.ts";
import { toolsDir } from "./open-tools.ts";

const LANGUAGES = new Map<string, Language>([
  ["javascript", "javascript"],
  ["js", "javascript"],
  ["python", "python"],
  ["py", "python"],
  ["shell", "shell"],
  ["sh", "shell"],
  ["bash", "shell"],
]);

export function addInit(tools: Command): void {
  tools
    .command("init")
    .description("write the starter tools: Timestamp, Dice, HTTPRequest and Cowsay")
    .addHelpText("after", examples("flotilla tools init --dir my-tools"))
    .action(async (_options, command: Command) => {
      const { initTools } = await import("@flotilla/tools");
      const { written, kept } = initTools(toolsDir(command));
      for (const path of written) print(printable(path));
      for (const name of kept) remark(`${name} is left as it is, since its name or one of its files exists already.`);
    });
}

export function addCreate(tools: Command): void {
  tools
    .command("create")
    .description("write a new tool's YAML file and handler")
    .argument("<name>", "what models call it")
    .option("--language <language>", "javascript, python or shell", "javascript")
    .addHelpText("after", examples("flotilla tools create WordCount --language python"))
    .action(async (name: string, options: { language: string }, command: Command) => {
      const language = LANGUAGES.get(options.language.toLowerCase());
      if (!language) throw new UsageError("--language must be javascript, python or shell");
      const { createTool } = await import("@flotilla/tools");
      for (const path of createTool(toolsDir(command), name, language)) print(printable(path));
    });
}
