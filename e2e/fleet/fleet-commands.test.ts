import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Cli, failure } from "../cli/support/cli.ts";
import type { Json } from "../support/http.ts";
import { repoRoot } from "../support/process.ts";

const cli = new Cli();

async function write(files: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(files)) {
    await mkdir(dirname(join(cli.dir, name)), { recursive: true });
    await writeFile(join(cli.dir, name), text);
  }
}

const newOrg = async (name: string) => ({
  env: { ADMIN_TOKEN: (await cli.admin("POST", "/orgs", { name })).body.admin_token },
});
const names = async (): Promise<string[]> =>
  (await cli.admin("GET", "/workspaces")).body.map(({ name }: Json) => name).sort();

const manual = await readFile(join(repoRoot, "docs/fleets.md"), "utf8");
const block = (language: string): string => manual.split(`\`\`\`${language}\n`)[1]?.split("```")[0] ?? "";

test("the manual's fleet is applied, joined, changed and pruned, and a fault changes nothing", async () => {
  const original = block("yaml");
  await write({ "org.yaml": original });
  let advice = "";
  for (const example of block("console").split("$ flotilla ").slice(1)) {
    const [line = "", ...shown] = example.split("\n");
    const offline = line.startsWith("validate") ? { env: { PLATFORM_URL: "", ADMIN_TOKEN: "" } } : undefined;
    const exit = await cli.run(line, offline);
    expect(exit, line).toMatchObject({ code: 0, stdout: shown.join("\n") });
    advice += exit.stderr;
  }

  const [, editor = ""] = /flotilla connect --workspace (\S+) --exec/.exec(advice) ?? [];
  await cli.connect(["--workspace", editor, "--exec", "tr a-z A-Z"]);
  const { id } = await cli.send(editor, "hello");
  expect(await cli.streamed(id)).toBe("HELLO");

  const changed = original.replace("name: Editor", "name: Chief").replace(/ {4}children:.*/s, "");
  await write({ "org.yaml": changed, "routines/news.md": block("markdown") });
  expect(await cli.run("apply . --dry-run")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/name: "Editor" -> "Chief"\n\+ schedule morning-news.*\nDry run: /),
    stderr: expect.stringMatching(/Add --prune.*\n {2}- workspace Reporter/),
  });

  await write({ "org.yaml": `${changed}    rol: x\n`, "routines/news.md": "---\nid: a\ncron: */5 * * * *\n---\nGo" });
  const faults = block("text").replace("org.yaml:6", `org.yaml:${changed.split("\n").length}`);
  expect(await cli.run("apply org.yaml --prune")).toMatchObject({ code: 1, stdout: "", stderr: faults });

  // The files are valid, and only the server looks further into an address.
  await write({ "org.yaml": `${changed}    url: http://\n`, "routines/news.md": block("markdown") });
  await cli.output("validate org.yaml");
  expect(await cli.run("apply org.yaml --prune")).toMatchObject(failure(1, /\n {2}org.yaml:12: .*url/));

  await write({ "org.yaml": `${changed}required_env: [{ any_of: [A_KEY, B_KEY] }]\n` });
  expect(await cli.run("apply org.yaml --prune")).toMatchObject(failure(1, /secret set --global A_KEY .*B_KEY/));
  await write({ "routines/past.md": "---\nrun_at: 2020-01-01 09:00\n---\nGo" });
  expect(await cli.run("apply org.yaml --dry-run")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Dry run: "),
    stderr: expect.stringMatching(/lacks required secrets: A_KEY or B_KEY\n.*routines\/past.md:2: run_at has passed/s),
  });
  expect(await names()).toEqual(["Editor", "Reporter"]);

  const applied = await cli.json("apply org.yaml --prune --force");
  expect(applied.workspaces).toMatchObject([{ id: editor, name: "Chief" }]);
  expect(await names()).toEqual(["Chief"]);
  expect(await cli.json("schedule run Chief morning-news")).toMatchObject({ status: "fired" });
});

test("a starter from the bundle, exported and applied to a new org, gives the same fleet", async () => {
  const [first, second] = [await newOrg("First"), await newOrg("Second")];
  await cli.output(["apply", join(repoRoot, "apps/cli/dist/templates/operations-watch")], first);
  await write({ "copy/org.yaml": "mine" });
  expect(await cli.run("export -o copy/org.yaml", first)).toMatchObject(failure(1, /exists.*--force/));
  expect(await readFile(join(cli.dir, "copy/org.yaml"), "utf8")).toBe("mine");

  await cli.output("export -o copy/org.yaml --force", first);
  const exported = await readFile(join(cli.dir, "copy/org.yaml"), "utf8");
  expect(parse(exported).workspaces).toMatchObject([
    {
      name: "Dispatcher",
      files: { "runbooks/severity.md": expect.stringContaining("# Severity") },
      schedules: [{ id: "morning-report", cron_expr: "30 8 * * 1-5", enabled: false }],
      children: [{}, {}],
    },
  ]);
  expect(await cli.output("apply copy", first)).toBe("No changes.");
  await cli.output("apply copy", second);
  expect((await cli.run("export", second)).stdout).toBe(exported);
});
