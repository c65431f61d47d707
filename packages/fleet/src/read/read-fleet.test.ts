import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { FleetDefaults, FleetNode, FleetSchedule } from "@flotilla/protocol";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { type Fault, FleetError, readFleet } from "../index.ts";
import { flattenFleet } from "../resolve/index.ts";
import { toJson } from "./to-json.ts";

type Files = Record<string, string | Uint8Array | { link: string }>;

const scratch = mkdtempSync(join(tmpdir(), "flotilla-fleet-"));
afterAll(() => rmSync(scratch, { recursive: true }));
writeFileSync(join(scratch, "outside.yaml"), "name: Outsider\n");

function folderOf(files: Files): string {
  const dir = mkdtempSync(join(scratch, "org-"));
  for (const [name, content] of Object.entries(files)) {
    const path = join(dir, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "object" && "link" in content) symlinkSync(content.link, path);
    else writeFileSync(path, content);
  }
  return dir;
}

const shown = (dir: string, faults: readonly Fault[]): string[] =>
  faults.map(({ file, line, problem }) => `${relative(dir, file)}:${line}: ${problem.replaceAll(`${dir}/`, "")}`);

function faultsOf(files: Files): string[] {
  const dir = folderOf(files);
  try {
    readFleet(dir);
    return [];
  } catch (error) {
    if (!(error instanceof FleetError)) throw error;
    return shown(dir, error.faults);
  }
}

/** A fleet of one workspace, whose further lines start at line 4. */
const org = (...lines: string[]): string =>
  `name: Desk\nworkspaces:\n  - name: Lead\n${lines.map((line) => `    ${line}\n`).join("")}`;
const nodeOf = (files: Files) => readFleet(folderOf(files)).fleet.workspaces[0];
const routine = (...fields: string[]): string => `---\n${fields.join("\n")}\n---\nGo.\n`;
const DAILY = 'cron: "0 9 * * *"';

const WHOLE = {
  "org.yaml": `name: Café
x-base: &base { tier: 1, role: Base }
defaults: !include parts/defaults.yaml
workspaces:
  - <<: *base
    name: Lead
    role: Plans
    files_dir: lead
    system_prompt: |
      Two
      lines
    schedules:
      - { name: Tick, interval_secs: 600, prompt_file: tick.md }
    children:
      - !include parts/team.yaml
      - name: Last
        children: !include parts/one.yaml
`,
  "parts/defaults.yaml": "idle_prompt_file: idle.md\n",
  "parts/team.yaml": "- name: A\n  id: a\n  initial_prompt_file: tick.md\n- !include one.yaml\n",
  "parts/one.yaml": "name: One\nsystem_prompt: !include tick.md\n",
  "parts/tick.md": "beside\n",
  "tick.md": "at the root\n",
  "idle.md": "Idle 🚀\nnow\n",
  "lead/tick.md": "in files_dir\n",
  "lead/routines/morning.md": `---\n${DAILY}\ndescription: Morning\nenabled: no\n---\n\nFirst\n\n---\n\nSecond\n`,
  "routines/README.md": "No routine.\n",
  "routines/X.MD": routine("id: 00123456", "workspace: a", "run_at: 2099-01-02T09:00:00Z", "max_chain: 2"),
};

