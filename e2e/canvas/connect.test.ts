import { mkdir, mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import type { Page } from "playwright-core";
import { beforeAll, expect, onTestFinished } from "vitest";
import { connectHost } from "../mcp/support/hosts.ts";
import { sdkDir } from "../python/install-sdk.ts";
import { launch, repoRoot } from "../support/process.ts";
import { flotillaBin } from "../support/product.ts";
import { pythonWith } from "../support/python.ts";
import { expectAccessible } from "./support/accessible.ts";
import { bubbles, listen, send } from "./support/chat.ts";
import { cardOf, signIn, test } from "./support/fixtures.ts";
import { clientFor } from "./support/org.ts";

let python = "";
beforeAll(async () => {
  python = await pythonWith(join(sdkDir, "requirements-test.txt"));
}, 600_000);

/** A machine with what the snippets' install lines give, and a `claude` that prints its arguments. */
async function newMachine() {
  const cwd = await mkdtemp(join(tmpdir(), "flotilla-snippets-"));
  onTestFinished(() => rm(cwd, { recursive: true, force: true }));
  await mkdir(join(cwd, "node_modules/@flotilla"), { recursive: true });
  await symlink(join(repoRoot, "packages/sdk"), join(cwd, "node_modules/@flotilla/sdk"));
  await symlink(flotillaBin, join(cwd, "flotilla"));
  await writeFile(join(cwd, "claude"), `#!/bin/sh\nprintf '%s\\n' "$@"\n`, { mode: 0o755 });
  const PATH = [cwd, dirname(python), process.env.PATH].join(delimiter);
  const env = { HOME: cwd, PATH, PYTHONPATH: join(sdkDir, "src"), PYTHONDONTWRITEBYTECODE: "1" };

  return (code: string) => {
    const shell = launch("sh", ["-c", code], { cwd, env, detached: true });
    let ended = false;
    void shell.exited.then(() => {
      ended = true;
    });
    async function stop(): Promise<void> {
      if (!ended && shell.child.pid) process.kill(-shell.child.pid, "SIGKILL");
      await shell.exited;
    }
    onTestFinished(stop);
    return { ...shell, stop };
  };
}

async function createAgent(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name: "Connect an agent" }).first().click();
  await page.getByRole("dialog").getByLabel("Name").fill(name);
  await page.getByRole("button", { name: "Create agent" }).click();
}

async function shownSnippets(page: Page, way: string): Promise<string[]> {
  await page.getByRole("button", { name: "Show token" }).click();
  await page.getByRole("tab", { name: way }).click();
  const shown = page.getByRole("tabpanel", { name: way }).locator("pre");
  await shown.first().waitFor();
  return shown.allInnerTexts();
}

const progress = (page: Page) => page.getByRole("list", { name: "Progress" }).getByRole("listitem").allTextContents();

async function firstMessage(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Send a first message" }).click();
  await expect.poll(() => page.evaluate("document.activeElement.ariaLabel")).toBe("Message");
  await send(page, "hello");
}

const expectReply = (page: Page, reply: string) =>
  expect.poll(() => bubbles(page)).toEqual(["person: hello", `agent: ${reply}`]);

