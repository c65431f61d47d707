import { Command, CommanderError } from "commander";
import { addApprovals } from "./commands/approvals.ts";
import { addConnect } from "./commands/connect.ts";
import { addDemo } from "./commands/demo.ts";
import { addDoctor } from "./commands/doctor.ts";
import { addLocalGateway } from "./commands/local-gateway.ts";
import { addLogin } from "./commands/login.ts";
import { addLogs } from "./commands/logs.ts";
import { addMcp } from "./commands/mcp.ts";
import { addOrg } from "./commands/org/index.ts";
import { addSecret } from "./commands/secret/index.ts";
import { addSend } from "./commands/send.ts";
import { addServe } from "./commands/serve.ts";
import { addTasks } from "./commands/tasks/index.ts";
import { addToken } from "./commands/token/index.ts";
import { addWorkspace } from "./commands/workspace/index.ts";
import { exitCodes, Failure, UsageError } from "./errors.ts";
import { examples } from "./output/help.ts";
import { printable } from "./output/print.ts";
import { version } from "./product.ts";

// Subcommands inherit these settings, so they come first.
const program = new Command("flotilla")
  .description("A control plane for fleets of AI agents")
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "flotilla:")) })
  .showHelpAfterError("Add --help to see the options and some examples.")
  .addHelpText(
    "after",
    examples(
      "flotilla demo",
      "flotilla serve",
      "flotilla connect --name Shouter --exec 'tr a-z A-Z'",
      "flotilla send Shouter hello",
    ),
  );

for (const add of [
  addServe,
  addDemo,
  addConnect,
  addMcp,
  addLocalGateway,
  addLogin,
  addWorkspace,
  addSecret,
  addSend,
  addTasks,
  addLogs,
  addApprovals,
  addDoctor,
  addToken,
  addOrg,
])
  add(program);

// A reader that has seen enough, such as `head`, or a closed terminal is no failure of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && error.code !== "EIO") process.exitCode = exitCodes.failed;
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : exitCodes.usage;
  } else {
    const [firstLine = ""] = (error instanceof Error ? error.message : String(error)).split("\n");
    process.stderr.write(`flotilla: ${printable(firstLine)}\n`);
    process.exitCode = error instanceof UsageError ? exitCodes.usage : exitCodes.failed;
    if (error instanceof Failure) {
      for (const line of error.details) process.stderr.write(`  ${printable(line)}\n`);
      process.exitCode = error.exitCode;
    }
  }
}
