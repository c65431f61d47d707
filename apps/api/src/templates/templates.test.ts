import { limits } from "@flotilla/protocol";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { apply, read } from "../../test/fleets.ts";

const reviewer = {
  name: "Code Reviewer",
  files: {
    "config.yaml":
      "\uFEFFdescription: Reviews\r\nruntime: claude-code\r\ntier: 1\r\nruntime_config: { model: large }\r\n",
    "system-prompt.md": "You review.",
    "skills/lint/SKILL.md": "Lint",
  },
};

test("each starter fleet imports as it is listed, and a second import gives a second team", async ({ org }) => {
  const starters = (await org.get("/org/templates")).body;
  expect(starters).toHaveLength(3);
  let total = 0;
  for (const { dir, name, workspaces } of [...starters, starters[0]]) {
    expect(await org.post("/org/import", { dir, force: true })).toMatchObject({
      status: 201,
      body: { org: name, count: workspaces },
    });
    total += workspaces;
  }
  expect((await org.get("/workspaces")).body).toHaveLength(total);
});

test("an inline import is lenient with keys and names, and a fleet can adopt what it made", async ({ org }) => {
  const workspaces = [{ name: "Lead", files_dir: "lead", children: [{ name: "Dev" }, { name: "Dev", tier: 1 }] }];
  const { status, body } = await org.post("/org/import", { template: { name: "Team", workspaces } });
  expect(status).toBe(201);
  expect(body).toMatchObject({
    org: "Team",
    count: 3,
    workspaces: [
      { name: "Lead", tier: 2 },
      { name: "Dev", tier: 2 },
      { name: "Dev", tier: 1 },
    ],
    warnings: [expect.stringContaining("template.workspaces[0].files_dir")],
  });
  expect((await apply(org, [{ name: "Lead" }], { prune: true })).ids.Lead).toBe(body.workspaces[0].id);
  expect((await org.get("/workspaces")).body).toHaveLength(3);
});

test("an import that is refused makes nothing", async ({ org }) => {
  const good = { name: "Good" };
  for (const [body, status] of [
    [{}, 400],
    [{ dir: "../templates/software-team" }, 400],
    [{ dir: "none" }, 404],
    [{ template: { name: "T", workspaces: [] } }, 400],
    [{ template: { name: "T", workspaces: [good, { name: "Bad", url: "https://me:pw@agent.invalid" }] } }, 400],
    [{ template: { name: "T", workspaces: [good], required_env: ["KEY"] } }, 412],
  ])
    expect((await org.post("/org/import", body)).status, JSON.stringify(body)).toBe(status);
  expect((await org.get("/workspaces")).body).toEqual([]);
});

test("a template is the org's own, and gives a new workspace its files and defaults", async ({ app, org }) => {
  expect((await org.post("/templates/import", reviewer)).body).toEqual({
    status: "imported",
    id: "code-reviewer",
    name: reviewer.name,
  });
  expect((await org.post("/templates/import", reviewer)).status).toBe(409);
  expect((await org.get("/templates")).body).toEqual([
    {
      id: "code-reviewer",
      name: reviewer.name,
      description: "Reviews",
      tier: 1,
      runtime: "claude-code",
      model: "large",
      skills: ["lint"],
      skill_count: 1,
    },
  ]);
  const create = async (client, fields = {}) =>
    (await client.post("/workspaces", { name: "R", template: "code-reviewer", ...fields })).body.id;
  const id = await create(org);
  expect(await read(org, id)).toMatchObject({ tier: 1, runtime: "claude-code" });
  expect((await read(org, id, "/model")).model).toBe("large");
  expect(await read(org, await create(org, { tier: 0, external: true }))).toMatchObject({
    tier: 0,
    runtime: "external",
  });

  const other = await app.newOrg();
  expect((await other.get("/templates")).body).toEqual([]);
  expect(await read(other, await create(other))).toMatchObject({ tier: 3, runtime: "langgraph" });

  expect((await org.delete("/templates/code-reviewer")).status).toBe(200);
  expect((await org.delete("/templates/code-reviewer")).status).toBe(404);
  expect((await read(org, id, "/files/system-prompt.md")).content).toBe("You review.");
});

test("a node's template gives what the node does not, and is not enforced afterwards", async ({ org }) => {
  await org.post("/templates/import", reviewer);
  const node = { name: "R", template: "code-reviewer" };
  const { ids } = await apply(org, [{ ...node, tier: 4, system_prompt: "Mine" }]);
  expect(await read(org, ids.R)).toMatchObject({ tier: 4, runtime: "claude-code" });
  expect((await read(org, ids.R, "/files/system-prompt.md")).content).toBe("Mine");
  await org.put(`/workspaces/${ids.R}/files/skills/lint/SKILL.md`, { content: "Learned" });

  expect((await apply(org, [node])).said).toEqual(["update workspace R", "update file system-prompt.md"]);
  expect((await read(org, ids.R)).tier).toBe(1);
  expect((await read(org, ids.R, "/files/system-prompt.md")).content).toBe("You review.");
  expect((await apply(org, [{ name: "S", template: "none" }])).warnings).toEqual([
    expect.stringContaining("names no template"),
  ]);
});

test("a bad template is refused with its cause, and so is one too many", async ({ app, org }) => {
  for (const [fields, words] of [
    [{ name: "!!!" }, "name must hold a letter"],
    [{ files: { "../up": "" } }, "files must stay inside"],
    [{ files: { "config.yaml": "a: 1\nb: [" } }, "not valid YAML at line 2"],
    [{ files: { "config.yaml": "tier: 9" } }, "whose tier must be at most 4"],
  ])
    expect(await org.post("/templates/import", { ...reviewer, ...fields })).toMatchObject({
      status: 400,
      body: { error: expect.stringContaining(words) },
    });
  await app.sql`insert into templates (org_id, id, name, settings, files)
    select ${org.id}, n, n, '{"skills":[]}', '[]' from generate_series(1, ${limits.templatesPerOrg}::int) n`;
  expect((await org.post("/templates/import", reviewer)).status).toBe(429);
});
