import { createReadStream, existsSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { formatBytes, limits } from "@flotilla/protocol";
import { type Admin, FlotillaError } from "@flotilla/sdk";
import { messageOf } from "@flotilla/sdk/internal";
import type { Command } from "commander";
import { Failure, UsageError } from "../../errors.ts";
import { readEnvFile } from "../../input/env-file.ts";
import { readStdin } from "../../input/stdin.ts";
import { printJson, remark } from "../../output/print.ts";
import { counted } from "../../output/wording.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { withAdmin } from "../../platform/with-admin.ts";
import { describeScope, hasScopeOption, type ScopeOptions, splitScope, withScopeOptions } from "./scope.ts";

const FILE_BYTES = 16 * 1024 * 1024;
const PROBLEMS_SHOWN = 10;

export function addImport(secret: Command): void {
  const command = adminCommand(
    secret,
    "import",
    "set every secret in a .env file, or none if a line cannot be read",
    "flotilla secret import Scout .env",
    "flotilla secret import --global < shared.env",
  );
  withScopeOptions(command)
    .usage("[options] <workspace | --global> [file]")
    .argument("[arguments...]")
    .action(importFile);
}

async function importFile(args: string[], options: ScopeOptions): Promise<void> {
  const { workspace, rest } = splitScope(args, options);
  const [file = "-", extra] = rest;
  if (extra !== undefined) throw new UsageError("give one file");
  if (rest.length === 0) {
    if (workspace && !hasScopeOption(options)) await checkIsWorkspace(workspace, options);
    if (process.stdin.isTTY) throw new UsageError("give a .env file, or pipe one in");
  }

  const source = file === "-" ? "standard input" : file;
  const { values, problems } = readEnvFile(await (file === "-" ? readStdin(FILE_BYTES) : readBytes(file)));
  if (problems.length > 0) {
    const more = problems.length > PROBLEMS_SHOWN ? [`and ${problems.length - PROBLEMS_SHOWN} more`] : [];
    throw new Failure(`nothing was imported from ${source}`, [...problems.slice(0, PROBLEMS_SHOWN), ...more]);
  }
  // A secret cannot be empty, and templates leave their optional lines so.
  const skipped = [...values].filter(([, value]) => value === "").map(([key]) => key);
  for (const key of skipped) values.delete(key);
  if (values.size === 0) throw new Error(`nothing was imported: ${source} has no NAME=value line with a value`);

  await withAdmin(options, async (admin) => {
    const id = workspace && (await admin.resolve(workspace));
    await setAll(admin, id, values);
    const imported = [...values.keys()];
    if (options.json) return printJson({ imported, skipped, workspace_id: id ?? null });
    remark(`Imported ${counted(imported.length, "secret")} for ${describeScope(workspace)}: ${imported.join(", ")}.`);
    if (skipped.length > 0) remark(`Skipped, having no value: ${skipped.join(", ")}.`);
  });
}

/** A lone argument is often the file, and reading standard input would then wait for ever. */
async function checkIsWorkspace(argument: string, options: ScopeOptions): Promise<void> {
  const form = "the form is `flotilla secret import <workspace> <file>`, or `flotilla secret import --global <file>`";
  if (/\.env|\//.test(argument) && existsSync(argument)) throw new UsageError(`say whose secrets: ${form}`);
  await withAdmin(options, (admin) => admin.resolve(argument)).catch((error: unknown) => {
    // Its subclasses are trouble with the server, not with the name.
    const isBadName = error instanceof FlotillaError && error.name === "FlotillaError";
    throw isBadName ? new UsageError(`${error.message}; ${form}`) : error;
  });
}

async function readBytes(file: string): Promise<Buffer> {
  const bytes = await buffer(createReadStream(file, { end: FILE_BYTES })).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`cannot read ${file} (${error.code}): the form is \`flotilla secret import <workspace> <file>\``);
  });
  if (bytes.length > FILE_BYTES) throw new Error(`${file} is over the limit of ${formatBytes(FILE_BYTES)}`);
  return bytes;
}

async function setAll(admin: Admin, id: string | undefined, values: Map<string, string>): Promise<void> {
  const held = (await admin.secrets(id)).filter(({ scope }) => !id || scope === "workspace").map(({ key }) => key);
  if (new Set([...held, ...values.keys()]).size > limits.secretsPerScope) {
    throw new Error(`nothing was imported: it would pass the limit of ${limits.secretsPerScope} secrets`);
  }
  for (const [done, [key, value]] of [...values].entries()) {
    await admin.setSecret(key, value, id).catch((error: unknown) => {
      if (done === 0) throw error;
      throw new Failure(`stopped at ${key}: ${messageOf(error)}`, [
        `${done} of ${values.size} were imported. It is safe to run this again.`,
      ]);
    });
  }
}
