import { mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { a2aServer } from "./support/a2a-server.ts";
import { Cli, failure } from "./support/cli.ts";

const cli = new Cli();
const { admin, connect, json, output, run } = cli;

const at = (path: string): string => join(cli.dir, path);
const fenced = (text: string): unknown => JSON.parse(text.trimEnd().split("\n").at(-2) ?? "");

async function put(path: string, text = "text"): Promise<void> {
  await mkdir(dirname(at(path)), { recursive: true });
  await writeFile(at(path), text);
}

/** What an agent that repeats its messages was told in each wake that it has finished, oldest first. */
async function wakes(id: string): Promise<unknown[]> {
  const { body } = await admin("GET", `/tasks?target_id=${id}&state=completed`);
  const tasks = await Promise.all(body.map((task: { id: string }) => cli.task(task.id)));
  return tasks.reverse().map(({ answer }) => fenced(answer));
}

const only = (changes: object): object => ({ created: [], changed: [], deleted: [], ...changes });

test("a webhook is made, called, changed and removed from the command line", async () => {
  const { body: workspace } = await admin("POST", "/workspaces", { name: "Triage", external: true });
  await writeFile(at("fields.json"), Buffer.from('\ufeff{\r\n"title": {"type": "string"}\r\n}', "utf16le"));
  const { url, secret } = await json("webhook create Triage --name Issues --prompt Label. --fields fields.json");
  const call = async (token: string): Promise<number> =>
    (await fetch(url, { method: "POST", headers: { Authorization: `Bearer ${token}` }, body: '{"title":"a"}' })).status;
  expect(await call(secret)).toBe(202);

  const [refused, rotated] = await Promise.all([
    run('webhook test Triage issues --payload {"title":1}'),
    output("webhook rotate Triage Issues"),
    output("webhook update Triage Issues --disable"),
  ]);
  expect(refused).toMatchObject(failure(1, /title must be a string/));
  expect([await call(secret), await call(/Secret: +(\S+)/.exec(rotated)?.[1] ?? "")]).toEqual([401, 403]);
  const [list, history] = await Promise.all([output("webhook list Triage"), output("webhook history Triage Issues")]);
  expect(list).toMatch(/^Issues\toff\t/);
  expect(history).toMatch(/turned off\n.*\trefused\ttest\t.*a string\n.*\taccepted\tbearer\t.*submitted$/);
  await output("webhook remove Triage Issues");
  expect((await admin("GET", `/workspaces/${workspace.id}/webhooks`)).body).toEqual([]);
});

test("--watch reports creations, saves and deletions, also in folders that appear later", async () => {
  await put("notes/old.md");
  const { id } = await connect([
    "--name",
    "Reader",
    "--exec",
    "cat",
    "--watch",
    "notes/**/*.md",
    "later/*",
    "!**/skip.md",
  ]);
  const seen: unknown[] = [];
  const expectWake = async (changes: object): Promise<void> => {
    seen.push(only(changes));
    await expect.poll(() => wakes(id)).toEqual(seen);
  };

  const ignored = ["notes/a.txt", "notes/skip.md", "notes/node_modules/a.md", "notes/.git/a.md", "later/deep/a.md"];
  await Promise.all(ignored.map((path) => put(path)));
  await put("notes/new/deep/<\n>.md");
  await expectWake({ created: ["notes/new/deep/<\n>.md"] });
  await put("notes/old.md.tmp", "saved");
  await rename(at("notes/old.md.tmp"), at("notes/old.md"));
  await expectWake({ changed: ["notes/old.md"] });
  await put("later/a");
  await expectWake({ created: ["later/a"] });
  await rm(at("later"), { recursive: true });
  await expectWake({ deleted: ["later/a"] });
  await put("later/b");
  await expectWake({ created: ["later/b"] });
});

test("an agent that writes what it watches comes to rest, and wakes again for another's change", async () => {
  const agent = await connect(["--name", "Writer", "--exec", 'cat; : > "loop/$FLOTILLA_TASK_ID"', "--watch", "loop"]);
  await put("loop/start");
  await agent.waitFor(/wakes are held back/);
  expect(await readdir(at("loop"))).toHaveLength(1 + 3);
  await put("loop/again");
  await expect
    .poll(async () => (await wakes(agent.id))[3])
    .toMatchObject({ created: expect.toSatisfy((names) => names.length === 2) });
});

test("a wake that is refused is sent later, and changes meanwhile make one more", async () => {
  await put("one.txt");
  await put("two.txt");
  await put("three.txt");
  const { url } = await a2aServer("1.0", true);
  const agent = await connect(["--name", "Echo", "--forward", url, "--watch", "one.txt", "two.txt", "three.txt"]);
  await agent.waitFor(/If the shell expanded a glob, quote it/);
  await admin("PATCH", `/workspaces/${agent.id}/budget`, { budget_limit: 0 });
  await put("one.txt", "new");
  await agent.waitFor(/could not be woken: workspace budget limit exceeded/);
  await Promise.all([put("two.txt", "new"), put("three.txt", "new")]);
  await admin("PATCH", `/workspaces/${agent.id}/budget`, { budget_limit: null });
  await expect
    .poll(() => wakes(agent.id))
    .toEqual([only({ changed: ["one.txt"] }), only({ changed: ["three.txt", "two.txt"] })]);
  agent.child.kill("SIGTERM");
  expect((await agent.exited).code).toBe(0);
});
