import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { addList } from "./list.ts";
import { addProxy } from "./proxy.ts";
import { addCreate, addInit } from "./scaffold.ts";
import { addServe } from "./serve.ts";
import { addTest } from "./try-tool.ts";

export function addTools(program: Command): void {
  const tools = program
    .command("tools")
    .description("write, try and serve tools that are a YAML file and a script")
    .option("--dir <dir>", "the folder that holds tools/ and handlers/", ".")
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("after", examples("flotilla tools init", `flotilla tools test Dice '{"sides": 20}'`));
  for (const add of [addInit, addCreate, addList, addTest, addServe, addProxy]) add(tools);
}
