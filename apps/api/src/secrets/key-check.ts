import { StartupError } from "@flotilla/db";
import { hasTable, type KeyIds, type RawTx } from "@flotilla/db/backup";
import { KILLED_SERVERS_LINGER, liveReplicas } from "../boot/live-replicas.ts";
import type { Keyring } from "./keyring.ts";
import { findNeededKeyIds } from "./sealed-columns.ts";

async function knownKeyIds(tx: RawTx): Promise<string[]> {
  if (!(await hasTable(tx, "encryption_keys"))) return [];
  return (await tx`select id from encryption_keys order by created_at, id`).map((key) => key.id);
}

export const findKeyIds = async (tx: RawTx): Promise<KeyIds> => ({
  known: await knownKeyIds(tx),
  needed: await findNeededKeyIds(tx),
});

/** The ids of the keys that must be added to these before the installation can be used. */
export function missingKeyIds({ known, needed }: KeyIds, held: readonly string[]): string[] {
  const missing = needed.filter((id) => !held.includes(id));
  // Keys that have never been here are wrong even while nothing is stored: replicas must share cookies and signatures.
  return missing.length > 0 || known.some((id) => held.includes(id)) ? missing : known.slice(-1);
}

export const describeKeys = (ids: readonly string[]): string =>
  ids.length === 1 ? `the key with id ${ids[0]}` : `the keys with ids ${ids.join(" and ")}`;

export interface KeyHolder {
  keyring: Keyring;
  /** Where the keys came from: a variable's name or a file's path. */
  source: string;
  /** No server can be running, whatever a killed one left behind. */
  alone: boolean;
}

/** Refuses keys that do not fit the database, and records those that do. The caller holds the schema's lock. */
export async function admitKeys(tx: RawTx, { keyring, source, alone }: KeyHolder): Promise<void> {
  const held = keyring.ids;
  const known = await knownKeyIds(tx);
  let needed: string[] = [];
  // The values themselves are searched only when a key has been dropped, or none has been recorded yet.
  if (known.length === 0 || known.some((id) => !held.includes(id))) {
    const inUse = alone ? [] : (await liveReplicas(tx)).flatMap((replica) => replica.keyId ?? []);
    needed = [...new Set([...(await findNeededKeyIds(tx)), ...inUse])];
    const missing = missingKeyIds({ known, needed }, held);
    if (missing.length > 0) {
      throw new StartupError(
        `Wrong encryption key: the database needs ${describeKeys(missing)}, which ${source} does not have. ` +
          "Add it there. If it is lost for good, take a backup and run `flotilla secrets rekey --discard-unreadable`.",
      );
    }
  }
  await tx`delete from encryption_keys where id <> all(${held}::text[])`;
  await recordKeys(tx, [...needed, keyring.current("secrets").kid]);
}

/** A server must not encrypt what those beside it could not read. */
export async function refuseUnsharedKey(tx: RawTx, { keyring, source, alone }: KeyHolder): Promise<void> {
  const { kid } = keyring.current("secrets");
  if (alone || (await liveReplicas(tx)).every(({ heldKeyIds }) => heldKeyIds?.includes(kid) ?? true)) return;
  throw new StartupError(
    `A running server lacks the first key of ${source}, and could not read what this one encrypts. ` +
      `First restart every server with the new key last in the list (${KILLED_SERVERS_LINGER}).`,
  );
}

export async function recordKeys(tx: RawTx, ids: readonly string[]): Promise<void> {
  await tx`insert into encryption_keys (id) select unnest(${[...ids]}::text[]) on conflict do nothing`;
}
