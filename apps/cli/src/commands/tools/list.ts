import type { ToolListing } from "@flotilla/tools";
import type { Command } from "commander";
import { exitCodes } from "../../errors.ts";
import { examples } from "../../output/help.ts";
import { printJson } from "../../output/print.ts";
import { type Columns, printTable } from "../../output/table.ts";
import { excerpt } from "../../output/wording.ts";
import { openTools, toolsDir } from "./open-tools.ts";

const columns: Columns<ToolListing> = {
  NAME: ({ name }) => name,
  PARAMETERS: ({ inputSchema: { properties, required } }) =>
    Object.keys(properties)
      .map((name) => (required?.includes(name) ? name : `[${name}]`))
      .join(" "),
  DESCRIPTION: ({ description }) => excerpt(description, 70),
};

export function addList(tools: Command): void {
  tools
    .command("list")
    .alias("ls")
    .description("list the tools, and what is wrong with broken files")
    .option("--json", "print them as an MCP host gets them")
    .addHelpText("after", examples("flotilla tools list --dir my-tools"))
    .action(async ({ json }: { json?: boolean }, command: Command) => {
      const folder = await openTools(toolsDir(command));
      if (json) printJson(folder.list());
      else printTable(folder.list(), columns, "No tools. Add one with `flotilla tools create <name>`.");
      if (folder.faults().length > 0) process.exitCode = exitCodes.failed;
    });
}
