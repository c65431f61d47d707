import { isRecord } from "@flotilla/protocol";
import type { Command } from "commander";
import { exitCodes, UsageError } from "../../errors.ts";
import { readStdinText } from "../../input/stdin.ts";
import { examples } from "../../output/help.ts";
import { print, printableText } from "../../output/print.ts";
import { openTools, toolsDir } from "./open-tools.ts";

export function addTest(tools: Command): void {
  tools
    .command("test")
    .description("call a tool once, and print its answer")
    .argument("<name>", "the tool")
    .argument("[json]", "its input, or - to read that from standard input", "{}")
    .addHelpText("after", examples(`flotilla tools test Cowsay '{"message": "Moo"}'`))
    .action(async (name: string, json: string, _options, command: Command) => {
      const { toolLimits } = await import("@flotilla/tools");
      const input = parseInput(json === "-" ? await readStdinText(toolLimits.inputBytes) : json);
      const folder = await openTools(toolsDir(command));
      const names = folder.list().map((tool) => tool.name);
      const inAnyCase = names.find((known) => known.toLowerCase() === name.toLowerCase());
      const result = await folder.call(names.includes(name) ? name : (inAnyCase ?? name), input);
      if (!result) throw new Error(`there is no working tool called ${name}. There are: ${names.join(", ") || "none"}`);

      const [{ text }] = result.content;
      if (!result.isError) return print(process.stdout.isTTY ? printableText(text) : text);
      process.stderr.write(`${printableText(text)}\n`);
      process.exitCode = exitCodes.failed;
    });
}

function parseInput(json: string): Record<string, unknown> {
  const wanted = `the input must be a JSON object, as in '{"sides": 20}'`;
  let input: unknown;
  try {
    input = JSON.parse(json);
  } catch (error) {
    throw new UsageError(`${wanted}: ${(error as Error).message}`);
  }
  if (!isRecord(input)) throw new UsageError(wanted);
  return input;
}
