import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { BackupReader } from "@flotilla/db/backup";
import fc from "fast-check";
import postgres from "postgres";
import { describe, expect, onTestFinished } from "vitest";
import { createDatabase, test } from "../../test/fixtures.ts";
import { restoreBackup, takeBackup } from "./backup.ts";

const settingsOf = (app, overrides = {}) => ({ ...app.config, dataDir: "unused", ...overrides });

async function backUp(app): Promise<Buffer> {
  let file: Buffer;
  await takeBackup(settingsOf(app), async (bytes) => {
    file = await buffer(bytes);
  });
  return file;
}

/** An empty database, and a way to restore into it with the app's keys. */
async function target(app, overrides = {}) {
  const database = await createDatabase();
  const sql = postgres(database.superuserUrl, { max: 1, onnotice: () => {} });
  onTestFinished(() => sql.end());
  const settings = settingsOf(app, { databaseUrl: database.url, ...overrides });
  const restore = (file: Buffer) => restoreBackup(settings, Readable.from([file]), { withoutKey: false });
  return { database, sql, restore, tables: () => sql`select from pg_tables where schemaname = 'public'` };
}

/** The migrations of a later release. */
async function withMigration(base: string, statements: string): Promise<string> {
  const dir = await mkdtemp(join(tmpdir(), "flotilla-migrations-"));
  onTestFinished(() => rm(dir, { recursive: true }));
  await cp(base, dir, { recursive: true });
  const journal = JSON.parse(await readFile(join(dir, "meta/_journal.json"), "utf8"));
  const tag = `later_${journal.entries.length}`;
  journal.entries.push({ tag, when: Date.now(), breakpoints: true });
  await writeFile(join(dir, "meta/_journal.json"), JSON.stringify(journal));
  await writeFile(join(dir, `${tag}.sql`), statements);
  return dir;
}

const NOTES = `
  create type mood as enum ('calm');
  create table notes (
    id bigint generated always as identity primary key, org_id uuid not null references orgs, answers bigint references notes,
    body text, size int generated always as (length(body)) stored, mood mood, ratio float8, at timestamptz);
  create function shout() returns trigger language plpgsql as $$ begin new.body = new.body || '!'; return new; end $$;
  create trigger shout before insert on notes for each row execute function shout();
  alter table notes enable row level security, force row level security;
  create policy tenant on notes using (org_id = nullif(current_setting('flotilla.org_id', true), '')::uuid);`;

describe("a later release", () => {
  test("has its new table saved exactly, and another program's table left alone", async ({ app, start }) => {
    const migrationsDir = await withMigration(app.config.migrationsDir, NOTES);
    const later = await start({ migrationsDir });
    for (const org of [await later.newOrg(), await later.newOrg()]) {
      await later.sql`insert into notes (org_id, body, mood, ratio, at)
                      values (${org.id}, ${"\\.\n\\N\t\r\n é 🛶"}, 'calm', 0.1::float8 + 0.2, '2030-02-01 03:04:05.678901Z')`;
    }
    await later.sql`update notes set answers = 3 - id`;
    await later.sql`create table invoices as select 'not ours' as body`;
    await later.sql.unsafe(`
      alter database ${new URL(later.database.url).pathname.slice(1)} set datestyle = 'SQL, DMY';
      alter database ${new URL(later.database.url).pathname.slice(1)} set extra_float_digits = -3`);
    const file = await backUp(later);
    expect(gunzipSync(file).toString()).not.toContain("not ours");

    const { database, sql, restore } = await target(later);
    await (await start({ database, migrationsDir })).close();
    await sql`create table invoices as select 'theirs' as body`;
    await restore(file);
    const notes = (db) =>
      db`select to_jsonb(notes) - 'ratio' as note, ratio = 0.1::float8 + 0.2 as exact from notes order by id`;
    expect(await notes(sql)).toHaveLength(2);
    expect(await notes(sql)).toEqual(await notes(later.sql));
    expect(
      await sql`insert into notes (org_id, body) select id, 'new' from orgs limit 1 returning id::int, body`,
    ).toEqual([{ id: 3, body: "new!" }]);
    expect(await sql`select body from invoices`).toEqual([{ body: "theirs" }]);

    const fences = (db) => db`
      select array(select pg_get_constraintdef(oid) || conname from pg_constraint where contype = 'f' order by 1) as keys,
             array(select relname::text from pg_class where relforcerowsecurity order by 1) as forced`;
    expect(await fences(sql)).toEqual(await fences(later.sql));
    await expect((await target(later, { migrationsDir: app.config.migrationsDir })).restore(file)).rejects.toThrow(
      /made by a newer Flotilla/,
    );
  });

  test("migrates what it restores, or restores nothing", async ({ app, org }) => {
    const agent = await org.newAgent({ role: "scout" });
    const file = await backUp(app);
    const renaming = await withMigration(app.config.migrationsDir, "alter table workspaces rename role to purpose");
    const migrated = await target(app, { migrationsDir: renaming });
    await migrated.restore(file);
    expect(await migrated.sql`select purpose from workspaces where id = ${agent.id}`).toEqual([{ purpose: "scout" }]);

    const failing = await target(app, { migrationsDir: await withMigration(renaming, "select from no_such_table") });
    await expect(failing.restore(file)).rejects.toThrow(/no_such_table/);
    expect(await failing.tables()).toHaveLength(0);
  });

  test("gets an error, not a backup with rows missing, from a table whose policies hide them", async ({
    app,
    start,
  }) => {
    const hiding = `${NOTES} create policy recent on notes as restrictive using (at > now())`;
    const later = await start({ migrationsDir: await withMigration(app.config.migrationsDir, hiding) });
    await expect(backUp(later)).rejects.toThrow(/policies of the table notes/);
  });

  test("waits for a running backup before it migrates, and the server goes on meanwhile", async ({ start }) => {
    const app = await start();
    const agent = await (await app.newOrg()).newAgent();
    await app.sql`insert into configs select org_id, id, (select string_agg(md5(n::text), '') from generate_series(1, 100000) n)
                  from workspaces`;
    let resume: () => void;
    const stalled = new Promise<void>((resolve) => {
      resume = resolve;
    });
    const backup = takeBackup(settingsOf(app), (bytes) => stalled.then(() => void bytes.resume()));
    const locks = (table: string, granted: boolean) => app.sql`
      select from pg_locks where relation = ${table}::text::regclass and granted = ${granted}
        and database = (select oid from pg_database where datname = current_database())`;
    await expect.poll(() => locks("configs", true)).toHaveLength(1);

    const migrationsDir = await withMigration(app.config.migrationsDir, "alter table workspaces add later text");
    const upgrade = start({ ...app.sameInstallation, migrationsDir });
    await expect.poll(() => locks("flotilla_migrations", false)).toHaveLength(1);
    expect((await agent.heartbeat()).status).toBe(200);
    resume();
    await Promise.all([backup, upgrade]);
  });
});

