import type { Readable } from "node:stream";
import { BackupReader, BackupWriter, dump, load, MaintenanceError, type Manifest } from "@flotilla/db/backup";
import { describeKeys, findKeyIds, missingKeyIds } from "../secrets/key-check.ts";
import { Keyring } from "../secrets/keyring.ts";
import { keyFile, readKeyFile } from "./key-file.ts";
import { KILLED_SERVERS_LINGER, liveReplicas } from "./live-replicas.ts";
import { type MaintenanceSettings, withDatabase } from "./with-database.ts";

/** Takes a backup, and gives its bytes to `send`. It needs no key, since it decrypts nothing. */
export function takeBackup(
  settings: MaintenanceSettings & { version: string },
  send: (bytes: Readable) => Promise<void>,
): Promise<Manifest> {
  return withDatabase(settings, { create: false }, (database) => {
    const file = new BackupWriter(send);
    return dump(database, file, { version: settings.version, findKeyIds }).catch(async (error: unknown) => {
      await file.abort();
      throw error;
    });
  });
}

/** Restores into a database that holds nothing, all or nothing. With `withoutKey` it accepts that a key is lost. */
export async function restoreBackup(
  settings: MaintenanceSettings,
  source: Readable,
  { withoutKey }: { withoutKey: boolean },
): Promise<Manifest> {
  const file = new BackupReader(source);
  const manifest = await file.manifest();
  if (!withoutKey) await checkKeys(settings, manifest);
  await withDatabase(settings, { create: true }, (database, alone) =>
    load(database, file, manifest, async (tx) => {
      if (alone || (await liveReplicas(tx)).length === 0) return;
      throw new MaintenanceError(`a server is using the database: stop it first (${KILLED_SERVERS_LINGER})`);
    }),
  );
  return manifest;
}

async function checkKeys({ encryptionKeys, databaseUrl, dataDir }: MaintenanceSettings, { keys }: Manifest) {
  const usesFile = !encryptionKeys && !databaseUrl;
  const held = (usesFile ? await readKeyFile(dataDir) : encryptionKeys) ?? [];
  const missing = missingKeyIds(keys, new Keyring(held).ids);
  if (missing.length === 0) return;
  const remedy = usesFile
    ? `Copy the old server's file encryption-key to ${keyFile(dataDir)}, or set SECRETS_ENCRYPTION_KEY to its key`
    : "Put the old server's key in SECRETS_ENCRYPTION_KEY; a generated one is in the file encryption-key of its data directory";
  throw new MaintenanceError(
    `${held.length > 0 ? "wrong" : "no"} encryption key: the backup needs ${describeKeys(missing)}. ${remedy}. ` +
      "A key from before a rotation is in encryption-key.retired: list it after the current one. If it is lost for good, add --without-key.",
  );
}
