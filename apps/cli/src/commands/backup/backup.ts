import { writeFile } from "node:fs/promises";
import type { Readable } from "node:stream";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { examples } from "../../output/help.ts";
import { remark } from "../../output/print.ts";
import { counted } from "../../output/wording.ts";
import { notBlank } from "../../platform/with-admin.ts";
import { writeNewFile } from "./new-file.ts";
import { openStorage, storageHelp } from "./storage.ts";

export function addBackup(program: Command): void {
  program
    .command("backup")
    .description("save all orgs to a file as they are at one moment, also while the server runs")
    .argument("<file>", "the file to make, or - for standard output", notBlank("the file's name"))
    .option("--force", "replace the file if it exists")
    .addHelpText(
      "after",
      examples("flotilla backup monday.backup", "flotilla backup - | ssh vault 'cat > monday.backup'"),
    )
    .addHelpText("after", storageHelp)
    .action(backup);
}

async function backup(path: string, { force = false }: { force?: boolean }): Promise<void> {
  if (path === "-" && process.stdout.isTTY) throw new UsageError("a backup is not text: redirect it, or name a file");
  const { api, settings, place } = await openStorage();
  const { orgs, keys } = await (path === "-"
    ? api.takeBackup(settings, toStandardOutput)
    : writeNewFile(path, force, (file) => api.takeBackup(settings, (bytes) => writeFile(file, bytes))));

  remark(`Saved ${counted(orgs, "org")} from ${place} to ${path === "-" ? "standard output" : path}.`);
  const ids = keys.needed.length > 0 ? keys.needed : keys.known.slice(-1);
  const keyPlace =
    settings.databaseUrl || settings.encryptionKeys ? "SECRETS_ENCRYPTION_KEY" : api.keyFile(settings.dataDir);
  const which = ids.length > 0 ? ` (id ${ids.join(" and ")})` : "";
  remark(`The encryption key${which} is not in the backup, and a restore needs it. Keep a copy of ${keyPlace}.`);
  remark("Only secrets are encrypted in the backup. Messages, memories and files can be read from it.");
}

/** Waits for each write, so that a reader which goes away before the last byte is a failure. */
async function toStandardOutput(bytes: Readable): Promise<void> {
  for await (const chunk of bytes) {
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(chunk, (error) => (error ? reject(error) : resolve()));
    });
  }
}