test("waiting jobs come back with their tries, a running one unlocked and a spent one not at all", async ({
  start,
}) => {
  const app = await start();
  await app.sql`select graphile_worker.add_job('later', '{"n": 12345678901234567890}', job_key => key, max_attempts => 3,
                  run_at => '2100-01-01Z', priority => 2, flags => '{slow}', queue_name => 'line')
                from unnest('{waiting,running,spent}'::text[]) key`;
  await app.sql`update graphile_worker._private_jobs set attempts = case key when 'waiting' then 1 else 3 end,
                  locked_at = case key when 'running' then now() end`;
  const { sql, restore } = await target(app);
  await restore(await backUp(app));
  const same = {
    payload: '{"n": 12345678901234567890}',
    max_attempts: 3,
    run_at: new Date("2100-01-01Z"),
    priority: 2,
    flags: { slow: true },
    locked_at: null,
  };
  expect(await sql`select *, payload::text from graphile_worker._private_jobs order by key`).toMatchObject([
    { ...same, key: "running", attempts: 2 },
    { ...same, key: "waiting", attempts: 1 },
  ]);
});

describe("a bad file", () => {
  const read = async (file: Buffer, pieceBytes: number): Promise<void> => {
    const pieces = Array.from({ length: Math.ceil(file.length / pieceBytes) }, (_, index) =>
      file.subarray(index * pieceBytes, (index + 1) * pieceBytes),
    );
    const reader = new BackupReader(Readable.from(pieces));
    await reader.manifest();
    await reader.verifyRest();
  };

  test("is noticed wherever it is cut or changed, packed or not", async ({ app, org }) => {
    await org.newAgent({ secrets: { KEY: "value" } });
    const packed = await backUp(app);
    for (const file of [packed, gunzipSync(packed)]) {
      await read(file, 7);
      // The first ten bytes of gzip, and the padding of its last, say nothing about the content.
      const position = fc.integer({ min: 10, max: file.length - 10 });
      await fc.assert(
        fc.asyncProperty(position, fc.integer({ min: 100, max: 9000 }), async (at, pieceBytes) => {
          await expect(read(file.subarray(0, at), pieceBytes)).rejects.toThrow(/cut short/);
          const changed = Buffer.from(file);
          changed[at] ^= 0x55;
          await expect(read(changed, pieceBytes)).rejects.toThrow(/damaged|cut short|not a file that/);
        }),
        { seed: 6, numRuns: 60 },
      );
      await expect(read(file.subarray(0, -1), 9000)).rejects.toThrow(/cut short/);
      await expect(read(Buffer.concat([file, file]), 9000)).rejects.toThrow(/damaged/);
    }
  });

  test("is named as damaged even where Postgres trips over it first, and leaves nothing", async ({ app, org }) => {
    await org.newAgent({ name: "Original" });
    const text = gunzipSync(await backUp(app)).toString();
    const { restore, tables } = await target(app);
    for (const [from, to] of [
      ["\tOriginal\t", "\tImpostor\t"],
      ["\tOriginal\t", "\tOri\tinal\t"],
      ['"table":"tokens"', '"table":"tokenz"'],
      ['{"sequences"', '{"sequencez"'],
    ]) {
      await expect(restore(gzipSync(text.replace(from, to))), to).rejects.toThrow(/damaged/);
      expect(await tables()).toHaveLength(0);
    }
    await expect(restoreBackup(settingsOf(app), Readable.from([]), { withoutKey: false })).rejects.toThrow(/is empty/);
    await expect(restore(Buffer.from(text.replace("backup 1", "backup 2")))).rejects.toThrow(/newer Flotilla/);
  });
});

test("a job queue that is one migration ahead stops the start", async ({ start }) => {
  const app = await start();
  await app.sql`insert into graphile_worker.migrations (id) select max(id) + 1 from graphile_worker.migrations`;
  await expect(start(app.sameInstallation)).rejects.toThrow(/newer Flotilla/);
});
