import { MaintenanceError, type RawTx } from "@flotilla/db/backup";
import { admitKeys, recordKeys } from "../secrets/key-check.ts";
import { Keyring } from "../secrets/keyring.ts";
import { type Resealed, reseal } from "../secrets/reseal.ts";
import { findNeededKeyIds } from "../secrets/sealed-columns.ts";
import { keyFile, newKey, readKeyFile, replaceKeys, retiredKeysFile, retireOldKeys } from "./key-file.ts";
import { KILLED_SERVERS_LINGER, liveReplicas } from "./live-replicas.ts";
import { requireKeyWithDatabaseUrl } from "./settings.ts";
import { type MaintenanceSettings, withDatabase } from "./with-database.ts";

export interface RekeyOptions {
  /** First put a new key in front of those in the data directory. */
  generate: boolean;
  discardUnreadable: boolean;
}

export type Rekeyed =
  | { awaitsRestart: true; keyId: string; generated: boolean }
  | (Resealed & {
      awaitsRestart: false;
      keyId: string;
      generated: boolean;
      /** How many keys are listed behind the first. */
      oldKeys: number;
      /** Where they have been moved, if they were in the data directory and nothing needs them any more. */
      retiredTo?: string;
    });

/** Encrypts all that is stored under the first key. Servers may run meanwhile, if they encrypt with that key too. */
export async function rekey(settings: MaintenanceSettings, options: RekeyOptions): Promise<Rekeyed> {
  const { dataDir, encryptionKeys: setKeys } = settings;
  requireKeyWithDatabaseUrl(settings);
  if (setKeys && options.generate) {
    throw new MaintenanceError(
      "--generate is for the key in the data directory: put a new key first in SECRETS_ENCRYPTION_KEY instead",
    );
  }
  const source = setKeys ? "SECRETS_ENCRYPTION_KEY" : keyFile(dataDir);
  const oldList = setKeys ?? (await readKeyFile(dataDir)) ?? [];
  const generated = options.generate || oldList.length === 0;
  const keys = generated ? [newKey(), ...oldList] : oldList;
  const keyring = new Keyring(keys);
  const keyId = keyring.current("secrets").kid;

  return withDatabase(settings, { create: false }, async (database, alone) => {
    const othersEncryptOtherwise = async (tx: RawTx): Promise<boolean> =>
      !alone && (await liveReplicas(tx)).some((replica) => replica.keyId !== keyId);
    const refuseOtherKeys = async (tx: RawTx): Promise<void> => {
      if (!(await othersEncryptOtherwise(tx))) return;
      throw new MaintenanceError(
        `a running server does not encrypt with the first key of ${source}: ` +
          `restart every server with the new key first and the old one after it, then run this again (${KILLED_SERVERS_LINGER})`,
      );
    };

    // Refuses a database that Flotilla has never run on, which `migrate` would set up.
    await database.snapshot(async () => {});
    const awaitsRestart = await database.migrate(async (tx) => {
      if (options.discardUnreadable || !options.generate) await refuseOtherKeys(tx);
      // A lost key stays on record, so that a start refuses until its last value has gone.
      if (options.discardUnreadable) await recordKeys(tx, [...(await findNeededKeyIds(tx)), keyId]);
      else await admitKeys(tx, { keyring, source, alone });
      if (generated) await replaceKeys(dataDir, keys);
      return othersEncryptOtherwise(tx);
    });
    if (awaitsRestart) return { awaitsRestart, keyId, generated };

    const resealed = await reseal(database, keyring, options.discardUnreadable);
    // One may have started meanwhile, and written behind us.
    await database.transaction(refuseOtherKeys);
    const finished = options.discardUnreadable || resealed.unreadable.length === 0;
    const retires = finished && !setKeys && keys.length > 1;
    if (retires) await retireOldKeys(dataDir, keys);
    const retiredTo = retires ? retiredKeysFile(dataDir) : undefined;
    return { ...resealed, awaitsRestart, keyId, generated, oldKeys: keys.length - 1, retiredTo };
  });
}