describe("a fleet in many files", () => {
  const one = { name: "One", system_prompt: "beside\n" };
  const expected = {
    name: "Café",
    defaults: { idle_prompt: "Idle 🚀\nnow\n" },
    workspaces: [
      {
        name: "Lead",
        role: "Plans",
        tier: 1,
        system_prompt: "Two\nlines\n",
        files: { "tick.md": "in files_dir\n" },
        schedules: [
          { name: "Tick", interval_secs: 600, prompt: "in files_dir\n" },
          { id: "morning", name: "Morning", cron_expr: "0 9 * * *", enabled: false, prompt: "First\n\n---\n\nSecond" },
        ],
        children: [
          {
            id: "a",
            name: "A",
            initial_prompt: "beside\n",
            schedules: [{ id: "00123456", run_at: "2099-01-02T09:00:00Z", max_chain: 2, prompt: "Go." }],
          },
          one,
          { name: "Last", children: [one] },
        ],
      },
    ],
  };

  const crlf = (text: string): string => text.replaceAll("\n", "\r\n");
  test.each<[string, (text: string) => string | Uint8Array]>([
    ["UTF-8", (text) => text],
    ["UTF-8 with a mark", (text) => `\uFEFF${text}`],
    ["CRLF", crlf],
    ["CR", (text) => text.replaceAll("\n", "\r")],
    ["UTF-16 from Notepad", (text) => Buffer.from(`\uFEFF${crlf(text)}`, "utf16le")],
    ["big-endian UTF-16 with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ])("reads the same in %s", (_, save) => {
    const dir = folderOf(Object.fromEntries(Object.entries(WHOLE).map(([name, text]) => [name, save(text)])));
    expect(readFleet(dir)).toEqual({ fleet: expected, warnings: [], faultAt: expect.any(Function) });
  });

  test("is read from its file, by a relative path, and through a linked folder", () => {
    const dir = folderOf(WHOLE);
    symlinkSync(dir, `${dir}-link`);
    for (const path of [join(dir, "org.yaml"), relative(".", dir), `${dir}-link/`]) {
      expect(readFleet(path).fleet).toEqual(expected);
    }
  });

  test.each([
    ["fleet.workspaces[0].tier", "org.yaml:2: tier is wrong"],
    ["fleet.workspaces[0].schedules[1].cron_expr", "lead/routines/morning.md:2: cron is wrong"],
    ["fleet.workspaces[0].children[1].url", "parts/one.yaml:1: url is wrong"],
    ["fleet.workspaces[0].files.tick.md", "lead/tick.md:1: tick.md is wrong"],
  ])("places a server's refusal of %s", (field, fault) => {
    const dir = folderOf(WHOLE);
    expect(shown(dir, [readFleet(dir).faultAt(field, `${field} is wrong`)])).toEqual([fault]);
  });
});

describe("values", () => {
  test.each(["00123456", "1e10", "no", "2024", "0x1F", "1.10", "null", "true", "2027-01-01", "12:30", ".inf"])(
    "the name and id %s stay as typed",
    (text) => {
      const node = nodeOf({ "org.yaml": `name: D\nworkspaces:\n  - name: ${text}\n    id: ${text}\n` });
      expect(node).toEqual({ name: text, id: text });
    },
  );

  test("every number and switch of the schema is read as one", () => {
    const at = { file: "", line: 1 };
    const typed = [FleetNode, FleetDefaults, FleetSchedule]
      .flatMap((schema) => Object.entries((schema as unknown as z.ZodObject).shape))
      .filter(([, field]) => !z.safeParse(field, "1").success)
      .flatMap(([key, field]) =>
        [1, true].flatMap((value) => (z.safeParse(field, value).success ? { key, value } : [])),
      );
    expect(typed.length).toBeGreaterThan(8);
    for (const { key, value } of typed) {
      expect(toJson({ kind: "text", at, text: String(value), plain: true }, key), key).toBe(value);
    }
  });

  test("config has JSON's types, and loses no digit", () => {
    const config = 'config: { a: 0.5, b: 007, c: 9007199254740993, d: no, e: true, f: "1", g: ~, tier: x, a_file: b }';
    expect(nodeOf({ "org.yaml": org(config, "files: { tier: 1 }") })).toMatchObject({
      config: { a: 0.5, b: "007", c: "9007199254740993", d: "no", e: true, f: "1", g: null, tier: "x", a_file: "b" },
      files: { tier: "1" },
    });
  });

  test("markers around the one document are allowed", () => {
    expect(nodeOf({ "org.yaml": `%YAML 1.1\n---\n${org("role: no")}---\n` })).toEqual({ name: "Lead", role: "no" });
  });

  test("text cut short by a # is warned of, and channels are not passed on", () => {
    const dir = folderOf({ "org.yaml": org("role: Fix bug #12", "model: m # note", "channels: [{ type: slack }]") });
    const { fleet, warnings } = readFleet(dir);
    expect(fleet.workspaces).toEqual([{ name: "Lead", role: "Fix bug", model: "m" }]);
    expect(shown(dir, warnings)).toEqual([
      expect.stringMatching(/^org.yaml:4: .*use quotes/),
      expect.stringMatching(/^org.yaml:6: channels is not stored/),
    ]);
  });
});

describe("a fault names its file, line and fix", () => {
  const schedule = (cron: string): string => org("schedules:", "  - prompt: Go", `    cron_expr: ${cron}`);
  const inRoutine = (text: string): Files => ({ "org.yaml": org(), "routines/r.md": text });
  const twoRoots = `${org()}  - name: Other\n`;

  test.each<[string, string | Files, RegExp]>([
    ["a bare step", schedule("*/5 * * * *"), /^org.yaml:6: .*cron_expr: "\*\/5 \* \* \* \*"$/],
    ["bare stars", schedule("* * * * * # often"), /^org.yaml:6: .*cron_expr: "\* \* \* \* \*"$/],
    ["a bare @daily", schedule("@daily"), /^org.yaml:6: .*cron_expr: "@daily"$/],
    [
      "a bare step in braces",
      org("schedules: [{ cron_expr: */5 1,2 * * *, prompt: Go }]"),
      /:4: .*"\*\/5 1,2 \* \* \*"$/,
    ],
    ["a colon in text", org("role: Lead: plans", "tier: 1"), /^org.yaml:4: .*a colon.*quotes/],
    ["bold text", org("role: **Lead** of all"), /^org.yaml:4: .*leading \*.*quotes/],
    ["a plugin taken for a tag", org("plugins:", "  - !browser"), /^org.yaml:5: .*write "!browser" in quotes/],
    ["the same in brackets", org("plugins: [a, !browser]"), /^org.yaml:4: .*write "!browser" in quotes/],
    ["a tab", `${org()}\trole: x\n`, /^org.yaml:4: .*a tab: use ordinary spaces/],
    ["no-break spaces", `${org()}\u00a0\u00a0role: x\n`, /^org.yaml:4: .*special space: use ordinary spaces/],
    ["a key too far in", org("role: x", "  tier: 1"), /^org.yaml:[45]: .*line up the keys/],
    ["a no-break space after a key", org("role:\u00a0x", "tier: 1"), /^org.yaml:4: .*an ordinary space/],
    ["a code fence", `\`\`\`yaml\n${org()}\`\`\`\n`, /^org.yaml:1: this is a Markdown code fence/],
    ["a duplicate key", org("role: a", "role: b"), /^org.yaml:5: role is already set on line 4: remove one/],
    ["curly quotes", org("role: “Plans”"), /^org.yaml:4: curly quotes.*straight/],
    ["an open quote", org('role: "Plans', "tier: 1", "model: m"), /^org.yaml:4: a quote opens here/],
    ["a backslash", org('role: "C:\\dir"'), /^org.yaml:4: a backslash.*double it/],
    ["an empty file", "# soon\n", /^org.yaml:1: the file is empty/],
    ["a list for a fleet", "- name: Lead\n", /^org.yaml:1: this is no fleet/],
    ["two documents", `${org()}---\nname: B\n`, /^org.yaml:4: a second document/],
    ["an unknown alias", org("role: *nope"), /^org.yaml:4: \*nope has no &nope/],
    ["an alias in itself", org("config: &c { a: *c }"), /^org.yaml:4: \*c is used inside/],
    ["a slip in a key", org("rol: x"), /^org.yaml:4: rol .*did you mean `role`/],
    ["a word for a number", org("tier: high"), /^org.yaml:4: tier must be/],
    ["a missing name", "name: D\nworkspaces:\n  - role: x\n", /^org.yaml:3: name is required/],
    ["a repeated name", `${org()}  - name: Lead\n`, /^org.yaml:4: name is also that of the one at org.yaml:3/],
    ["Latin-1", { "org.yaml": Buffer.from(org("role: Café"), "latin1") }, /^org.yaml:4: .*save the file as UTF-8/],
    ["a missing include", org("children: !include no.yaml"), /^org.yaml:4: there is no no.yaml: create it/],
    [
      "an empty include",
      { "org.yaml": org("children: !include a.yaml"), "a.yaml": "" },
      /^a.yaml:1: the file is empty/,
    ],
    [
      "a cycle",
      { "org.yaml": org("children: !include a.yaml"), "a.yaml": "\n- !include org.yaml" },
      /^a.yaml:2: .*itself/,
    ],
    ["an include above", org("children: !include ../outside.yaml"), /^org.yaml:4: .* is outside the fleet's folder/],
    ["an absolute path", org(`idle_prompt_file: ${scratch}/outside.yaml`), /^org.yaml:4: .* is outside/],
    ["a files_dir above", org("files_dir: .."), /^org.yaml:4: .. is outside/],
    [
      "a link that leads out",
      { "org.yaml": org("children: !include up/outside.yaml"), up: { link: ".." } },
      /^org.yaml:4: up\/outside.yaml links to outside/,
    ],
    [
      "the same in files_dir",
      { "org.yaml": org("files_dir: d"), "d/a.md": { link: "../../outside.yaml" } },
      /^org.yaml:4: d\/a.md links to outside/,
    ],
    [
      "secrets as a prompt",
      { "org.yaml": org("idle_prompt_file: a.md"), "a.md": { link: ".env" }, ".env": "A=b" },
      /^org.yaml:4: a.md is named like a file of secrets/,
    ],
    ["a folder as a prompt", { "org.yaml": org("idle_prompt_file: d"), "d/a": "" }, /^org.yaml:4: d is not a file/],
    ["a prompt twice", { "org.yaml": org("idle_prompt: a", "idle_prompt_file: a"), a: "a" }, /:5: .*both set/],
    ["no front matter", inRoutine("Go.\n"), /^routines\/r.md:1: a routine starts with front matter/],
    ["open front matter", inRoutine(`---\n${DAILY}\nGo.\n`), /^routines\/r.md:1: .*never closed: add a line ---/],
    [
      "the same, with a rule in the body",
      inRoutine(`---\n${DAILY}\n\nGo.\n---\nOn.`),
      /^routines\/r.md:4: .*add a line ---/,
    ],
    ["a zero byte", inRoutine(`${routine(DAILY)}\0`), /^routines\/r.md:1: this is no text file/],
    ["a cron that never occurs", inRoutine(routine("id: a", "cron: 0 0 30 2 *")), /^routines\/r.md:3: cron /],
    ["a time with no meaning", inRoutine(routine("run_at: tomorrow")), /^routines\/r.md:2: run_at /],
    ["no timing", inRoutine(routine("id: a")), /^routines\/r.md:1: .*run_at/],
    ["no body", inRoutine(`---\n${DAILY}\n---\n\n`), /^routines\/r.md:3: the routine has no prompt/],
    ["a bare cron in a routine", inRoutine(routine("id: a", "cron: */5 * * * *")), /^routines\/r.md:3: .*cron: "\*\/5/],
    ["a slip in a routine", inRoutine(routine(DAILY, "max-chain: 2")), /^routines\/r.md:3: .*`max_chain`/],
    ["an unknown owner", inRoutine(routine(DAILY, "workspace: X")), /^routines\/r.md:3: no workspace has this name/],
    ["no owner", { "org.yaml": twoRoots, "routines/r.md": routine(DAILY) }, /^routines\/r.md:1: .*add workspace:/],
    [
      "two routines with one id",
      { ...inRoutine(routine(DAILY)), "routines/s.md": routine(DAILY, "id: r") },
      /^routines\/s.md:3: id is also that of the one at routines\/r.md:1/,
    ],
  ])("%s", (_, files, fault) => {
    expect(faultsOf(typeof files === "string" ? { "org.yaml": files } : files)).toEqual([expect.stringMatching(fault)]);
  });

  test("whatever slip of the keyboard made it", () => {
    const dir = folderOf(WHOLE);
    const typed = fc.constantFrom("", ..."\n\t :-*&!|>\"'[]{}#?@%,~\\", "\n---\n", "<<: ", "!include ", "__proto__: ");
    const slips = fc.array(fc.tuple(fc.nat(500), fc.nat(3), typed), { minLength: 1, maxLength: 3 });
    const names = fc.constantFrom("org.yaml", "parts/team.yaml", "lead/routines/morning.md");
    const property = fc.property(names, slips, (name, edits) => {
      const text = edits.reduce((was, [place, cut, put]) => {
        const at = place % was.length;
        return was.slice(0, at) + put + was.slice(at + cut);
      }, WHOLE[name]);
      writeFileSync(join(dir, name), text);
      try {
        readFleet(dir);
      } catch (error) {
        if (!(error instanceof FleetError)) throw error;
        expect(error.faults).not.toEqual([]);
        for (const { file, line, problem } of error.faults) {
          expect(readFileSync(file, "utf8").split("\n")[line - 1], problem).toBeDefined();
          expect(problem).not.toMatch(/undefined|\[object|\uFFFD/);
        }
      } finally {
        writeFileSync(join(dir, name), WHOLE[name]);
      }
    });
    fc.assert(property, {
      seed: Number(process.env.FUZZ_SEED ?? 7),
      numRuns: 120 * Number(process.env.FUZZ_SCALE ?? 1),
    });
  });

  test("and all are listed at once", () => {
    const faults = faultsOf({
      "org.yaml": `${org("tier: 9", "idle_prompt_file: gone.md", "children: [!include a.yaml, { name: B }, { name: B }]")}`,
      "a.yaml": "name: A\n\trole: x\n",
      "routines/r.md": routine("cron: @daily", "enabled: maybe"),
      "routines/s.md": routine("cron: 61 * * * *", "max_chain: many"),
      "routines/t.md": routine("interval_secs: often"),
    });
    expect(faults.map((fault) => fault.split(": ", 1).join())).toEqual([
      "a.yaml:2",
      "org.yaml:4",
      "org.yaml:5",
      "org.yaml:6",
      "routines/r.md:2",
      "routines/r.md:3",
      "routines/s.md:2",
      "routines/s.md:3",
      "routines/t.md:2",
    ]);
  });
});

describe("what would grow without end is refused", () => {
  const levels = Array.from({ length: 30 }, (_, level) => level);
  const tenOf = (item: string): string => `[${Array(10).fill(item).join(", ")}]`;
  const anchors = (first: string, next: (alias: string) => string): string =>
    `x-0: &a0 ${first}\n${levels.map((n) => `x-${n + 1}: &a${n + 1} ${next(`*a${n}`)}\n`).join("")}${org()}`;
  const files = (each: (n: number) => Files): Files => Object.assign({}, ...levels.map(each));

  test.each<[string, Files, RegExp]>([
    ["aliases", { "org.yaml": anchors("a", tenOf) }, /^org.yaml:7: here the fleet passes 1,000,000 values/],
    ["aliases of a long text", { "org.yaml": anchors("a".repeat(100_000), tenOf) }, /^org.yaml:4: .* passes 16 MiB/],
    ["merges", { "org.yaml": anchors("{ a: b }", (alias) => `{ <<: ${tenOf(alias)} }`) }, /the fleet passes/],
    [
      "includes",
      {
        "org.yaml": org("children: !include 30.yaml"),
        "0.yaml": "name: A",
        ...files((n) => ({ [`${n + 1}.yaml`]: tenOf(`!include ${n}.yaml`) })),
      },
      /the fleet passes/,
    ],
    [
      "links between folders",
      {
        "org.yaml": org("files_dir: d0"),
        "d30/.DS_Store": "",
        ...files((n) => ({ [`d${n}/a`]: { link: `../d${n + 1}` }, [`d${n}/b`]: { link: `../d${n + 1}` } })),
      },
      /^org.yaml:4: d0 holds over 2000 files/,
    ],
    ["brackets", { "org.yaml": org(`config: ${"[".repeat(5000)}${"]".repeat(5000)}`) }, /^org.yaml:4: .*flatten/],
    ["depth by aliases", { "org.yaml": anchors("a", (alias) => `[[[[[[[[${alias}]]]]]]]]`) }, /flatten/],
  ])("%s", (_, bomb, fault) => {
    expect(faultsOf(bomb)).toEqual([expect.stringMatching(fault)]);
  });
});

test("files_dir gives text files, and leaves out secrets with a warning", () => {
  const dir = folderOf({
    "org.yaml": org("files_dir: d", "files: { a.md: inline }"),
    "d/a.md": "on disk",
    "d/skills/b/SKILL.md": "b",
    "d/.git/HEAD": "ref",
    "d/.env": "KEY=hidden",
    "d/.ENV.local": "KEY=hidden",
    "d/.aws/config": "hidden",
    "d/notes.md": { link: ".env" },
    "d/deploy": `-----BEGIN ${"PRIVATE"} KEY-----\nhidden\n`,
    "d/logo.png": Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]),
    "d/self": { link: "." },
  });
  execFileSync("mkfifo", [join(dir, "d/pipe")]);
  const { fleet, warnings } = readFleet(dir);
  expect(fleet.workspaces[0]?.files).toEqual({ "a.md": "inline", "skills/b/SKILL.md": "b" });
  expect(shown(dir, warnings).map((warning) => /^org.yaml:4: d\/(\S+) is left out/.exec(warning)?.[1])).toEqual(
    ".ENV.local .aws .env deploy logo.png notes.md pipe self".split(" "),
  );
});

test("a routine that a workspace names is not also given to the root", () => {
  const node = nodeOf({
    "org.yaml": org("children:", "  - { name: Kid, routines: [routines/a.md, more] }"),
    "routines/a.md": routine(DAILY),
    "routines/b.md": routine(DAILY),
    "more/c.md": routine(DAILY),
  });
  expect(node).toMatchObject({ schedules: [{ id: "b" }], children: [{ schedules: [{ id: "a" }, { id: "c" }] }] });
});

const templates = fileURLToPath(new URL("../../../../templates", import.meta.url));

test.each(readdirSync(templates))("the starter %s is clean, needs no secret, and wakes nobody unasked", (name) => {
  const { fleet, warnings } = readFleet(join(templates, name));
  const nodes = flattenFleet(fleet).map(({ node }) => node);
  expect([warnings, fleet.required_env]).toEqual([[], undefined]);
  expect(nodes.filter((node) => !node.external || !(node.system_prompt ?? node.files?.["system-prompt.md"]))).toEqual(
    [],
  );
  expect(new Set(nodes.flatMap(({ schedules = [] }) => schedules.map(({ enabled }) => enabled)))).toEqual(
    new Set([false]),
  );
});

test("a routine that an export holds too is read once, and what is no routine in its folder gets a warning", () => {
  const dir = folderOf({
    "org.yaml": org("schedules:", '  - { id: news, cron_expr: "0 9 * * *", prompt: Go. }'),
    "routines/news.md": routine(DAILY),
    "routines/old/a.md": routine(DAILY),
    "routines/typo.txt": routine(DAILY),
  });
  const { fleet, warnings } = readFleet(dir);
  expect(fleet.workspaces[0].schedules).toHaveLength(1);
  expect(shown(dir, warnings).sort()).toEqual([
    "routines/news.md:1: this routine is left out, since org.yaml:5 has its id and prompt",
    "routines/old:1: this is not read: a routine is a .md file directly in routines",
    "routines/typo.txt:1: this is not read: a routine is a .md file directly in routines",
  ]);
});
