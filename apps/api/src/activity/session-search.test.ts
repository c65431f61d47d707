import { expect } from "vitest";
import { message, test } from "../../test/fixtures.ts";
import { report, send } from "../../test/messaging.ts";

const search = async (agent, q, rest = "") =>
  (await agent.get(`${agent.path}/session-search?q=${encodeURIComponent(q)}${rest}`)).body;
const contents = async (...query) => (await search(...query)).map((hit) => hit.content);

test("finds log rows and memories of one workspace, newest first", async ({ app, org }) => {
  const agent = await org.newAgent({ initial_memories: [{ content: "The launch is in May" }, { content: "Other" }] });
  await app.sql`update memories set created_at = now() - interval '1 hour' where workspace_id = ${agent.id}`;
  await report(await org.newAgent(), "someone else's launch");
  await report(agent, "planned", { method: "plan", request_body: { topic: "LAUNCH" } });
  await report(agent, "lunch");
  await send(org, agent, "When is the launch?");

  const common = { id: expect.any(String), workspace_id: agent.id, created_at: expect.any(String) };
  const row = { ...common, kind: "activity", status: "ok" };
  expect(await search(agent, "launch")).toEqual([
    {
      ...row,
      label: "a2a_receive",
      content: "When is the launch?",
      method: "message/send",
      request_body: expect.objectContaining({ jsonrpc: "2.0" }),
    },
    { ...row, label: "agent_log", content: "planned", method: "plan", request_body: { topic: "LAUNCH" } },
    { ...common, kind: "memory", label: "LOCAL", content: "The launch is in May", method: "", status: "" },
  ]);
  expect(await contents(agent, "launch", "&limit=2")).toEqual(["When is the launch?", "planned"]);
  expect(await search(agent, "")).toHaveLength(5);
  expect(await search(agent, "nowhere")).toEqual([]);
});

test("the query is plain text, in any script and case", async ({ org }) => {
  const agent = await org.newAgent();
  for (const summary of ["100% done", "a_b", "axb", "C:\\temp", "ÉCOLE"]) await report(agent, summary);
  expect(await contents(agent, "%")).toEqual(["100% done"]);
  expect(await contents(agent, "a_b")).toEqual(["a_b"]);
  expect(await contents(agent, "\\")).toEqual(["C:\\temp"]);
  expect(await contents(agent, "école")).toEqual(["ÉCOLE"]);
  expect(await contents(agent, "\0")).toEqual([]);
});

test("finds text in a body however its sender escaped it", async ({ org }) => {
  const agent = await org.newAgent();
  const escaped = String.raw`caf\u00e9, R\u0026D, \"quoted\"`;
  await org.post(`${agent.path}/a2a`, JSON.stringify(message(`${"x".repeat(300)}HERE`)).replace("HERE", escaped));
  for (const q of ["café", "R&D", '"quoted"']) expect(await search(agent, q), q).toHaveLength(1);
});

test("gives 50 hits by default, and 200 at most", async ({ org }) => {
  const initial_memories = Array.from({ length: 100 }, () => ({ content: "note" }));
  const agent = await org.newAgent({ initial_memories });
  await Promise.all(Array.from({ length: 101 }, () => report(agent, "note")));
  expect(await search(agent, "note")).toHaveLength(50);
  expect(await search(agent, "note", "&limit=500")).toHaveLength(200);
});
