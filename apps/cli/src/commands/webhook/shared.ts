import { readFile } from "node:fs/promises";
import { decodeText, isRecord, limits } from "@flotilla/protocol";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { readStdin } from "../../input/stdin.ts";
import { adminCommand } from "../../platform/admin-command.ts";

export const workspaceCommand = (parent: Command, name: string, description: string, ...shown: string[]): Command =>
  adminCommand(parent, name, description, ...shown).argument("<workspace>", "its name or id");

export const webhookCommand = (parent: Command, name: string, description: string, ...shown: string[]): Command =>
  workspaceCommand(parent, name, description, ...shown).argument("<webhook>", "its name or id");

/** A JSON object that is given in place, as a file, or as `-` for standard input. */
export async function readJsonObject(flag: string, given: string): Promise<Record<string, unknown>> {
  const inPlace = /^\s*[{[]/.test(given);
  const source = inPlace ? flag : given === "-" ? "standard input" : given;
  const bytes = inPlace
    ? Buffer.from(given)
    : given === "-"
      ? await readStdin(limits.jsonBodyBytes)
      : await readFile(given).catch((error: NodeJS.ErrnoException) => {
          throw new UsageError(`${flag} takes JSON or a file, and ${given} cannot be read (${error.code})`);
        });
  let value: unknown;
  let text = "";
  try {
    text = decodeText(bytes);
    value = JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const line = position && `: see line ${text.slice(0, Number(position)).split("\n").length}`;
    throw new UsageError(`${source} is not valid JSON${line ?? ""}`);
  }
  if (!isRecord(value)) throw new UsageError(`${source} must hold a JSON object`);
  return value;
}
