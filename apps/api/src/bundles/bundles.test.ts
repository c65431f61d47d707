import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { publicTree } from "../../test/fleets.ts";

const withoutIds = ({ id: _id, sub_workspaces, ...rest }) => ({
  ...rest,
  sub_workspaces: sub_workspaces.map(withoutIds),
});

test("a bundle carries a whole team to another org", async ({ app, org }) => {
  const lead = await org.newAgent({ name: "Lead", role: "Plans", tier: 1, model: "large" });
  await org.newAgent({ name: "Dev", parent_id: lead.id });
  await org.post("/workspaces", { name: "Dev", runtime: "crewai", parent_id: lead.id });
  await org.delete((await org.newAgent({ name: "Removed", parent_id: lead.id })).path);
  await org.put(`${lead.path}/files`, {
    files: { "system-prompt.md": "Lead", "notes.md": "N", "skills/plan/SKILL.md": "P" },
  });
  await org.patch(`${lead.path}/config`, { tools: ["search"], idle_prompt: "Idle" });
  await lead.register({
    agent_card: { name: "Lead", skills: [{ id: "plan", name: "Planning", description: "Plans" }] },
  });

  const { body: bundle } = await org.get(`/bundles/export/${lead.id}`);
  expect(bundle).toMatchObject({
    schema: "1.0",
    id: lead.id,
    description: "Plans",
    model: "large",
    system_prompt: "Lead",
    skills: [{ id: "plan", name: "Planning", files: { "SKILL.md": "P" } }],
    tools: ["search"],
    prompts: { "notes.md": "N" },
    sub_workspaces: [{ name: "Dev" }, { name: "Dev" }],
  });

  const other = await app.newOrg();
  const imported = await other.post("/bundles/import", bundle);
  expect(imported).toMatchObject({
    status: 201,
    body: { name: "Lead", status: "provisioning", children: [{ name: "Dev" }, { name: "Dev" }] },
  });
  expect(withoutIds((await other.get(`/bundles/export/${imported.body.workspace_id}`)).body)).toEqual(
    withoutIds(bundle),
  );
  expect(await publicTree(other)).toEqual(await publicTree(org));
});

test("a fault deep in a bundle is named, and nothing is imported", async ({ org }) => {
  for (const [fields, field] of [
    [{ prompts: { "/etc/x": "" } }, "prompts"],
    [{ skills: [{ id: "..", files: { a: "" } }] }, "skills[0]"],
    [{ tier: 9 }, "tier"],
  ]) {
    const answer = await org.post("/bundles/import", {
      name: "Lead",
      sub_workspaces: [{ name: "Good" }, { name: "Bad", ...fields }],
    });
    expect(answer).toMatchObject({ status: 400, body: { field: `sub_workspaces[1].${field}` } });
  }
  expect((await org.get("/workspaces")).body).toEqual([]);
});
