import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { productForTest } from "../support/fixtures.ts";
import { callerOf, createAgent } from "../support/http.ts";

test("at its most talkative the log is JSON with request ids, and holds no token or secret", async () => {
  const product = await productForTest({ env: { LOG_LEVEL: "trace" } });
  const admin = callerOf(product);
  const agent = await createAgent(admin, "Scout", { secrets: { FIRST: "secret-at-creation" } });
  await admin("POST", `/workspaces/${agent.id}/secrets`, { key: "SECOND", value: "secret-set-later" });
  await admin("POST", `/workspaces/${agent.id}/secrets`, { key: "", value: "secret-that-was-refused" });
  const values = await callerOf(product, agent.token)("GET", `/workspaces/${agent.id}/secrets/values`);
  expect(values.body).toEqual({ FIRST: "secret-at-creation", SECOND: "secret-set-later" });
  const orgToken = (await admin("POST", "/org/tokens", {})).body.auth_token;
  await callerOf(product, orgToken)("GET", `/workspaces?token=${orgToken}`);
  await (await fetch(product.signInLink, { redirect: "manual" })).arrayBuffer();
  const refused = await callerOf(product, "a-mistyped-token")("GET", "/workspaces");

  const { stderr } = await product.kill("SIGTERM");
  const lines = stderr
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(refused.body.request_id).toEqual(expect.any(String));
  expect(lines).toContainEqual(expect.objectContaining({ request_id: refused.body.request_id, status: 401 }));

  const kept = async (file: string): Promise<string> => (await readFile(join(product.dataDir, file), "utf8")).trim();
  const signInCode = product.signInLink.slice(-20);
  const credentials = [product.adminToken, agent.token, orgToken, "a-mistyped-token", signInCode];
  const secrets = ["secret-at-creation", "secret-set-later", "secret-that-was-refused"];
  const keys = [await kept("encryption-key"), await kept("postgres/password")];
  expect([...credentials, ...secrets, ...keys].filter((text) => stderr.includes(text))).toEqual([]);
});
