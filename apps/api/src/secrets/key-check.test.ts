import { randomBytes } from "node:crypto";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createDatabase } from "../../test/app.ts";
import { boot } from "../boot/boot.ts";
import { readSettings } from "../boot/settings.ts";

const migrationsDir = fileURLToPath(new URL("../../../../migrations", import.meta.url));
const newKey = (): string => randomBytes(32).toString("base64");

/** Gives a function that starts a replica on one new database. */
async function installation() {
  const env = { DATABASE_URL: (await createDatabase()).url, ADMIN_TOKEN: newKey(), PORT: "0", LOG_LEVEL: "silent" };
  return async (...keys: string[]) => {
    const settings = readSettings({ ...env, SECRETS_ENCRYPTION_KEY: keys.join() });
    const server = await boot(settings, { migrationsDir, version: "0.0.0-test" });
    onTestFinished(server.stop);
    return server;
  };
}

test("of two replicas that start a new database with different keys, one is refused", async () => {
  const start = await installation();
  const outcomes = await Promise.allSettled([start(newKey()), start(newKey())]);
  expect(outcomes.flatMap((outcome) => outcome.reason?.message ?? [])).toEqual([
    expect.stringContaining("Wrong encryption key"),
  ]);
});

test("a new key cannot come first while a replica lacks it", async () => {
  const start = await installation();
  const [old, next] = [newKey(), newKey()];
  const first = await start(old);
  await expect(start(next, old)).rejects.toThrow(/A running server lacks the first key/);
  await start(old, next);
  await first.stop();
  await start(next, old);
});

test("with nothing stored, a key can be dropped once no replica encrypts with it", async () => {
  const start = await installation();
  const [old, next] = [newKey(), newKey()];
  const first = await start(old, next);
  await start(next, old);
  await expect(start(next)).rejects.toThrow(/Wrong encryption key/);
  await first.stop();
  await start(next);
  await expect(start(old)).rejects.toThrow(/Wrong encryption key/);
});
