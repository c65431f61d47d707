import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { connectionHelp } from "../../platform/with-admin.ts";
import { addPolicy } from "./policy.ts";
import { addAdd, addList, addRemove, addUpdate } from "./servers.ts";
import { addTools } from "./tools.ts";

export function addGateway(program: Command): void {
  const gateway = program
    .command("gateway")
    .description("connect MCP servers to the fleet, and decide which agents may use their tools")
    .addHelpText(
      "after",
      examples(
        "flotilla gateway add github --url https://example.com/mcp --header Authorization",
        "flotilla gateway policy Scout 'allow:github__get_*' 'ask:github__*'",
      ),
    )
    .addHelpText("afterAll", connectionHelp);
  for (const add of [addAdd, addList, addUpdate, addRemove, addTools, addPolicy]) add(gateway);
}
