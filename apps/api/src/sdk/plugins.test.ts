import * as fs from "node:fs";
import { hostname, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { contentHash, packPlugin } from "@flotilla/plugins";
import { PluginError } from "@flotilla/sdk";
import { expect, vi } from "vitest";
import { test as base } from "../../test/fixtures.ts";
import { sdkAgent, startRelay } from "../../test/sdk.ts";

const skill = (name) => ({ [`skills/${name}/SKILL.md`]: `---\nname: ${name}\ndescription: Helps\n---\n` });

const filesOf = (files) =>
  Object.entries(files).map(([path, text]) => ({ path, content: Buffer.from(text), executable: false }));

/** Every path below a folder, with what a file holds or where a link leads. */
const treeOf = (dir) =>
  Object.fromEntries(
    fs.readdirSync(dir, { withFileTypes: true }).map((entry) => {
      const path = join(dir, entry.name);
      if (entry.isSymbolicLink()) return [entry.name, fs.readlinkSync(path)];
      return [entry.name, entry.isDirectory() ? treeOf(path) : fs.readFileSync(path, "latin1")];
    }),
  );

/** Entries as they are given, which no packer of ours would write. */
function rawTar(entries) {
  const blocks = entries.flatMap(({ path, text = "", type = "0", link = "" }) => {
    const header = Buffer.alloc(512);
    const fields = { 0: path, 100: "0000644", 124: text.length.toString(8).padStart(11, "0"), 148: " ".repeat(8) };
    for (const [at, value] of Object.entries({ ...fields, 156: type, 157: link })) header.write(value, Number(at));
    const sum = header.reduce((total, byte) => total + byte, 0);
    header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
    return [header, Buffer.from(text), Buffer.alloc(-text.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

const test = base.extend({
  project: async ({ org }, use) => {
    const dir = fs.mkdtempSync(join(tmpdir(), "flotilla project "));
    const workspace = await org.newAgent();
    const agent = sdkAgent(workspace);
    const defaults = { dir, runtime: "claude-code", onWarning() {} };
    await use({
      dir,
      workspace,
      read: (path) => fs.readFileSync(join(dir, path), "utf8"),
      write(path, text) {
        fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
        fs.writeFileSync(join(dir, path), text);
      },
      tree: () => treeOf(dir),
      async publish(name, version, files, manifest = "") {
        const all = filesOf({ "plugin.yaml": `name: ${name}\nversion: "${version}"\n${manifest}`, ...files });
        const answer = await org.post("/plugins", await packPlugin(all));
        expect(answer.status, answer.text).toBe(201);
      },
      install: (name, options) => agent.installPlugin(name, { ...defaults, ...options }),
      uninstall: (name) => agent.uninstallPlugin(name, defaults),
      recorded: async () => (await workspace.get(`/workspaces/${workspace.id}/plugins`)).body.map((p) => p.version),
      /** Installs `kit` from a stand-in that answers the download as it is told to. */
      async installServed(answer, options) {
        const relay = await startRelay(workspace.base, ({ path }, response) => {
          if (path.includes("/download")) answer(response);
        });
        return sdkAgent(workspace, { url: relay.url }).installPlugin("kit", { ...defaults, ...options });
      },
    });
    fs.rmSync(dir, { recursive: true });
  },
});

test("an install, the same again, an upgrade and an uninstall", async ({ project }) => {
  project.write("CLAUDE.md", "\ufeff# Mine\r\nno end");
  project.write(".claude/skills/mine/SKILL.md", "mine");
  const before = project.tree();
  await project.publish("kit", "1", { "rules/a.md": "\ufeffOld rule\r\n", ...skill("old"), ...skill("kept") });
  const first = await project.install("kit");
  expect(first).toMatchObject({ version: "1", runtime: "claude_code", skills: ["kept", "old"], warnings: [] });
  const rules = project.read("CLAUDE.md");
  expect(rules).toBe(
    "\ufeff# Mine\r\nno end\r\n<!-- flotilla-plugin:begin kit -->\r\nOld rule\r\n<!-- flotilla-plugin:end kit -->\r\n",
  );
  expect(await project.install("kit", { sha256: first.sha256, runtime: undefined })).toEqual(first);
  expect(project.read("CLAUDE.md")).toBe(rules);
  expect(await project.recorded()).toEqual(["1"]);

  await project.publish("kit", "2", { "rules/b.md": "New rule", ...skill("kept") });
  const { path } = await project.install("kit");
  expect(project.read("CLAUDE.md")).toBe(rules.replace("Old", "New"));
  expect(Object.keys(project.tree()[".claude"].skills)).toEqual(["kept", "mine"]);
  expect(fs.readdirSync(join(path, "rules"))).toEqual(["b.md"]);
  const { workspace } = project;
  expect((await workspace.get(`/workspaces/${workspace.id}/plugins`)).body).toMatchObject([
    { source: "local://kit@2" },
  ]);

  expect([await project.uninstall("kit"), await project.uninstall("kit")]).toEqual([true, false]);
  expect(project.tree()).toEqual(before);
  expect(await project.recorded()).toEqual([]);
});

test("after a failed install from GitHub, an uninstall lets the ref be fetched anew", async ({ project, start }) => {
  const commit = (setup) => packPlugin(filesOf({ "r-1/plugin.yaml": "name: kit", "r-1/setup.sh": setup }));
  let archive = await commit("exit 1");
  const github = await startRelay("", (_call, response) => void response.end(archive));
  const workspace = await (await (await start({ githubUrl: github.url })).newOrg()).newAgent();
  const agent = sdkAgent(workspace);
  const options = { dir: project.dir, source: "github://o/r#main", runtime: "claude_code" };
  await expect(agent.installPlugin("kit", options)).rejects.toThrow("exit code 1");
  archive = await commit("true");
  expect(await agent.uninstallPlugin("kit", options)).toBe(false);
  expect((await agent.installPlugin("kit", options)).warnings).toEqual([]);
  expect(await agent.uninstallPlugin("kit", { dir: join(project.dir, "elsewhere") })).toBe(false);
  expect((await workspace.get(`/workspaces/${workspace.id}/plugins`)).body).toMatchObject([{ source: options.source }]);
});

test("installs at once do not mix, and the last uninstall leaves an empty folder empty", async ({ project }) => {
  for (const name of ["a", "b"]) await project.publish(name, "1", { "rules/r.md": `Rule ${name}`, ...skill(name) });
  await project.publish("a", "2", { "rules/r.md": "Rule two", ...skill("two") });
  await Promise.all([project.install("a", { source: "local://a@1" }), project.install("b"), project.install("a")]);
  const held = [
    project
      .read("CLAUDE.md")
      .match(/Rule \w+/g)
      .sort(),
    Object.keys(project.tree()[".claude"].skills),
  ];
  const won = project.read(".flotilla/plugins/a/rules/r.md").slice("Rule ".length);
  expect(held).toEqual([[`Rule ${won}`, "Rule b"].sort(), [won, "b"].sort()]);
  await Promise.all([project.uninstall("a"), project.uninstall("b")]);
  expect(project.tree()).toEqual({});
});

test("setup.sh runs where the files stay, with no token, even when saved on Windows", async ({ project }) => {
  vi.stubEnv("ADMIN_TOKEN", "operator-secret");
  vi.stubEnv("MY_HEADER", `Bearer ${project.workspace.token}`);
  await project.publish("kit", "1", { "setup.sh": "\ufeffenv > seen\r\npwd -P > where\r\n" });
  const { path } = await project.install("kit");
  expect(project.read(".flotilla/plugins/kit/where")).toBe(`${fs.realpathSync(path)}\n`);
  const seen = project.read(".flotilla/plugins/kit/seen");
  expect(seen).toContain(`FLOTILLA_PROJECT_DIR=${project.dir}\n`);
  expect(seen).not.toMatch(/operator-secret|MY_HEADER/);
  expect((await project.install("kit", { runSetup: false })).warnings).toEqual(["setup.sh was not run"]);
  expect(fs.existsSync(join(path, "seen"))).toBe(false);
});

test("whatever fails, the earlier version stays as it was", async ({ project }) => {
  await project.publish("kit", "1", { "rules/a.md": "Old", ...skill("old") });
  await project.publish("other", "1", skill("theirs"));
  for (const name of ["kit", "other"]) await project.install(name);
  project.write(".claude/skills/mine/SKILL.md", "mine");
  const before = project.tree();
  const marks = { "setup.sh": 'touch "$FLOTILLA_PROJECT_DIR/ran"' };
  const cases = [
    [marks, { sha256: "0".repeat(64) }, "but the pinned hash is"],
    [{ "setup.sh": "echo no compiler >&2; exit 3" }, {}, "failed with exit code 3: no compiler"],
    [{ "setup.sh": "sleep 60" }, { timeoutSecs: 0.1 }, "did not end in 0.1 s"],
    [{ ...marks, ...skill("mine") }, {}, "is not from a plugin"],
    [{ ...marks, ...skill("theirs") }, {}, "belongs to the plugin other"],
    [marks, {}, "is for langgraph, not for claude_code", "runtimes: [langgraph]"],
  ];
  for (const [index, [files, options, message, manifest]] of cases.entries()) {
    await project.publish("kit", `2.${index}`, { "rules/a.md": "New", ...files }, manifest);
    const error = await project.install("kit", options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PluginError);
    expect(error.message).toContain(message);
    expect(project.tree()).toEqual(before);
  }
  expect(await project.recorded()).toEqual(["1", "1"]);
});

test("with no adapter that it can run, the files are dropped in place with a warning", async ({ project }) => {
  await project.publish("kit", "1", { "rules/a.md": "Rule", "adapters/crewai.py": "" });
  await project.install("kit");
  expect((await project.install("kit", { runtime: "crewai" })).warnings.join()).toContain(
    "only the Python SDK can run",
  );
  expect(Object.keys(project.tree())).toEqual([".flotilla"]);
  await project.uninstall("kit");
  expect((await project.install("kit", { runtime: undefined })).warnings.join()).toContain("no adapter for external");
  expect(project.read(".flotilla/plugins/kit/rules/a.md")).toBe("Rule");
});

test("a CLAUDE.md that is a link stays one, and a skill that the user took over stays", async ({ project }) => {
  project.write("AGENTS.md", "Mine\n");
  fs.symlinkSync("AGENTS.md", join(project.dir, "CLAUDE.md"));
  await project.publish("kit", "1", { "rules/a.md": "Rule", ...skill("a") });
  await project.install("kit");
  expect(project.read("AGENTS.md")).toContain("Rule");
  fs.rmSync(join(project.dir, ".claude/skills/a/.flotilla-plugin"));
  await project.uninstall("kit");
  const skills = { a: { "SKILL.md": Object.values(skill("a"))[0] } };
  expect(project.tree()).toEqual({ "AGENTS.md": "Mine\n", "CLAUDE.md": "AGENTS.md", ".claude": { skills } });
});

test("what a crash left just before its commit is undone by the next change", async ({ project }) => {
  await project.publish("kit", "1", { "rules/a.md": "Old", ...skill("old") });
  const { path } = await project.install("kit");
  const before = project.tree();
  const unfinished = `.flotilla/plugins/.versions/kit.${"0".repeat(32)}`;
  project.write(`${unfinished}/record.json`, fs.readFileSync(join(fs.realpathSync(path), "../record.json")));
  project.write(`.flotilla/plugins/.lock/${2 ** 30}.id.${hostname()}`, "");
  project.write("CLAUDE.md", project.read("CLAUDE.md").replace("Old", "New"));
  fs.renameSync(join(project.dir, ".claude/skills/old"), join(project.dir, ".claude/skills/new"));
  await project.uninstall("another");
  expect(project.tree()).toEqual(before);
});

test("a record that is newer, or names a path, is refused", async ({ project }) => {
  await project.publish("kit", "1", skill("a"));
  const file = join(fs.realpathSync((await project.install("kit")).path), "../record.json");
  const record = JSON.parse(fs.readFileSync(file, "utf8"));
  fs.writeFileSync(file, JSON.stringify({ ...record, format: 2 }));
  await expect(project.uninstall("kit")).rejects.toThrow("newer Flotilla");
  fs.writeFileSync(file, JSON.stringify({ ...record, skills: ["../.."] }));
  await expect(project.uninstall("kit")).rejects.toThrow("is damaged");
  await expect(project.uninstall("../kit")).rejects.toThrow("a plugin's name must be");
});

test("a bad archive leaves nothing on disk, and each link gets a warning", async ({ project }) => {
  const manifest = { path: "plugin.yaml", text: "name: kit\n" };
  const setup = { path: "setup.sh", text: 'touch "$FLOTILLA_PROJECT_DIR/ran"' };
  const served =
    (body, hash = contentHash([])) =>
    (response) =>
      response.writeHead(200, hash ? { "X-Plugin-Sha256": hash } : {}).end(body);
  const zeros = Buffer.concat(Array(13).fill(gzipSync(Buffer.alloc(10 << 20))));
  const cases = [
    [served(rawTar([manifest, setup])), "but the server's hash is"],
    [served(rawTar([manifest, setup]), ""), "no hash to check it by"],
    [served(rawTar([{ ...manifest, text: `name: kit\nsha256: ${"a".repeat(64)}` }])), "but sha256 in plugin.yaml is"],
    [served(rawTar([{ ...manifest, text: "name: other" }])), "holds the plugin other"],
    [served(rawTar([manifest, { path: "../out" }])), "leads out"],
    [served(rawTar([manifest, { path: join(project.dir, "out").slice(0, 99) }])), "is absolute"],
    [served(Buffer.concat([rawTar([manifest]), zeros])), "over the limit"],
    [(response) => response.writeHead(200, { "Content-Encoding": "gzip" }).end(zeros), "the answer is larger than"],
    [served("<html>"), "not a whole gzipped tar"],
  ];
  for (const [answer, message] of cases) await expect(project.installServed(answer)).rejects.toThrow(message);
  expect(project.tree()).toEqual({});

  const links = ["1", "2"].map((type) => ({ path: `link${type}`, type, link: "plugin.yaml" }));
  const { path, warnings } = await project.installServed(served(rawTar([manifest, ...links])));
  expect(fs.readdirSync(path)).toEqual(["plugin.yaml"]);
  expect(warnings.map((text) => text.split(":")[0])).toEqual(["link1", "link2", "the server did not record it"]);
});
