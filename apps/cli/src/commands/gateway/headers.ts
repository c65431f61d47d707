import { limits } from "@flotilla/protocol";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { readHidden } from "../../input/stdin.ts";

const HEADER_NAME = /^[\w-]+$/;

export interface HeaderOptions {
  header?: string[];
  headerEnv?: string[];
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const withHeaderOptions = (command: Command): Command =>
  command
    .option(
      "--header <header>",
      "`Name: value`, or a name alone to read its value from a hidden prompt or standard input; repeat it for more",
      repeated,
    )
    .option("--header-env <name=variable>", "a header whose value is in an environment variable", repeated);

/** Nothing if none was given. No error quotes an argument, which may hold a credential. */
export async function readHeaders(
  { header = [], headerEnv = [] }: HeaderOptions,
  env: NodeJS.ProcessEnv = process.env,
): Promise<Record<string, string> | undefined> {
  const given = [...header.map(fromArgument), ...headerEnv.map((text) => fromVariable(text, env))];
  if (new Set(given.map(([name]) => name.toLowerCase())).size < given.length)
    throw new UsageError("a header is given twice");
  if (given.filter(([, value]) => value === undefined).length > 1 && !process.stdin.isTTY)
    throw new UsageError("standard input can give one header's value: use --header-env for the others");

  const headers: [string, string][] = [];
  for (const [name, stated] of given) {
    // The server applies the exact limit. This leaves room for UTF-16.
    const value = (stated ?? (await readHidden(`Value of ${name}: `, 4 * limits.toolServerHeaderChars))).trim();
    if (value === "") throw new UsageError(`the value of the header ${name} is empty`);
    headers.push([name, value]);
  }
  return headers.length > 0 ? Object.fromEntries(headers) : undefined;
}

function fromArgument(text: string): [string, string | undefined] {
  const [name = "", ...rest] = text.split(":");
  if (!HEADER_NAME.test(name.trim())) throw new UsageError("--header takes `Name: value`, or a name alone");
  return [name.trim(), rest.length > 0 ? rest.join(":") : undefined];
}

function fromVariable(text: string, env: NodeJS.ProcessEnv): [string, string] {
  const [, name, variable] = /^([\w-]+)=(\w+)$/.exec(text) ?? [];
  if (!name || !variable) throw new UsageError("--header-env takes a header's name and a variable's: X-Api-Key=MY_KEY");
  const value = env[variable];
  if (!value) throw new UsageError(`the variable for the header ${name} is not set: give its name, with no $`);
  return [name, value];
}
