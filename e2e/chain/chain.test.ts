import { randomBytes } from "node:crypto";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import postgres from "postgres";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { installSdk, type PythonSdk } from "../python/install-sdk.ts";
import { type ExternalPostgres, startExternalPostgres } from "../support/external-postgres.ts";
import { scratchDir } from "../support/fixtures.ts";
import { type Call, callerOf, createAgent, type Json, textMessage } from "../support/http.ts";
import { launch, repoRoot } from "../support/process.ts";
import { flotillaBin, type Product, startProduct } from "../support/product.ts";

// It streams the start of its answer and then waits for a file, which holds the whole chain in mid-task.
const SHOUT = `printf 'Loudly: '; echo run >> runs; until [ -e proceed ]; do sleep 0.05; done; tr a-z A-Z`;

vi.setConfig({ testTimeout: 120_000 });

const LINKS = ["mcp", "python", "exec"] as const;
type Link = (typeof LINKS)[number];
type Settings = Record<string, string>;
/** Sends SIGKILL, and resolves once the process is gone. */
type Kill = () => Promise<unknown>;

let sdkDir: string;
let sdk: PythonSdk;
let database: ExternalPostgres;
let sql: postgres.Sql;
let product: Product;

beforeAll(async () => {
  sdkDir = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
  sdk = await installSdk(sdkDir);
  database = await startExternalPostgres();
  sql = postgres(database.superuserUrl, { max: 1 });
  const SECRETS_ENCRYPTION_KEY = randomBytes(32).toString("base64");
  product = await startProduct({ env: { DATABASE_URL: database.superuserUrl, SECRETS_ENCRYPTION_KEY } });
}, 300_000);

afterAll(async () => {
  await product?.stop();
  await sql?.end();
  await database?.stop();
  await rm(sdkDir, { recursive: true, force: true });
});

function startProgram(command: string, args: string[], env: Settings, cwd: string): Kill {
  const { child, exited } = launch(command, args, { cwd, env: { ...sdk.env, ...env } });
  const kill: Kill = () => {
    child.kill("SIGKILL");
    return exited;
  };
  onTestFinished(async () => void (await kill()));
  return kill;
}

/** Does what a model in an MCP host would: takes a message, delegates it, and replies with the answer. */
async function startMcpHost(env: Settings): Promise<Kill> {
  const client = new Client({ name: "chain", version: "1.0.0" });
  const transport = new StdioClientTransport({ command: process.execPath, args: [flotillaBin, "mcp"], env });
  let ended = false;
  onTestFinished(() => {
    ended = true;
    return client.close();
  });
  await client.connect(transport);

  async function call(name: string, input: Record<string, unknown>): Promise<string> {
    const { content, isError } = await client.callTool({ name, arguments: input });
    const text = content.map((block) => (block.type === "text" ? block.text : "")).join("");
    if (isError) throw new Error(`${name} failed: ${text}`);
    return text;
  }

  const turn = (async () => {
    const { activity_id, text } = JSON.parse(await call("wait_for_message", { timeout_secs: 50 }));
    const answer = await call("delegate_task", { workspace_id: "python", task: text, timeout_secs: 50 });
    await call("reply", { activity_id, text: answer });
  })().catch((error: unknown) => void (ended || expect.soft(error).toBeUndefined()));

  return () => {
    ended = true;
    process.kill(transport.pid as number, "SIGKILL");
    return turn;
  };
}

async function newOrg(): Promise<Call> {
  const { body } = await callerOf(product)("POST", "/orgs", { name: randomBytes(8).toString("hex") });
  return callerOf(product, body.admin_token);
}

test("an MCP agent delegates to a Python agent, which asks a command, and the answer comes back", () => runChain());

test.for(LINKS)("it still does when the %s agent is killed in mid-task and restarted", (link) => runChain(link));

async function runChain(victim?: Link): Promise<void> {
  const [admin, dir] = await Promise.all([newOrg(), scratchDir()]);
  const [mcp, python, exec] = await Promise.all([
    createAgent(admin, "mcp"),
    createAgent(admin, "python"),
    createAgent(admin, "exec"),
  ]);
  const agents = { mcp, python, exec };
  const start = (link: Link): Kill | Promise<Kill> => {
    const { id, token } = agents[link];
    const env = { PLATFORM_URL: product.url, WORKSPACE_ID: id, FLOTILLA_TOKEN: token, FLOTILLA_CONFIG_DIR: dir };
    if (link === "mcp") return startMcpHost({ ...env, HOME: dir });
    return link === "python"
      ? startProgram(sdk.python, [join(repoRoot, "examples/python/ask_peer.py"), "exec"], env, dir)
      : startProgram(process.execPath, [flotillaBin, "connect", "--exec", SHOUT], env, dir);
  };
  const taskOf = async (link: Link): Promise<Json> => {
    const { body } = await admin("GET", `/tasks?target_id=${agents[link].id}`);
    const [task, ...repeats] = body.filter(({ kind }: Json) => kind !== "result");
    expect(repeats, `${link} is asked once`).toEqual([]);
    return task && (await admin("GET", `/tasks/${task.id}`)).body;
  };
  const patience = { timeout: 45_000 };

  const kills = await Promise.all(LINKS.map(start));
  await admin("POST", `/workspaces/${mcp.id}/a2a`, textMessage("ahoy"));
  await expect.poll(async () => (await taskOf("exec"))?.artifacts[0]?.parts[0].text, patience).toBe("Loudly: ");
  await expect.poll(() => readFile(join(dir, "runs"), "utf8"), patience).toBe("run\n");

  if (victim) {
    await kills[LINKS.indexOf(victim)]?.();
    // Its lease lapses now, instead of in some seconds.
    await sql`update tasks set due_at = now() where target_id = ${agents[victim].id} and state = 'working'`;
    await start(victim);
    await expect.poll(async () => (await taskOf(victim)).attempt, patience).toBeGreaterThan(1);
  }
  await writeFile(join(dir, "proceed"), "");

  await expect.poll(() => taskOf("mcp"), patience).toMatchObject({ state: "completed" });
  const [first, second, third] = await Promise.all(LINKS.map(taskOf));
  expect(first.answer).toBe("exec says: Loudly: AHOY");
  expect(second).toMatchObject({ state: "completed", source_id: mcp.id, parent_task_id: first.id });
  expect(third).toMatchObject({ state: "completed", source_id: python.id, parent_task_id: second.id });
  if (victim !== "exec") expect(await readFile(join(dir, "runs"), "utf8")).toBe("run\n");
}
