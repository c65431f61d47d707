import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { launchChromium } from "../canvas/support/chromium.ts";
import { productForTest } from "../support/fixtures.ts";
import { callerOf, createAgent } from "../support/http.ts";
import { launch } from "../support/process.ts";
import type { Product } from "../support/product.ts";
import type { Machine } from "./machine.ts";

/** The machine's `flotilla demo` serves a canvas that shows the team, and an agent of that team answers. */
export async function expectDemo(machine: Machine): Promise<void> {
  const command = join(machine.dir, "global/bin/flotilla");
  const demo = await productForTest({ command: [command], args: ["demo"], spawn: { cwd: machine.dir } });

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("response", (answer) => answer.status() === 404 && errors.push(`${answer.url()} is missing`));
  page.setDefaultTimeout(60_000);
  await page.goto(demo.signInLink);
  await page.getByRole("status", { name: "Connection" }).getByText("Live").waitFor();
  await page.locator(".react-flow__node").getByText("Engineer", { exact: true }).waitFor();
  expect(errors).toEqual([]);
  await browser.close();

  const env = { PLATFORM_URL: demo.url, ADMIN_TOKEN: demo.adminToken };
  const sent = await launch(command, ["send", "Engineer", "Who are you?"], { cwd: machine.dir, env }).exited;
  expect(sent).toMatchObject({ code: 0, stdout: expect.stringContaining("Engineer, a scripted") });
  expect(await demo.kill("SIGINT")).toMatchObject({ code: 0, stderr: "" });
}

/** A shell command, run on the machine with a new agent's settings, is an agent that echoes. */
export async function expectEcho(machine: Machine, product: Product, command: string): Promise<void> {
  const admin = callerOf(product);
  const { id, token } = await createAgent(admin, `Echo ${crypto.randomUUID()}`);
  const env = { ...machine.env, PLATFORM_URL: product.url, WORKSPACE_ID: id, FLOTILLA_TOKEN: token };
  const agent = launch("sh", ["-c", `exec ${command}`], { cwd: machine.dir, env });
  onTestFinished(() => void agent.child.kill("SIGKILL"));

  const message = { messageId: crypto.randomUUID(), role: "user", parts: [{ kind: "text", text: "hello" }] };
  const request = { jsonrpc: "2.0", id: 1, method: "message/send", params: { message } };
  const answer = await Promise.race([
    admin("POST", `/a2a/${id}/`, request).then(({ body }) => JSON.stringify(body)),
    agent.exited.then(() => `the agent ended:\n${agent.output()}`),
  ]);
  expect(answer).toContain("You said: hello");
}
