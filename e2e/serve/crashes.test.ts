import { existsSync } from "node:fs";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ordinaryUser } from "../support/accounts.ts";
import { productForTest, scratchDir } from "../support/fixtures.ts";
import { callerOf, createAgent, textMessage } from "../support/http.ts";
import { launch } from "../support/process.ts";
import { flotillaBin, type Product } from "../support/product.ts";

const clusterDir = (dataDir: string): string => join(dataDir, "postgres/cluster");
const pidFile = (dataDir: string): string => join(clusterDir(dataDir), "data/postmaster.pid");
const postgresPid = async (dataDir: string): Promise<number> =>
  Number.parseInt(await readFile(pidFile(dataDir), "utf8"), 10);

/** Stores a secret and a message. The result reads them back with the agent's token, from any later server. */
async function storeData(product: Product): Promise<(later: Product) => Promise<unknown[]>> {
  const admin = callerOf(product);
  const { id, token } = await createAgent(admin, "Scout", { secrets: { KEY: "kept secret" } });
  expect((await admin("POST", `/workspaces/${id}/a2a`, textMessage("kept message"))).status).toBe(200);
  return async (later) => {
    const agent = callerOf(later, token);
    const secrets = await agent("GET", `/workspaces/${id}/secrets/values`);
    const inbox = await agent("GET", `/workspaces/${id}/activity?type=a2a_receive&limit=10`);
    return [secrets.body.KEY, inbox.body[0]?.data.text];
  };
}
const STORED = ["kept secret", "kept message"];

test("after kill -9 of the server, Postgres shuts down and the next start has all the data", async () => {
  const first = await productForTest();
  const readBack = await storeData(first);
  await first.kill("SIGKILL");
  await expect.poll(() => existsSync(pidFile(first.dataDir))).toBe(false);

  expect(await readBack(await productForTest({ dataDir: first.dataDir }))).toEqual(STORED);
});

test("after kill -9 of Postgres, the same server carries on with all the data", async () => {
  const product = await productForTest();
  const readBack = await storeData(product);
  process.kill(await postgresPid(product.dataDir), "SIGKILL");
  await product.waitFor(/the embedded database is back/);

  await expect.poll(() => readBack(product)).toEqual(STORED);
  await expect.poll(async () => (await callerOf(product)("POST", "/workspaces", { name: "After" })).status).toBe(201);
  expect(await product.kill("SIGTERM")).toMatchObject({ code: 0 });
});

test("after a power cut, a pid file that now names another process stops nothing and harms nobody", async () => {
  const first = await productForTest();
  const readBack = await storeData(first);
  // Frozen, the server cannot start Postgres again before it dies too.
  first.child.kill("SIGSTOP");
  process.kill(await postgresPid(first.dataDir), "SIGKILL");
  await first.kill("SIGKILL");

  // Postgres itself refuses to start only when that process has its own account.
  const bystander = launch("sleep", ["600"], { ...ordinaryUser, cwd: "/" });
  onTestFinished(() => void bystander.child.kill());
  const stale = await readFile(pidFile(first.dataDir), "utf8");
  await writeFile(pidFile(first.dataDir), stale.replace(/^\d+/, String(bystander.child.pid)));

  expect(await readBack(await productForTest({ dataDir: first.dataDir }))).toEqual(STORED);
  expect(bystander.child).toMatchObject({ exitCode: null, signalCode: null });
});

test("a first start that is killed during initdb is made good by the next", async () => {
  const dataDir = await scratchDir();
  const first = launch(process.execPath, [flotillaBin, "serve"], { env: { PORT: "0", FLOTILLA_DATA_DIR: dataDir } });
  onTestFinished(() => void first.child.kill("SIGKILL"));
  const entries = (): Promise<string[]> => readdir(clusterDir(dataDir));
  await expect.poll(entries, { interval: 5 }).toContainEqual(expect.stringMatching(/^(?:draft-\w+|data)$/));
  first.child.kill("SIGKILL");
  await first.exited;

  const second = await productForTest({ dataDir });
  expect(await (await storeData(second))(second)).toEqual(STORED);
  expect(await entries()).toEqual(["data"]);
});
