import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Anthropic from "@anthropic-ai/sdk";
import { expect, onTestFinished, test } from "vitest";
import { call, scriptedApi, text } from "../../apps/cli/test/scripted-api.ts";
import { launch } from "../support/process.ts";
import { flotillaBin } from "../support/product.ts";

for (const name of Object.keys(process.env)) if (name.startsWith("ANTHROPIC_")) delete process.env[name];

const SHOUT = `name: Shout
description: Says it louder
handler: handlers/shout.cjs
schema:
  properties:
    words: { type: string }
  required: [words]
`;

test("`tools proxy` runs a YAML tool for the official SDK, and logs neither key nor words", async () => {
  const dir = mkdtempSync(join(tmpdir(), "flotilla-proxy-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const folder of ["tools", "handlers"]) mkdirSync(join(dir, folder));
  writeFileSync(join(dir, "tools/shout.yaml"), SHOUT);
  writeFileSync(join(dir, "handlers/shout.cjs"), "module.exports = ({ words }) => words.toUpperCase();");

  const api = await scriptedApi([[call("a", "Shout", { words: "ahoy" }), call("b", "Shout")], [text("Shouted.")]]);
  const args = [flotillaBin, "tools", "proxy", "--dir", dir, "--port", "0", "--upstream", `${api.url}/base/`];
  const proxy = launch(process.execPath, args);
  onTestFinished(() => void proxy.child.kill("SIGKILL"));
  const [, baseURL] = await proxy.waitFor(/ANTHROPIC_BASE_URL=(\S+)\n/);

  const client = new Anthropic({ baseURL, apiKey: "dummy-key", authToken: null });
  const stream = client.messages.stream({
    model: "scripted",
    max_tokens: 9,
    messages: [{ role: "user", content: "Hi" }],
  });
  expect((await stream.finalMessage()).content).toEqual([text("Shouted.")]);
  expect(api.seen[1]).toMatchObject({ url: "/base/v1/messages", headers: { authorization: "Bearer dummy-key" } });
  expect(api.seen[1].body.tools).toMatchObject([
    { name: "Shout", input_schema: { type: "object", required: ["words"] } },
  ]);
  expect(api.seen[1].body.messages[2].content).toMatchObject([
    { tool_use_id: "a", content: [text("AHOY")] },
    { tool_use_id: "b", content: [{ text: expect.stringContaining("words") }], is_error: true },
  ]);

  proxy.child.kill("SIGTERM");
  expect((await proxy.exited).code).toBe(0);
  expect(proxy.output()).toContain("Shout ran");
  expect(proxy.output()).not.toMatch(/dummy-key|ahoy/i);
});
