import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { productForTest, scratchDir } from "../support/fixtures.ts";
import { callerOf } from "../support/http.ts";
import held from "./fixtures/format-1.json" with { type: "json" };
import { newKey, refuses, succeeds } from "./support/commands.ts";
import { expectFleet, ok, secretsOf } from "./support/fleet.ts";

// Never make this file again: it stands for the backups that users hold. It has the first two migrations, and its
// messages are dated far ahead, so that they are never pruned or overdue.
const FIXTURE = fileURLToPath(new URL("fixtures/format-1.backup", import.meta.url));

test("a backup in the first format restores, after bad files have left nothing behind", async () => {
  const [dir, dataDir] = [await scratchDir(), await scratchDir()];
  const env = { FLOTILLA_DATA_DIR: dataDir };
  expect(await refuses(["restore", FIXTURE], env)).toContain(`to ${join(dataDir, "encryption-key")}`);
  expect(await refuses(["restore", FIXTURE], { ...env, SECRETS_ENCRYPTION_KEY: newKey() })).toContain(
    "wrong encryption key",
  );
  expect(await readdir(dataDir)).toEqual([]);

  // As PowerShell saves it.
  await writeFile(join(dataDir, "encryption-key"), Buffer.from(`\ufeff${held.key}\r\n`, "utf16le"));
  const whole = await readFile(FIXTURE);
  for (const [content, complaint] of [
    [gzipSync("-- PostgreSQL database dump\n"), "not a file that `flotilla backup` wrote"],
    [whole.subarray(0, -20), "cut short"],
  ] as const) {
    await writeFile(join(dir, "bad"), content);
    expect(await refuses(["restore", join(dir, "bad")], env)).toContain(complaint);
  }

  await succeeds(["restore", FIXTURE], env);
  // Nothing has recorded a key in this database yet, so only its values can tell.
  expect(await refuses(["serve"], { ...env, SECRETS_ENCRYPTION_KEY: newKey() })).toContain("Wrong encryption key");
  const server = await productForTest({ dataDir });
  await expectFleet(server, "Acme", held.fleet);
});

test("a server that was started and never used can be restored over, even with the key lost", async () => {
  const dataDir = await scratchDir();
  const env = { FLOTILLA_DATA_DIR: dataDir };
  const unused = await productForTest({ dataDir });
  expect(await refuses(["restore", "--without-key", FIXTURE], env)).toContain("a server is using the database");
  await unused.kill("SIGKILL");

  expect(await succeeds(["restore", "--without-key", FIXTURE], env)).toContain("rekey --discard-unreadable");
  expect(await refuses(["serve"], env)).toContain("rekey --discard-unreadable");
  const { agent, taskId, adminToken } = held.fleet;
  expect(await refuses(["secrets", "rekey", "--discard-unreadable"], env)).toContain("add --yes");
  const discarded = (await succeeds(["secrets", "rekey", "--discard-unreadable", "--yes"], env)).match(
    /(?<=^Discarded ).*(?= in org)/gm,
  );
  expect(discarded?.sort()).toEqual([
    `a webhook of task ${taskId}`,
    expect.stringContaining("agent_auth of workspace"),
    `secret OWN of workspace ${agent.id}`,
    "secret SHARED",
  ]);

  const server = await productForTest({ dataDir });
  await ok(callerOf(server, adminToken)("PUT", "/settings/secrets", { key: "SHARED", value: "set again" }));
  expect(await secretsOf(server, held.fleet)).toEqual({ SHARED: "set again" });
});
