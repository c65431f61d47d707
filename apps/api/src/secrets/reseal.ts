import { enterOrgScope, listOrgIds, type Maintenance, type RawTx } from "@flotilla/db/backup";
import type { Keyring } from "./keyring.ts";
import { headerSql, type SealedColumn, sealedColumns } from "./sealed-columns.ts";

const BATCH_ROWS = 200;

export interface Resealed {
  /** How many values were encrypted again. */
  count: number;
  /** Names each value that no key opens. */
  unreadable: string[];
}

interface Stale {
  row: string;
  sealed: string;
  place: (string | null)[];
  label: string;
}

/**
 * Encrypts under the first key whatever is under another. Each batch is a transaction of its own, so it can be cut
 * short and run again.
 */
export async function reseal(database: Maintenance, keyring: Keyring, discardUnreadable: boolean): Promise<Resealed> {
  const result: Resealed = { count: 0, unreadable: [] };
  const currentHeader: string = JSON.parse(await keyring.seal("", [])).protected;

  for (const orgId of await database.transaction(listOrgIds)) {
    for (const column of sealedColumns) {
      const passedOver: string[] = [];
      const batch = async (tx: RawTx): Promise<boolean> => {
        await enterOrgScope(tx, orgId);
        const stale = await lockStale(tx, orgId, column, currentHeader, passedOver);
        const fresh: { row: string; sealed: string }[] = [];
        for (const { row, sealed, place, label } of stale) {
          const value = await keyring.open(sealed, place);
          if (value !== null) fresh.push({ row, sealed: await keyring.seal(value, place) });
          else {
            result.unreadable.push(`${label} in org ${orgId}`);
            if (discardUnreadable) await discard(tx, column, row);
            else passedOver.push(label);
          }
        }
        await store(tx, column, fresh);
        result.count += fresh.length;
        return stale.length > 0;
      };
      while (await database.transaction(batch));
    }
  }
  return result;
}

/** It passes over the rows that requests hold, and waits for them last and one at a time, to stay out of deadlocks. */
async function lockStale(
  tx: RawTx,
  orgId: string,
  sealed: SealedColumn,
  header: string,
  passedOver: string[],
): Promise<Stale[]> {
  const { table, column, join = "", place, label } = sealed;
  const find = (rows: number, locked: string): Promise<Stale[]> =>
    tx.unsafe<Stale[]>(
      `select t.ctid::text as row, t.${column} as sealed, json_build_array(${place}) as place, ${label} as label
       from ${table} t ${join}
       where t.org_id = $3 and ${headerSql(`t.${column}`)} <> $1 and ${label} <> all($2::text[])
       limit ${rows} for no key update of t ${locked}`,
      [header, passedOver, orgId],
    );
  const free = await find(BATCH_ROWS, "skip locked");
  return free.length > 0 ? free : find(1, "");
}

async function store(tx: RawTx, { table, column }: SealedColumn, fresh: { row: string; sealed: string }[]) {
  if (fresh.length === 0) return;
  await tx.unsafe(
    `update ${table} t set ${column} = ($2::text[])[array_position($1::text[]::tid[], t.ctid)]
     where t.ctid = any($1::text[]::tid[])`,
    [fresh.map(({ row }) => row), fresh.map(({ sealed }) => sealed)],
  );
}

async function discard(tx: RawTx, { table, column, discard }: SealedColumn, row: string): Promise<void> {
  const change = discard === "row" ? `delete from ${table}` : `update ${table} set ${column} = null`;
  await tx.unsafe(`${change} where ctid = $1::text::tid`, [row]);
}
