import { CommanderError } from "commander";
import { exitCodes, Failure, UsageError } from "./errors.ts";
import { printable } from "./output/print.ts";
import { program } from "./program.ts";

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
