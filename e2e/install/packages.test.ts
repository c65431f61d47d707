import { execFileSync } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { waysToConnect } from "../../apps/canvas/src/connect/snippets.ts";
import { launch, repoRoot } from "../support/process.ts";
import { type Product, startProduct } from "../support/product.ts";
import { pythonWith } from "../support/python.ts";
import { expectDemo, expectEcho } from "./expect-working.ts";
import { installCommand, type Machine, machineAt, snapshotRepository } from "./machine.ts";

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const manifest = async (dir: string) => JSON.parse(await readFile(join(repoRoot, dir, "package.json"), "utf8"));
const { version } = await manifest(".");

const PYTHON_AGENT = `python -c 'from flotilla import Agent; Agent().run(lambda task: f"You said: {task.text}")'`;

let root: string;
let origin: string;
/** It has a fresh clone in `clone`. */
let builder: Machine;
let tarball: string;
/** It has the tarball installed, and `product` is served from there. */
let user: Machine;
let product: Product;

// Builds share the checkout's cache, which is keyed by their inputs. Name an empty folder here to build from nothing.
const gitDir = execFileSync("git", ["rev-parse", "--git-common-dir"], { cwd: repoRoot, encoding: "utf8" }).trim();
const TURBO_CACHE_DIR = process.env.TURBO_CACHE_DIR ?? resolve(repoRoot, gitDir, "../.turbo/cache");

const newMachine = (name: string): Promise<Machine> => machineAt(join(root, name), { TURBO_CACHE_DIR });

/** Runs `npm pack` in a folder of the clone. Its JSON must be all that it prints, since scripts read it. */
async function pack(folder: string, flags = ""): Promise<{ path: string; files: string[] }> {
  const [packed] = JSON.parse(await builder.sh(`cd clone/${folder} && npm pack --json ${flags}`));
  const files = packed.files.map(({ path }: { path: string }) => path);
  return { path: join(builder.dir, "clone", folder, packed.filename), files };
}

beforeAll(async () => {
  root = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
  [builder, user] = [await newMachine("builder"), await newMachine("a user")];
  origin = await snapshotRepository(builder, "origin");
  await builder.sh("git clone -q origin clone");
  tarball = (await pack(".")).path;
  await installCommand(user, `"${tarball}"`);
  product = await startProduct({ command: [join(user.dir, "global/bin/flotilla")], spawn: { cwd: user.dir } });
});

afterAll(async () => {
  await product?.stop();
  await rm(root, { recursive: true, force: true, maxRetries: 10 });
});

describe("the command", () => {
  test("installed from a fresh clone's tarball, it runs the demo with its canvas", () => expectDemo(user));

  test("installed from a git URL, it runs the demo with its canvas", async () => {
    const machine = await newMachine("from-git");
    await installCommand(machine, `--install-links "git+file://${origin}"`);
    await expectDemo(machine);
  });

  test("an install from git that would leave a dead link fails, and names the flag", async () => {
    const machine = await newMachine("from-git-as-link");
    await expect(machine.sh(`npm install -g "git+file://${origin}"`)).rejects.toThrow("again with --install-links");
  });

  test("the package depends on just what the bundle leaves out", async () => {
    expect((await manifest(".")).dependencies).toEqual((await manifest("apps/cli")).dependencies);
  });
});

describe("the SDKs", () => {
  test.each(["TypeScript", "Python"])("the canvas's %s lines work with an installed command", async (title) => {
    const ways = waysToConnect({ platformUrl: product.url, workspaceId: "", name: "", token: "" });
    const way = ways.find((each) => each.title === title);
    await user.sh(title === "Python" ? "python3 -m venv venv" : "npm init --yes");
    await user.sh(way?.install?.at(-1) ?? "false");
    const withoutSettings = way?.snippets[0]?.code.split(" \\\n").at(-1) ?? "false";
    await expectEcho(user, product, withoutSettings);
  });

  test("the npm tarball compiles in a strict project, its own types checked too, and answers", async () => {
    const packed = await pack("packages/sdk");
    const machine = await newMachine("typescript");
    const nodeTypes = `@types/node@${(await manifest(".")).devDependencies["@types/node"]}`;
    await machine.sh(`npm init --yes && npm install "${packed.path}" ${nodeTypes}`);
    const source = `import { Agent, type Memory } from "@flotilla/sdk";
      // @ts-expect-error
      export const scope: Memory["scope"] = "WORLD";
      await new Agent().run((task) => \`You said: \${task.text}\`);`;
    await writeFile(join(machine.dir, "agent.mts"), source);
    const flags = "--strict --exactOptionalPropertyTypes --skipLibCheck false --module nodenext --lib es2023";
    await machine.sh(`"${join(repoRoot, "node_modules/.bin/tsc")}" ${flags} --types node agent.mts`);
    await expectEcho(machine, product, "node agent.mjs");
  });

  test.each([
    ["wheel", "*.whl"],
    ["sdist", "*.tar.gz"],
  ])("the Python %s installs into an empty environment, typed, and answers", async (target, file) => {
    const sdkDir = join(builder.dir, "clone/packages/sdk-python");
    const tools = await pythonWith(join(sdkDir, "requirements-test.txt"));
    const machine = await newMachine(target);
    const build = launch(tools, ["-m", "hatchling", "build", "-t", target, "-d", machine.dir], { cwd: sdkDir });
    expect((await build.exited).code, build.output()).toBe(0);

    await machine.sh(`python3 -m venv --without-pip venv
      "${tools}" -m pip --python venv/bin/python install --no-compile ./${file}
      ls venv/lib/*/site-packages/flotilla/py.typed`);
    await expectEcho(machine, product, PYTHON_AGENT);
  });
});

describe("a checkout", () => {
  test("`npm pack` takes today's sources, and nothing of an earlier build", async () => {
    const migration = "migrations/9999_added_since.sql";
    await builder.sh(`cd clone && touch ${migration} apps/cli/dist/stale.mjs packages/sdk/dist/stale.mjs .env`);
    const { files } = await pack(".", "--dry-run");
    expect(files).toContain(`apps/cli/dist/${migration}`);
    expect(files.filter((file) => /stale|\.env|\.test\.|node_modules/.test(file))).toEqual([]);
    await builder.sh(`rm clone/${migration}`);
  });

  test("plain `npm install` leaves it built, with its tools working and nothing to commit", async () => {
    await builder.sh("cd clone && rm -r apps/cli/dist && npm install");
    expect(await builder.sh("clone/bin/flotilla.mjs --version")).toBe(`${version}\n`);
    expect(await builder.sh("cd clone && npx vitest run table.test.ts")).toContain("passed");
    expect(await builder.sh("git -C clone status --porcelain")).toBe("");
  });

  test("`npm install -g .` builds it and links the command", async () => {
    await builder.sh("cd clone && rm -r apps/cli/dist && npm install -g .");
    expect(await builder.sh("global/bin/flotilla --version")).toBe(`${version}\n`);
  });
});
