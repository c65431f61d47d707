import type { Command } from "commander";
import { UsageError } from "../errors.ts";
import { examples } from "../output/help.ts";
import { notBlank, orgOption } from "../platform/with-admin.ts";

const environmentHelp = `
Environment:
  PLATFORM_URL         the server
  WORKSPACE_ID         the workspace that the host joins as
  FLOTILLA_TOKEN       its token (or MOLECULE_WORKSPACE_TOKEN)
  MOLECULE_WORKSPACES  several instead, as JSON: [{"id":"...","token":"..."}]
With --admin it finds its server and token as the other admin commands do.

Exit codes: 1 the server cannot be reached, 2 a setting is missing or wrong, 3 a workspace's token is refused`;

export function addMcp(program: Command): void {
  program
    .command("mcp")
    .description("join the fleet from Claude Code, Cursor or any MCP host, over stdio")
    .option("--admin", "serve tools that manage the fleet instead")
    .option("--tools <dir>", "also serve the YAML tools of this folder, reloaded when it changes", notBlank("--tools"))
    .addOption(orgOption())
    .addHelpText("after", environmentHelp)
    .addHelpText(
      "after",
      examples(
        "claude mcp add flotilla -e PLATFORM_URL=<url> -e WORKSPACE_ID=<id> -e FLOTILLA_TOKEN=<token> -- flotilla mcp",
        "flotilla mcp --tools ./my-tools",
        "claude mcp add flotilla-admin -- flotilla mcp --admin",
      ),
    )
    .action(async ({ admin, org, tools }: { admin?: boolean; org?: string; tools?: string }) => {
      if (org && !admin) throw new UsageError("--org needs --admin: a workspace's token already names its org");
      if (tools && admin) throw new UsageError("--tools adds tools to an agent, so it does not go with --admin");
      // Loaded late, so that other commands start without the MCP SDK.
      const { runAdminTools, runAgentTools } = await import("../mcp/run-mcp.ts");
      await (admin ? runAdminTools(org) : runAgentTools(tools));
    });
}
