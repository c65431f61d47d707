import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { loopbackServer } from "../support/fixtures.ts";
import { callerOf, createAgent, textMessage } from "../support/http.ts";
import { launch, repoRoot } from "../support/process.ts";
import { type Product, startProduct } from "../support/product.ts";
import { pythonWith } from "../support/python.ts";

const INSTALL_MS = 300_000;
const here = join(repoRoot, "e2e/a2a");

let product: Product;
beforeAll(async () => {
  product = await startProduct();
});
afterAll(() => product.stop());

/** Starts a client of a new agent that has no open port. `next` leases a message, and gives a way to answer it. */
async function callInboxAgent(command: string, args: string[]) {
  const admin = callerOf(product);
  const { id, token } = await createAgent(admin, "Laptop");
  const key = (await admin("POST", "/org/tokens", { scope: "caller", workspace_ids: [id] })).body.auth_token;
  const env = { PLATFORM_URL: product.url, WORKSPACE_ID: id, FLOTILLA_TOKEN: key };
  const client = launch(command, args, { env, cwd: here });
  onTestFinished(() => void client.child.kill());
  const post = (path: string, body: object) =>
    callerOf(product, token)("POST", `/workspaces/${id}/inbox/${path}`, body);

  async function next(text: string) {
    const received = await Promise.race([post("receive", { wait_secs: 55 }), client.exited]);
    expect(received, client.output()).toMatchObject({ body: { messages: [{ text, kind: "external" }] } });
    return (route: string, body: object) => post(`${received.body.messages[0].task_id}/${route}`, body);
  }
  return { client, next };
}

async function example(index: number): Promise<string> {
  const page = await readFile(join(repoRoot, "docs/a2a.md"), "utf8");
  return [...page.matchAll(/^```js\n(.*?)^```$/gms)][index][1];
}

test("the official Python client talks to an agent with no open port", { timeout: INSTALL_MS }, async () => {
  const { client, next } = await callInboxAgent(await pythonWith(join(here, "requirements.txt")), ["client.py"]);
  await (await next("Weather?"))("reply", { text: "Which city?", state: "input-required" });
  const answer = await next("Oslo");
  for (const text of ["Snow", "fall"]) await answer("progress", { artifact: { text, append: true } });
  await answer("reply", { text: "Dress warmly" });

  const { code, stdout, stderr } = await client.exited;
  expect(code, stderr).toBe(0);
  expect(stdout.trim().split("\n")).toEqual([
    "TASK_STATE_INPUT_REQUIRED Which city?",
    "artifact_update Snow",
    "artifact_update fall",
    "status_update Dress warmly",
    "TASK_STATE_COMPLETED ['Snow', 'fall']",
    "TASK_STATE_SUBMITTED TASK_STATE_CANCELED",
    "['TASK_STATE_CANCELED', 'TASK_STATE_COMPLETED']",
    "TaskNotFoundError",
  ]);
});

test("the manual's client runs as written", async () => {
  const { client, next } = await callInboxAgent(process.execPath, ["--input-type=module", "-e", await example(0)]);
  const answer = await next("What is the weather in Oslo?");
  await answer("progress", { artifact: { text: "Snow" } });
  await client.waitFor(/Snow/);
  await answer("reply", { text: "Dress warmly" });
  expect(await client.exited).toMatchObject({ code: 0, stdout: "Snow\nDress warmly\n" });
});

test("the manual's check accepts a push, and refuses one whose body was changed", async () => {
  const pushes = [];
  const { url } = await loopbackServer(async (request, response) => {
    const body = String(await buffer(request));
    if (request.method === "POST") pushes.push([request.headers, body]);
    response.end('{"result":"ok"}');
  });
  const admin = callerOf(product);
  const { id } = (await admin("POST", "/workspaces", { name: "Server", external: true, url })).body;
  await admin("POST", `/workspaces/${id}/a2a`, textMessage("hello"));

  const script = `${await example(1)}
    const [headers, body] = ${JSON.stringify(pushes[0])};
    console.log(await whoSent(headers, body), await whoSent(headers, body + " ").catch((error) => error.message));`;
  const env = { PLATFORM_URL: product.url, WORKSPACE_ID: id };
  const exit = await launch(process.execPath, ["--input-type=module", "-e", script], { env, cwd: here }).exited;
  expect(exit).toMatchObject({ code: 0, stdout: "canvas the body was changed\n" });
});
