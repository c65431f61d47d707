import { mkdir, readFile, symlink } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launch, repoRoot } from "../support/process.ts";
import { flotillaBin } from "../support/product.ts";
import { a2aServer } from "./support/a2a-server.ts";
import { Cli } from "./support/cli.ts";

const cli = new Cli();

/** The `$` lines of a page's console blocks, each with the output that is shown under it. */
async function examplesOf(page: string): Promise<{ command: string; shown: string }[]> {
  const blocks = (await readFile(join(repoRoot, page), "utf8")).matchAll(/^```console\n(.*?)^```$/gms);
  return [...blocks]
    .flatMap(([, block = ""]) => block.split(/^\$ /m).slice(1))
    .map((example) => ({ command: example.split("\n", 1).join(), shown: example.replace(/.*\n/, "") }));
}

test.each(["docs/connect.md", "docs/cli.md"])("the examples of %s print what it shows", async (page) => {
  const bin = join(cli.dir, page);
  await mkdir(bin, { recursive: true });
  await symlink(flotillaBin, join(bin, "flotilla"));
  const options = { cwd: cli.dir, env: { ...cli.env, PATH: `${bin}:${process.env.PATH}` } };
  const local = await a2aServer("1.0", true);
  const examples = await examplesOf(page);
  expect(examples.length).toBeGreaterThan(3);

  for (const { command, shown } of examples) {
    const line = command.replace("http://127.0.0.1:9999", local.url).replace(/^(.*) &$/, "exec $1");
    const running = launch("sh", ["-c", line], options);
    onTestFinished(() => void running.child.kill("SIGKILL"));
    if (command.endsWith("&")) await running.waitFor(/Connected to/);
    else expect(await running.exited, command).toMatchObject({ code: 0, stdout: shown });
  }
});
