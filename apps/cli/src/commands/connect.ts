import { type Command, Option } from "commander";
import type { ConnectOptions } from "../connect/run-connect.ts";
import { parseDuration } from "../duration.ts";
import { parseCount } from "../input/count.ts";
import { examples } from "../output/help.ts";
import { notBlank, orgOption } from "../platform/with-admin.ts";

const environmentHelp = `
Environment:
  PLATFORM_URL                  the server (default: the saved login, else the one running on this machine)
  WORKSPACE_ID, FLOTILLA_TOKEN  the workspace to be, and its token
  ADMIN_TOKEN                   for --name and --workspace (default: as for the other admin commands)

Exit codes: 0 stopped by a signal, 4 paused, 5 deleted, 6 token revoked.`;

export function addConnect(program: Command): void {
  program
    .command("connect")
    .description("make a shell command, a local A2A server or a local MCP server a member of the fleet")
    .option("--exec <command>", "run this for each message: text on stdin, answer on stdout", notBlank("--exec"))
    .addOption(new Option("--forward <url>", "pass each message to this A2A server").conflicts("exec"))
    .addOption(
      new Option("--mcp <command>", "run this stdio MCP server, and serve its tools to the tool gateway")
        .argParser(notBlank("--mcp"))
        .conflicts(["exec", "forward", "watch"]),
    )
    .option("--name <name>", "create a workspace of this name, and reuse it next time", notBlank("--name"))
    .option("--parent <workspace>", "with --name: whom it reports to", notBlank("--parent"))
    .option("--role <role>", "with --name: what it does")
    .addOption(
      new Option("--workspace <workspace>", "be the agent of this existing workspace")
        .argParser(notBlank("--workspace"))
        .conflicts("name"),
    )
    .option(
      "--watch <glob...>",
      "wake the agent when these files change; quote each glob, and start one with ! to exclude",
    )
    .option("--concurrency <count>", "messages handled at once", parseCount, 4)
    .addOption(
      new Option("--timeout <duration>", "fail a task that takes longer").argParser(parseDuration).default(1800, "30m"),
    )
    .addOption(
      new Option("--grace <duration>", "how long running tasks may go on after a stop")
        .argParser((text) => (/^0s?$/.test(text) ? 0 : parseDuration(text)))
        .default(5, "5s"),
    )
    .addOption(orgOption())
    .addHelpText(
      "after",
      examples(
        "flotilla connect --name Shouter --exec 'tr a-z A-Z'",
        "flotilla connect --name Reviewer --parent Lead --exec ./review.sh --timeout 10m",
        "flotilla connect --name Planner --forward http://127.0.0.1:9999",
        "flotilla connect --name Files --mcp 'npx -y @modelcontextprotocol/server-filesystem .'",
        "flotilla connect --name Tester --exec 'npm test' --watch 'src/**/*.ts'",
      ),
    )
    .addHelpText("after", environmentHelp)
    .action(async (options: ConnectOptions) => (await import("../connect/run-connect.ts")).runConnect(options));
}
