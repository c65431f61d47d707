import { open } from "node:fs/promises";
import type { Readable } from "node:stream";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { examples } from "../../output/help.ts";
import { remark } from "../../output/print.ts";
import { counted } from "../../output/wording.ts";
import { notBlank } from "../../platform/with-admin.ts";
import { openStorage, storageHelp } from "./storage.ts";

export function addRestore(program: Command): void {
  program
    .command("restore")
    .description("load a backup into a new database, embedded or external")
    .argument("<file>", "a file from `flotilla backup`, or - for standard input", notBlank("the file's name"))
    .option("--without-key", "restore although the backup's encryption key is lost")
    .addHelpText(
      "after",
      examples(
        "flotilla restore monday.backup",
        "DATABASE_URL=... SECRETS_ENCRYPTION_KEY=... flotilla restore - < monday.backup",
      ),
    )
    .addHelpText("after", storageHelp)
    .action(restore);
}

async function openSource(path: string): Promise<Readable> {
  if (path === "-" && process.stdin.isTTY) throw new UsageError("pipe the backup in, or name its file");
  if (path === "-") return process.stdin;
  const file = await open(path).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`${path} ${error.code === "ENOENT" ? "does not exist" : `cannot be read (${error.code})`}`);
  });
  return file.createReadStream();
}

async function restore(path: string, { withoutKey = false }: { withoutKey?: boolean }): Promise<void> {
  const { api, settings, place } = await openStorage();
  const source = await openSource(path);
  // A pipe that is left open would keep the process alive after a refusal.
  const { orgs, takenAt } = await api.restoreBackup(settings, source, { withoutKey }).finally(() => source.destroy());

  remark(`Restored ${counted(orgs, "org")} as of ${takenAt} into ${place}.`);
  remark(
    withoutKey
      ? "Before the server can start, run `flotilla secrets rekey --discard-unreadable` with the key that it will use."
      : "Start the server with the same settings, and leave the old one stopped.",
  );
  remark("Agents' and orgs' tokens work as they did then, also any that were revoked since.");
  remark(
    "The operator's token is not in a backup. To keep it, set ADMIN_TOKEN to the old one; " +
      "a generated one is in the file admin-token of the old data directory.",
  );
}
