import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect, onTestFinished, test } from "vitest";
import { scratchDir } from "../support/fixtures.ts";
import { launch, repoRoot } from "../support/process.ts";
import { flotillaBin } from "../support/product.ts";

test("the starter tools and the manual's own are served to an MCP host, with no server", async () => {
  const dir = await scratchDir();
  const tools = (...args: string[]) => launch(process.execPath, [flotillaBin, "tools", ...args], { cwd: dir }).exited;
  expect(await tools("init")).toMatchObject({ code: 0, stderr: "" });
  await writeFile(join(dir, "tools/broken.yaml"), "name: Broken\ndescription: Lacks it\nhandler: gone.js\n");

  const args = [flotillaBin, "tools", "--dir", dir, "serve", "--watch"];
  const client = new Client({ name: "test-host", version: "1.0.0" });
  const announced = new Promise((resolve) =>
    client.setNotificationHandler("notifications/tools/list_changed", resolve),
  );
  onTestFinished(() => client.close());
  await client.connect(new StdioClientTransport({ command: process.execPath, args, stderr: "ignore" }));
  const names = async () => (await client.listTools()).tools.map(({ name }) => name);
  expect(await names()).toEqual(["Cowsay", "Dice", "HTTPRequest", "Timestamp"]);
  expect(await client.callTool({ name: "Timestamp", arguments: { timezone: "Mars" } })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining("Mars is unknown") }],
  });

  const manual = await readFile(join(repoRoot, "docs/tools.md"), "utf8");
  const block = (language: string) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0];
  await writeFile(join(dir, "handlers/word-count.js"), block("js"));
  await writeFile(join(dir, "tools/word-count.yaml"), block("yaml"));
  await announced;
  await expect.poll(names).toContain("WordCount");
  const counted = await client.callTool({ name: "WordCount", arguments: { text: "to be or not to be" } });
  expect(counted.content).toEqual([{ type: "text", text: "6 words" }]);

  expect(
    await tools("test", "WordCount", '{"text": "to be or not to be", "unique": true}', "--dir", dir),
  ).toMatchObject({
    code: 0,
    stdout: "4 words\n",
    stderr: expect.stringContaining("broken.yaml:3: there is no gone.js"),
  });
});
