import { randomBytes } from "node:crypto";
import { readdir } from "node:fs/promises";
import postgres from "postgres";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type ExternalPostgres, startExternalPostgres } from "../support/external-postgres.ts";
import { flotilla, productForTest, scratchDir } from "../support/fixtures.ts";
import { callerOf, createAgent, textMessage } from "../support/http.ts";

const ADMIN_TOKEN = "the-operator-of-this-test";
const newKey = (): string => randomBytes(32).toString("base64");

let server: ExternalPostgres;
beforeAll(async () => {
  server = await startExternalPostgres();
});
afterAll(() => server?.stop());

/** Makes a database with an owner of the same name, and returns the URL with which that owner logs in. */
async function createDatabase(name: string, rights: "superuser" | "nosuperuser"): Promise<string> {
  const sql = postgres(server.superuserUrl, { max: 1 });
  await sql.unsafe(`create role ${name} login ${rights} password 'hunter2/@'`);
  await sql.unsafe(`create database ${name} owner ${name}`);
  await sql.end();
  return `postgres://${name}:hunter2%2F%40@${new URL(server.superuserUrl).host}/${name}`;
}

test.each(["nosuperuser", "superuser"] as const)(
  "as a %s, two replicas start together, share their data and keep orgs apart",
  async (rights) => {
    const DATABASE_URL = await createDatabase(`as_${rights}`, rights);
    const env = { DATABASE_URL, ADMIN_TOKEN, SECRETS_ENCRYPTION_KEY: newKey() };
    const forPooler = { DATABASE_LISTEN_URL: DATABASE_URL, FLOTILLA_PREPARED_STATEMENTS: "false" };
    const [one, two] = await Promise.all([productForTest({ env }), productForTest({ env: { ...env, ...forPooler } })]);

    const { id, token } = await createAgent(callerOf(one), "Scout", { secrets: { KEY: "shared" } });
    expect((await callerOf(two)("POST", `/workspaces/${id}/a2a`, textMessage("hello"))).body.status).toBe("queued");
    expect((await callerOf(two, token)("POST", "/registry/heartbeat", { workspace_id: id })).status).toBe(200);
    expect((await callerOf(two, token)("GET", `/workspaces/${id}/secrets/values`)).body).toEqual({ KEY: "shared" });
    const inbox = await callerOf(one, token)("GET", `/workspaces/${id}/activity?type=a2a_receive&limit=10`);
    expect(inbox.body).toMatchObject([{ data: { text: "hello" } }]);

    const stranger = callerOf(two, (await callerOf(one)("POST", "/orgs", { name: "Other" })).body.admin_token);
    expect((await stranger("GET", "/workspaces")).body).toEqual([]);
    expect((await stranger("GET", `/workspaces/${id}`)).status).toBe(404);

    expect(await readdir(one.dataDir)).toEqual([]);
    expect(one.output() + two.output()).not.toContain("hunter2");
  },
);

test("with a new key put first in the list, secrets under the old key stay readable", async () => {
  const env = { DATABASE_URL: await createDatabase("rotating", "nosuperuser"), ADMIN_TOKEN };
  const oldKey = newKey();
  const before = await productForTest({ env: { ...env, SECRETS_ENCRYPTION_KEY: oldKey } });
  const { id, token } = await createAgent(callerOf(before), "Scout", { secrets: { KEY: "from before" } });
  await before.stop();

  const after = await productForTest({ env: { ...env, SECRETS_ENCRYPTION_KEY: `${newKey()},${oldKey}` } });
  expect((await callerOf(after, token)("GET", `/workspaces/${id}/secrets/values`)).body).toEqual({
    KEY: "from before",
  });
});

test("a login that the database refuses stops the start with one line, without the password", async () => {
  const exit = await flotilla(["serve"], {
    DATABASE_URL: `postgres://stranger:hunter2@${new URL(server.superuserUrl).host}/postgres`,
    SECRETS_ENCRYPTION_KEY: newKey(),
    FLOTILLA_DATA_DIR: await scratchDir(),
    PORT: "0",
  });
  expect(exit).toMatchObject({ code: 1, stdout: "", stderr: expect.stringMatching(/^flotilla: .*DATABASE_URL.*\n$/) });
  expect(exit.stderr).not.toContain("hunter2");
});
