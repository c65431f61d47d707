import fc from "fast-check";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { apply, publicTree, read, tryApply } from "../../test/fleets.ts";
import { storedRows } from "../../test/stored.ts";

async function exported(org) {
  const { status, text, body } = await org.get("/org/export");
  expect(status, text).toBe(200);
  return body;
}

const applyWhole = (org, { workspaces, ...rest }, options = {}) => apply(org, workspaces, { ...rest, ...options });

/** An export changes nothing where it came from, and makes the same team in a new org. */
async function expectRoundTrip(app, org) {
  const [fleet, copy] = await Promise.all([exported(org), app.newOrg("Copy")]);
  await applyWhole(copy, fleet);
  expect(await exported(copy)).toEqual(fleet);
  expect(await publicTree(copy)).toEqual(await publicTree(org));
  expect((await applyWhole(org, fleet, { prune: true })).changes).toEqual([]);
}

const weekly = { cron_expr: "0 9 1 1 1", prompt: "Report", enabled: false };

test("an org made by hand, by an import and by two fleets survives the round trip", async ({ app, org }) => {
  const lead = await org.newAgent({
    name: "Lead",
    role: "Plans",
    model: "small",
    budget_limit: 0,
    canvas: { x: 1.5, y: -2 },
  });
  for (const tier of [1, 2]) await org.newAgent({ name: "Twin", tier, parent_id: lead.id });
  await org.post("/workspaces", {
    name: "Managed",
    runtime: "claude-code",
    workspace_dir: "/srv/a",
    workspace_access: "read_only",
  });
  await org.patch(`${lead.path}/config`, {
    plugins: ["!odd"],
    idle_prompt: "",
    initial_prompt: "Hi",
    nested: { a: [1, null] },
  });
  await org.put(`${lead.path}/files`, { files: { "system-prompt.md": "", "a/b.md": "é\r\n" } });
  for (const name of ["", "Same", "Same", "Other"]) await org.post(`${lead.path}/schedules`, { ...weekly, name });
  await org.post("/org/import", {
    template: { name: "Once", workspaces: [{ name: "Imported", initial_memories: [{ content: "Fact" }] }] },
  });
  const { ids } = await apply(org, [{ name: "One", schedules: [weekly] }], { global_memories: [{ content: "Acme" }] });
  await apply(org, [{ name: "Two", id: "two" }], { name: "Second" });
  await org.patch(`/workspaces/${ids.One}`, { name: "Renamed" });

  expect(await exported(org)).toMatchObject({ name: "Org", global_memories: [{ content: "Acme" }] });
  expect((await exported(org)).workspaces[2].initial_memories).toEqual([{ content: "Fact", scope: "LOCAL" }]);
  await expectRoundTrip(app, org);
  expect((await apply(org, [], { name: "Second" })).left).toEqual(["remove workspace Two"]);
});

test("a fleet's workspace that was renamed by hand is found again from the export", async ({ app, org }) => {
  const { ids } = await apply(org, [{ name: "A" }, { name: "B" }]);
  await org.patch(`/workspaces/${ids.A}`, { name: "B" });
  await org.patch(`/workspaces/${ids.B}`, { name: "A" });
  await expectRoundTrip(app, org);
});

