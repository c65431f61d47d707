import { mkdtemp, readFile, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import postgres from "postgres";
import { expect, onTestFinished, test } from "vitest";
import { startEmbeddedPostgres } from "./index.ts";

async function scratchDir(): Promise<string> {
  const dir = await mkdtemp(join(tmpdir(), "flotilla-test-"));
  onTestFinished(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

async function query(url: string, text: string): Promise<unknown[]> {
  const sql = postgres(url, { max: 1 });
  try {
    return [...(await sql.unsafe(text))];
  } finally {
    await sql.end({ timeout: 0 });
  }
}

test("a plain role owns a UTF-8 database, which comes back at the same address after kill -9", async () => {
  const dataDir = join(await scratchDir(), "a long name, with spaces ".repeat(5), "dätä");
  const database = await startEmbeddedPostgres({ dataDir });
  onTestFinished(database.stop);

  const facts = `select rolsuper, rolbypassrls, datdba = r.oid as owner, pg_encoding_to_char(encoding) as encoding
    from pg_roles r, pg_database where rolname = current_user and datname = current_database()`;
  expect(await query(database.url, facts)).toEqual([
    { rolsuper: false, rolbypassrls: false, owner: true, encoding: "UTF8" },
  ]);
  expect(await query(database.superuserUrl, facts)).toMatchObject([{ rolsuper: true }]);
  expect((await stat(dataDir)).mode & 0o777).toBe(0o700);

  await query(database.url, "create table kept as select 42 as answer");
  const pidFile = join(dataDir, "postgres/cluster/data/postmaster.pid");
  const pid = Number.parseInt(await readFile(pidFile, "utf8"), 10);
  process.kill(pid, "SIGKILL");
  await expect.poll(() => readFile(pidFile, "utf8")).toMatch(new RegExp(`^(?!${pid}\n).*ready`, "s"));
  expect(await query(database.url, "table kept")).toEqual([{ answer: 42 }]);
});

test("of several servers that start together on one directory, exactly one runs", async () => {
  const dataDir = await scratchDir();
  const outcomes = await Promise.allSettled([1, 2, 3].map(() => startEmbeddedPostgres({ dataDir })));
  for (const outcome of outcomes) if (outcome.status === "fulfilled") onTestFinished(outcome.value.stop);

  const refusals = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason.message] : []));
  expect(refusals).toEqual(Array(2).fill(expect.stringContaining(`already using the data directory ${dataDir}`)));
});
