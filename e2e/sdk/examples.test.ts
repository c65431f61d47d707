import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Agent } from "@flotilla/sdk";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { type Call, callerOf, createAgent } from "../support/http.ts";
import { launch, repoRoot } from "../support/process.ts";
import { type Product, startProduct } from "../support/product.ts";

let product: Product;
let admin: Call;
/** A user's project outside the checkout, with the SDK installed as the manual says. */
let project: string;

beforeAll(async () => {
  project = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
  await writeFile(join(project, "package.json"), '{"type":"module"}');
  const args = ["install", "--offline", "--no-audit", "--no-update-notifier", join(repoRoot, "packages/sdk")];
  const install = launch("npm", args, { cwd: project, env: { HOME: project } });
  product = await startProduct();
  admin = callerOf(product);
  expect(await install.exited, install.output()).toMatchObject({ code: 0 });
});

afterAll(async () => {
  await product?.stop();
  await rm(project, { recursive: true, force: true });
});

function runExample(file: string, { id, token }) {
  const env = { PLATFORM_URL: product.url, WORKSPACE_ID: id, FLOTILLA_TOKEN: token, FLOTILLA_CONFIG_DIR: project };
  const running = launch(process.execPath, [join("examples/typescript", file)], { cwd: repoRoot, env });
  onTestFinished(() => void running.child.kill("SIGKILL"));
  return running;
}

async function newTeam(...names: string[]) {
  const lead = await createAgent(admin, "Lead");
  const members = await Promise.all(names.map((name) => createAgent(admin, name, { parent_id: lead.id })));
  return [new Agent({ url: product.url, workspaceId: lead.id, token: lead.token }), ...members];
}

test("each example answers, and exits by itself when it is told to stop", async () => {
  const [lead, echo, stream, asker, push] = await newTeam("Echo", "Stream", "Asker", "Push");
  const running = [
    runExample("echo.mjs", echo),
    runExample("stream.mjs", stream),
    runExample("ask-peer.mjs", asker),
    runExample("push.mjs", push),
  ];
  const ask = async (peer: string) => (await lead.send(peer, "hello there")).text;
  expect(await Promise.all(["Echo", "Stream", "Asker", "Push"].map(ask))).toEqual([
    "You said: hello there",
    "HELLO THERE",
    "Echo says: You said: hello there",
    "Pushed to me: hello there",
  ]);
  expect(await lead.recall("hello")).toMatchObject([{ content: 'Echo on "hello there": You said: hello there' }]);

  for (const [n, { child }] of running.entries()) child.kill(n % 2 ? "SIGTERM" : "SIGINT");
  expect(await Promise.all(running.map(({ exited }) => exited))).toMatchObject(Array(4).fill({ code: 0, stderr: "" }));
  expect(running[0].stdout()).toBe("Ended: stopped\n");
});

test("an agent whose token is revoked says what to do, and exits", async () => {
  const [lead, echo] = await newTeam("Echo");
  const running = runExample("echo.mjs", echo);
  await lead.send("Echo", "hello");
  await admin("DELETE", `/workspaces/${echo.id}/tokens`);
  expect(await running.exited).toMatchObject({
    stdout: "Ended: revoked\n",
    stderr: expect.stringMatching(/^flotilla: the token was revoked.*FLOTILLA_TOKEN$/m),
  });

  const { code, stdout, stderr } = await runExample("echo.mjs", echo).exited;
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^\[ApiError: the token was revoked.*FLOTILLA_TOKEN\]$/m);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a user's TypeScript project sees the SDK's types", async () => {
  const source = `import { Agent, type Memory } from "@flotilla/sdk";
    const memories: Memory[] = await new Agent().recall();
    // @ts-expect-error
    memories[0].scope = "WORLD";
    // @ts-expect-error
    await new Agent().run((task) => task.attempt);`;
  await writeFile(join(project, "agent.ts"), source);
  const types = ["--types", "node", "--typeRoots", join(repoRoot, "node_modules/@types")];
  const args = ["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext", ...types, "agent.ts"];
  expect(await launch(join(repoRoot, "node_modules/.bin/tsc"), args, { cwd: project }).exited).toMatchObject({
    code: 0,
    stdout: "",
  });
});
