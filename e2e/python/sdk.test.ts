import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Agent } from "@flotilla/sdk";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { callerOf, createAgent } from "../support/http.ts";
import { type Env, launch } from "../support/process.ts";
import { flotillaBin, type Product, startProduct } from "../support/product.ts";
import { installSdk, type PythonSdk, sdkDir } from "./install-sdk.ts";

let dir: string;
let product: Product;
let sdk: PythonSdk;

beforeAll(async () => {
  dir = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
  const starting = startProduct();
  try {
    sdk = await installSdk(dir);
  } finally {
    product = await starting;
  }
}, 300_000);

afterAll(async () => {
  await product?.stop();
  await rm(dir, { recursive: true, force: true });
});

async function python(args: string[], env: Env): Promise<string> {
  const running = launch(sdk.python, args, { cwd: dir, env: { ...sdk.env, ...env } });
  // pytest then stops the agents that it started.
  onTestFinished(() => void running.child.kill("SIGINT"));
  expect((await running.exited).code, running.output()).toBe(0);
  return running.stdout();
}

test("the SDK's own tests pass against the built server", { timeout: 300_000 }, async () => {
  const env = { TEST_PLATFORM_URL: product.url, TEST_ADMIN_TOKEN: product.adminToken };
  await python(["-m", "pytest", "-q", "--tb=short", `--basetemp=${join(dir, "pytest")}`, join(sdkDir, "tests")], env);
});

test("each SDK finds the token that the other cached", async () => {
  vi.stubEnv("FLOTILLA_CONFIG_DIR", sdk.env.FLOTILLA_CONFIG_DIR);
  for (const name of ["FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"]) vi.stubEnv(name, "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const enrollable = async (name: string) => (await createAgent(callerOf(product), name, { open_enrollment: true })).id;
  const inPython = (id: string, code: string) =>
    python(["-c", `from flotilla import Agent; ${code}`], { PLATFORM_URL: product.url, WORKSPACE_ID: id });

  const first = await enrollable("Enrolled in Python");
  await inPython(first, "Agent().register()");
  expect((await new Agent({ url: product.url, workspaceId: first }).workspace()).name).toBe("Enrolled in Python");

  const second = await enrollable("Enrolled in TypeScript");
  await new Agent({ url: product.url, workspaceId: second }).register();
  expect(await inPython(second, "print(Agent().workspace()['name'])")).toBe("Enrolled in TypeScript\n");
});

test("the command and the Python SDK each undo the plugin that the other installed", async () => {
  const [plugin, project] = [join(dir, "kit"), join(dir, "project")];
  for (const folder of [join(plugin, "rules"), join(plugin, "skills/tidy"), project])
    await mkdir(folder, { recursive: true });
  await writeFile(join(plugin, "plugin.yaml"), "name: kit\nversion: 1.0.0\n");
  await writeFile(join(plugin, "rules/a.md"), "Be brief, café.\n");
  await writeFile(join(plugin, "skills/tidy/SKILL.md"), "---\nname: tidy\ndescription: Tidies\n---\n");
  const [rules, mine] = [join(project, "CLAUDE.md"), Buffer.from("\ufeffMine\r\n", "utf16le")];
  await writeFile(rules, mine);
  const { id, token } = await createAgent(callerOf(product), "Has plugins");
  const asAgent = { PLATFORM_URL: product.url, WORKSPACE_ID: id, FLOTILLA_TOKEN: token };
  const asAdmin = { PLATFORM_URL: product.url, ADMIN_TOKEN: product.adminToken };
  const inPython = (code: string) => python(["-c", `from flotilla import Agent; agent = Agent(); ${code}`], asAgent);
  const flotilla = async (env: Env, ...args: string[]) => {
    const running = launch(process.execPath, [flotillaBin, "plugin", ...args], { cwd: project, env });
    expect((await running.exited).code, running.output()).toBe(0);
    return running.stdout();
  };

  await flotilla(asAdmin, "publish", plugin);
  await flotilla({}, "install", "../kit", "--runtime", "claude-code");
  const installed = await readFile(rules);
  expect(installed.toString("utf16le")).toContain("Be brief, café.\r\n");
  await inPython("assert agent.uninstall_plugin('kit', dir='project')");
  expect([await readdir(project), await readFile(rules)]).toEqual([["CLAUDE.md"], mine]);

  await inPython("agent.install_plugin('kit', dir='project', runtime='claude_code')");
  expect(await readFile(rules)).toEqual(installed);
  const again = await flotilla(asAdmin, "install", "kit@1.0.0", "--workspace", "Has plugins", "--json");
  expect(JSON.parse(again)).toMatchObject({ runtime: "claude_code", skills: ["tidy"], warnings: [] });
  await flotilla(asAgent, "uninstall", "kit");
  expect([await readdir(project), await readFile(rules)]).toEqual([["CLAUDE.md"], mine]);
  expect((await callerOf(product)("GET", `/workspaces/${id}/plugins`)).body).toEqual([]);
});
