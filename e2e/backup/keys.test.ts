import { readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import postgres from "postgres";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { type ExternalPostgres, startExternalPostgres } from "../support/external-postgres.ts";
import { flotilla, loopbackServer, productForTest, scratchDir } from "../support/fixtures.ts";
import { callerOf, createAgent, textMessage } from "../support/http.ts";
import { newKey, piped, refuses, succeeds } from "./support/commands.ts";
import { expectSecrets, ok, seedFleet } from "./support/fleet.ts";

let external: ExternalPostgres;
beforeAll(async () => {
  external = await startExternalPostgres();
});
afterAll(() => external?.stop());

async function installation() {
  const DATABASE_URL = await external.createDatabase();
  const { pathname } = new URL(DATABASE_URL);
  const sql = postgres(Object.assign(new URL(external.superuserUrl), { pathname }).href);
  onTestFinished(() => sql.end({ timeout: 1 }));
  const withKeys = (...keys: string[]) => ({
    DATABASE_URL,
    ADMIN_TOKEN: "the-operator-of-this-test",
    SECRETS_ENCRYPTION_KEY: keys.join(),
  });
  return { sql, withKeys };
}

test("a rekey runs beside a server, survives being killed, and frees the old key", async () => {
  const { sql, withKeys } = await installation();
  const [oldKey, key] = [newKey(), newKey()];
  const presented: unknown[] = [];
  const outside = await loopbackServer((request, response) => {
    if (request.url === "/agent") presented.push(request.headers.authorization);
    response.end('{"jsonrpc":"2.0","id":1,"result":{}}');
  });
  const before = await productForTest({ env: withKeys(oldKey) });
  const fleet = await seedFleet(before, "Acme", outside.url);
  const secrets = Object.fromEntries(Array.from({ length: 90 }, (_, n) => [`KEY_${n}`, `value ${n}`]));
  const agents = await Promise.all(["A", "B", "C"].map((name) => createAgent(callerOf(before), name, { secrets })));
  const pushed = { name: "Pushed", external: true, url: `${outside.url}/agent`, agent_auth: { value: "Bearer inner" } };
  const pushedId = (await ok(callerOf(before)("POST", "/workspaces", pushed))).id;

  expect(await refuses(["secrets", "rekey"], withKeys(key, oldKey))).toContain("restart every server");
  expect(await succeeds(["secrets", "rekey"], withKeys(oldKey, key))).toContain("To move to a new key, put it first");
  await before.stop();
  const during = await productForTest({ env: withKeys(key, oldKey) });
  const refusal = await refuses(["serve"], withKeys(key));
  expect(refusal).toMatch(
    /Wrong encryption key: the database needs the key with id \w{12}, which SECRETS_ENCRYPTION_KEY/,
  );

  // A request holds one row. The rekey does the others, and is killed while it waits for that one.
  await sql.begin(async (request) => {
    await request`select from secrets where workspace_id = ${agents[0].id} and key = 'KEY_0' for update`;
    const rekey = piped(["secrets", "rekey"], withKeys(key, oldKey));
    await expect
      .poll(() => sql`select from pg_stat_activity where wait_event_type = 'Lock' and query like '%as sealed%'`)
      .toHaveLength(1);
    await ok(callerOf(during)("PUT", `/workspaces/${agents[1].id}/secrets`, { key: "KEY_1", value: "meanwhile" }));
    await expectSecrets(during, "Acme", fleet);
    rekey.child.kill("SIGKILL");
    await rekey.ended;
  });
  const rest = await succeeds(["secret", "rekey"], withKeys(key, oldKey));
  expect(rest).toMatch(/^Encrypted [2-6] values again.*keys after it can be dropped/s);
  for (const secret of [key, oldKey]) expect(refusal + rest).not.toContain(secret);
  await during.stop();

  const after = await productForTest({ env: withKeys(key) });
  await expectSecrets(after, "Acme", fleet);
  const values = agents.map(({ id, token }) => ok(callerOf(after, token)("GET", `/workspaces/${id}/secrets/values`)));
  expect(await Promise.all(values)).toEqual([secrets, { ...secrets, KEY_1: "meanwhile" }, secrets]);
  await callerOf(after)("POST", `/workspaces/${pushedId}/a2a`, textMessage("hello"));
  expect(presented.at(-1)).toBe("Bearer inner");
  await after.stop();

  // A value in the wrong place opens under no key, and must not be taken for done.
  await sql`update secrets set key = 'MOVED' where key = 'SHARED'`;
  const stuck = await flotilla(["secrets", "rekey"], withKeys(newKey(), key));
  expect(stuck).toMatchObject({ code: 1, stderr: expect.stringMatching(/opens 1 value.*\n {2}secret MOVED in org/) });
  expect(stuck.stdout).not.toContain("dropped");

  await sql`insert into flotilla_migrations select max(position) + 1, 'later' from flotilla_migrations`;
  expect(await refuses(["serve"], withKeys(key))).toContain("newer Flotilla");
});

test("the generated key rotates, and its earlier backups stay usable", async () => {
  const [dataDir, dir] = [await scratchDir(), await scratchDir()];
  const env = { FLOTILLA_DATA_DIR: dataDir };
  const keyFile = join(dataDir, "encryption-key");
  const before = await productForTest({ dataDir });
  const fleet = await seedFleet(before, "Acme", (await loopbackServer((_, response) => response.end())).url);
  const oldKey = await readFile(keyFile, "utf8");

  expect(await succeeds(["secrets", "rekey", "--generate"], env)).toContain("Restart the server");
  await expectSecrets(before, "Acme", fleet);
  await before.stop();
  await writeFile(join(dir, "stopped.backup"), "to be replaced");
  await succeeds(["backup", "--force", join(dir, "stopped.backup")], env);
  expect(await succeeds(["secrets", "rekey"], env)).toMatch(/Encrypted 4 values.*encryption-key\.retired/s);
  expect(await readFile(keyFile, "utf8")).not.toContain(oldKey.trim());

  // A missing key is not papered over with a new one.
  await rename(keyFile, join(dir, "key"));
  expect(await refuses(["serve"], env)).toContain(`which ${keyFile} does not have`);
  await expect(readFile(keyFile)).rejects.toThrow(/ENOENT/);
  await rename(join(dir, "key"), keyFile);
  await expectSecrets(await productForTest({ dataDir }), "Acme", fleet);

  const { withKeys } = await installation();
  const retired = await readFile(`${keyFile}.retired`, "utf8");
  expect(await succeeds(["restore", join(dir, "stopped.backup")], withKeys(retired))).toContain("Restored 2 orgs");
});