test("from an empty org, every snippet runs as shown up to a first reply", { timeout: 180_000 }, async ({
  page,
  product,
  org,
}) => {
  const run = await newMachine();
  await signIn(page, product.url, org.token);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const replies = { CLI: "HELLO", TypeScript: "You said: hello", Python: "You said: hello", curl: "Hello from curl" };
  const nameFor = (way: string): string => `${way} O'Brien "$(echo hi)" \\`;

  for (const [way, reply] of Object.entries(replies)) {
    await createAgent(page, nameFor(way));
    await page.getByRole("tab", { name: way }).click();
    await page.getByRole("tabpanel", { name: way }).getByRole("button", { name: "Copy commands" }).click();
    await page.getByText("Copied").waitFor();
    const copied = await page.evaluate<string>("navigator.clipboard.readText()");
    expect(await page.content()).not.toContain(/token='(.+)'/i.exec(copied)?.[1] ?? "");
    expect(await shownSnippets(page, way)).toEqual([copied]);
    expect(await progress(page)).toEqual(["Created: done", "Registered: waiting", "First heartbeat: waiting"]);
    const agent = run(copied);
    await expect.poll(() => progress(page)).toEqual(["Created: done", "Registered: done", "First heartbeat: done"]);
    await firstMessage(page);
    await expectReply(page, reply);
    await agent.stop();
  }
  expect((await org.api("GET", "/workspaces")).at(-1).agent_card).toMatchObject({ name: nameFor("curl") });

  await createAgent(page, "Host");
  const [command = "", settings = ""] = await shownSnippets(page, "MCP");
  await expectAccessible(page);
  const server = JSON.parse(settings).mcpServers.flotilla;
  expect([server.command, ...server.args]).toEqual(["flotilla", "mcp"]);
  const options = Object.entries(server.env).flatMap(([name, value]) => ["-e", `${name}=${value}`]);
  const given = (await run(command).exited).stdout.trim().split("\n");
  expect(given).toEqual(["mcp", "add", "flotilla", ...options, "--", "flotilla", "mcp"]);
  const host = await connectHost({ env: server.env });
  await firstMessage(page);
  const { activity_id, text } = await host.json("wait_for_message", { timeout_secs: 30 });
  await host.text("reply", { activity_id, text: `${text} to you` });
  await expectReply(page, "hello to you");
});

test("an A2A URL is added with its credential, and a silent agent gets help and a new token", async ({
  page,
  product,
  org,
  expectedErrors,
}) => {
  const lead = await org.addAgent("Lead");
  const url = await listen(
    ({ id, params }, response, { headers }) => {
      const text = `${headers["x-api-key"]} sent ${atob(params.message.parts[1].file.bytes)}`;
      response.end(
        JSON.stringify({
          jsonrpc: "2.0",
          id,
          result: { kind: "message", role: "agent", parts: [{ kind: "text", text }] },
        }),
      );
    },
    ({ headers }, response) =>
      response
        .writeHead(headers["x-api-key"] === "sesame" ? 200 : 401)
        .end(JSON.stringify({ name: "Planner", url: "/rpc", protocolVersion: "0.3.0" })),
  );
  await page.clock.install();
  await signIn(page, product.url, org.token);
  await page.getByRole("button", { name: "Connect an agent" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Team").selectOption(lead.id);
  await dialog.getByLabel("It has an A2A URL").check();
  await dialog.getByLabel("Card URL").fill(url);
  expectedErrors.push(/400/);
  await dialog.getByRole("button", { name: "Add agent" }).click();
  await dialog.getByText("answered HTTP 401").waitFor();
  await expectAccessible(page);
  await dialog.getByLabel("Header").fill("X-Api-Key");
  await dialog.getByLabel("Credential").fill("sesame");
  await dialog.getByRole("button", { name: "Add agent" }).click();
  // The dialog changes as the agent arrives on the stream, which can move the button from under a click.
  await page.locator(".react-flow__node").getByText("Planner").first().waitFor({ state: "attached" });
  await dialog.getByRole("button", { name: "Send a first message" }).press("Enter");
  await page.getByText("Reports to Lead").waitFor();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("plans") });
  await page.getByText("5 B").waitFor();
  await send(page, "hello");
  await expectReply(page, "sesame sent plans");

  await cardOf(page, lead).click();
  await page.getByRole("button", { name: "Show connection steps" }).click();
  await dialog.getByLabel("Revoke the others").check();
  await dialog.getByRole("button", { name: "Issue a new token" }).click();
  const [code = ""] = await shownSnippets(page, "CLI");
  await page.clock.fastForward(30_000);
  await dialog.getByText("Likely causes").waitFor();
  await expect(lead.heartbeat()).rejects.toThrow("401");
  await clientFor(product.url, /TOKEN='(.+)'/.exec(code)?.[1] ?? "")("POST", "/registry/heartbeat", {
    workspace_id: lead.id,
  });
  await dialog.getByText("Likely causes").waitFor({ state: "detached" });
});