test("no credential is exported, and its placeholder never overwrites it", async ({ app, org }) => {
  const secret = (label: string) => `hush${label}0123456789`;
  await org.put("/settings/secrets", { key: "ORG_KEY", value: secret("org") });
  const agent = await org.newAgent({
    name: "Lead",
    url: `https://agent.invalid/a2a?k=${secret("url")}`,
    agent_auth: { value: secret("auth") },
    secrets: { OWN: secret("own") },
  });
  const files = {
    "system-prompt.md": `Use ${secret("own")} and ${secret("org")} at postgres://me:${secret("db")}@host/db.`,
    ".env": `NAME=${secret("env")}\nKEY="one\n${secret("line")}=="\n`,
    "deploy.pem": secret("pem"),
    "mcp.json": `{"token": "${secret("json")}"}`,
    "config.yaml": `password: ${secret("yaml")}\nmax_tokens: 1000000\n`,
  };
  await org.put(`${agent.path}/files`, { files });
  await org.patch(`${agent.path}/config`, { slack: { bot_token: secret("config"), channel: "ops" } });
  await org.post(`${agent.path}/schedules`, { ...weekly, name: "Call", prompt: `Send Bearer ${secret("prompt")}` });
  await agent.post(`${agent.path}/schedules`, { ...weekly, name: "The agent's own" });
  await agent.register({
    url: `https://agent.invalid/a2a?k=${secret("url")}`,
    agent_card: { url: `https://a.invalid/?key=${secret("card")}` },
  });

  const fleet = await exported(org);
  for (const text of [JSON.stringify(fleet), (await org.get(`/bundles/export/${agent.id}`)).text]) {
    expect(text).not.toMatch(/hush|agent's own/);
    expect(text).not.toContain(agent.token);
  }
  expect(fleet).toMatchObject({ required_env: ["ORG_KEY"], workspaces: [{ config: { slack: { channel: "ops" } } }] });
  const [node] = fleet.workspaces;
  expect(node.files[".env"]).toContain("NAME=[REDACTED:SECRET]");
  expect(node.files["config.yaml"]).toContain("max_tokens: 1000000");

  expect((await applyWhole(org, fleet, { prune: true })).changes).toEqual([]);
  const before = await storedRows(app, org.id);
  const edited = await tryApply(org, [{ ...node, system_prompt: `${node.system_prompt} More.` }], { name: fleet.name });
  expect(edited).toMatchObject({ status: 400, body: { field: "fleet.workspaces[0].system_prompt" } });
  expect(await storedRows(app, org.id)).toEqual(before);
  expect((await read(org, agent.id, "/files/.env")).content).toBe(files[".env"]);
  const emptied = await apply(org, [{ name: "Lead", files: { ".env": "" } }], { name: fleet.name, dry_run: true });
  expect(emptied.said).toContain("update file .env");
  expect(JSON.stringify(emptied)).not.toContain("hush");

  const copy = await app.newOrg();
  expect((await applyWhole(copy, fleet, { force: true })).warnings).toContainEqual(
    expect.stringContaining("files..env of Lead has a [REDACTED"),
  );
  expect((await exported(copy)).workspaces).toEqual(fleet.workspaces);
});

test("an org whose files could not be sent back is refused, with the limit", async ({ app, org }) => {
  const { id } = await org.newAgent();
  await app.sql`insert into files (org_id, workspace_id, root, path, content) values (${org.id}, ${id}, '/configs', 'big', repeat('x', 17000000))`;
  expect(await org.get("/org/export")).toMatchObject({
    status: 413,
    body: { error: expect.stringContaining("16 MiB") },
  });
});

const words = fc
  .string({ unit: fc.constantFrom("a", " ", "é", "🙂", "\n", "\r", '"', "\\", "\0", "$1"), maxLength: 6 })
  .map((text) => `w${text}`);
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const timing = fc.constantFrom(
  { cron_expr: "@yearly" },
  { cron_expr: "30 2 1 1 *", timezone: "Asia/Tokyo" },
  { interval_secs: 86_400 },
  { run_at: "2099-01-01T00:00:00+02:00" },
);
const schedule = fc
  .tuple(timing, words, some({ enabled: fc.boolean(), max_chain: fc.nat(3) }))
  .map(([when, prompt, rest]) => ({ ...when, prompt, ...rest }));
const defaults = {
  tier: fc.nat(4),
  model: fc.constantFrom("small", "large"),
  runtime: fc.constantFrom("external", "langgraph", "crewai"),
  plugins: fc.subarray(["a", "b", "!a"]),
  idle_prompt: words,
  initial_memories: fc.array(fc.record({ content: words, scope: fc.constantFrom("LOCAL", "TEAM", "GLOBAL") }), {
    maxLength: 2,
  }),
};
const fields = some({
  ...defaults,
  role: words,
  external: fc.boolean(),
  url: fc.constant("https://agent.invalid/a2a"),
  delivery_mode: fc.constant("poll"),
  system_prompt: words,
  budget_limit: fc.nat(),
  public_card: fc.boolean(),
  canvas: fc.record({ x: fc.nat(9), y: fc.constantFrom(0, -0.1) }),
  config: fc.dictionary(fc.constantFrom("a", "b"), fc.oneof(words, fc.constantFrom(null, [], { n: 1.5 }))),
  files: fc.dictionary(fc.constantFrom("a.md", "skills/s/é.md"), words),
  schedules: fc.array(schedule, { maxLength: 2 }),
});
const nodes = (levels: number) =>
  fc.uniqueArray(
    fc
      .tuple(fc.constantFrom("A", "B", "C", "R&D 🙂"), fields, levels > 1 ? nodes(levels - 1) : fc.constant([]))
      .map(([name, rest, children]) => ({ name, ...rest, children })),
    { selector: ({ name }) => name, minLength: levels > 2 ? 1 : 0, maxLength: 2 },
  );
const fleets = fc.record({ name: fc.constant("Team"), defaults: some(defaults), workspaces: nodes(3) });

const inNameOrder = (tree) =>
  tree
    .map(({ schedules, children, ...rest }) => ({
      ...rest,
      schedules: schedules.map((each) => JSON.stringify(each)).sort(),
      children: inNameOrder(children),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));

test("any fleet, applied over any other, is as if applied afresh, is then stable, and survives the round trip", async ({
  app,
}) => {
  const property = fc.asyncProperty(fleets, fleets, async (earlier, fleet) => {
    const [org, fresh] = await Promise.all([app.newOrg(), app.newOrg()]);
    await Promise.all([applyWhole(org, earlier), applyWhole(fresh, fleet)]);
    await applyWhole(org, fleet, { prune: true });
    expect(inNameOrder(await publicTree(org))).toEqual(inNameOrder(await publicTree(fresh)));

    const before = await storedRows(app, org.id);
    expect((await applyWhole(org, fleet, { prune: true })).changes).toEqual([]);
    expect(await storedRows(app, org.id)).toEqual(before);
    await expectRoundTrip(app, org);
  });
  await fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 7),
    numRuns: 4 * Number(process.env.FUZZ_SCALE ?? 1),
    endOnFailure: true,
  });
});
