import { existsSync } from "node:fs";
import { cp, mkdir, symlink, writeFile } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loopbackServer, productForTest, scratchDir } from "../support/fixtures.ts";
import { callerOf, textMessage } from "../support/http.ts";
import { repoRoot } from "../support/process.ts";
import type { Product } from "../support/product.ts";

const ANSWER = { jsonrpc: "2.0", id: 1, result: { role: "agent", parts: [{ kind: "text", text: "just in time" }] } };

/** Asks the product to stop while an agent is working on a pushed message, which must still get its answer. */
async function expectDrain(product: Product, askToStop: () => void): Promise<string> {
  const held: ServerResponse[] = [];
  const agent = await loopbackServer((request, response) => {
    if (request.method === "POST") held.push(response);
    else response.end();
  });
  const admin = callerOf(product);
  const { id } = (await admin("POST", "/workspaces", { name: "Slow", external: true, url: agent.url })).body;
  const inFlight = admin("POST", `/workspaces/${id}/a2a`, textMessage("take your time"));
  await expect.poll(() => held.length).toBe(1);

  askToStop();
  await product.waitFor(/"msg":"draining"/);
  await expect
    .poll(() =>
      fetch(`${product.url}/ready`).then(
        ({ ok }) => ok,
        () => false,
      ),
    )
    .toBe(false);
  held[0]?.setHeader("Content-Type", "application/json").end(JSON.stringify(ANSWER));

  expect(await inFlight).toMatchObject({ status: 200, body: ANSWER });
  expect((await product.exited).stderr).toContain('"msg":"stopped"');
  expect(existsSync(join(product.dataDir, "postgres/cluster/data/postmaster.pid"))).toBe(false);
  return id;
}

/** The real `start` script, with its install and build left out: other tests are running that build. */
async function npmStart(): Promise<Product> {
  const cwd = await scratchDir();
  await cp(join(repoRoot, "package.json"), join(cwd, "package.json"));
  await symlink(join(repoRoot, "bin"), join(cwd, "bin"));
  await mkdir(join(cwd, "scripts"));
  await writeFile(join(cwd, "scripts/setup.mjs"), "");
  const env = { HOME: cwd, npm_config_update_notifier: "false" };
  return productForTest({ command: ["npm"], args: ["start"], env, spawn: { cwd, detached: true } });
}

test("SIGTERM lets a push in flight finish and be recorded", async () => {
  const product = await productForTest();
  const id = await expectDrain(product, () => product.child.kill("SIGTERM"));
  expect(await product.exited).toMatchObject({ code: 0 });

  const next = await productForTest({ dataDir: product.dataDir });
  const { body } = await callerOf(next)("GET", `/workspaces/${id}/activity?type=a2a_receive`);
  expect(body).toMatchObject([{ status: "ok", response_body: ANSWER }]);
});

test("SIGTERM to `npm start` reaches the server", async () => {
  const product = await npmStart();
  await expectDrain(product, () => product.child.kill("SIGTERM"));
});

test("Ctrl-C under `npm start`, which signals the whole process group, drains too", async () => {
  const product = await npmStart();
  await expectDrain(product, () => process.kill(-Number(product.child.pid), "SIGINT"));
});
