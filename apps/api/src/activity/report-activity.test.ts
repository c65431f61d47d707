import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { logOf, report } from "../../test/messaging.ts";

test("a report is stored as sent, with the agent as its source", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const fields = {
    activity_type: "a2a_send",
    method: "message/send",
    target_id: peer.id,
    status: "timeout",
    error_detail: "no answer",
    duration_ms: 1200,
    request_body: { task: "look" },
    response_body: ["partial"],
  };
  await report(agent, "asked", { ...fields, source_id: agent.id, metadata: { unused: true }, unknown: 1 });
  expect(await logOf(org, agent)).toEqual([
    {
      ...fields,
      id: expect.any(String),
      created_at: expect.any(String),
      workspace_id: agent.id,
      source_id: agent.id,
      summary: "asked",
    },
  ]);
  expect(await logOf(org, peer)).toEqual([]);
});

test("what is left out or blank is null or absent, and metadata stands in for a request", async ({ org }) => {
  const agent = await org.newAgent();
  await org.post(`${agent.path}/activity`, { activity_type: "error", target_id: "", status: "", response_body: null });
  await report(agent, "with metadata", { metadata: { step: 2 } });
  const [second, first] = await logOf(org, agent);
  const nulls = { target_id: null, method: null, summary: null, duration_ms: null, error_detail: null };
  expect(first).toMatchObject({ ...nulls, source_id: agent.id, status: "ok" });
  for (const key of ["request_body", "response_body", "tool_trace", "data"]) expect(first).not.toHaveProperty(key);
  expect(second.request_body).toEqual({ step: 2 });
});

test("only the reportable types are taken", async ({ org }) => {
  const agent = await org.newAgent();
  const types = ["a2a_send", "a2a_receive", "task_update", "agent_log", "skill_promotion", "memory_write", "error"];
  for (const activity_type of types) await report(agent, "fine", { activity_type });
  for (const activity_type of ["delegation", "cron_run", "memory_write_global", "ERROR"]) {
    expect(await agent.post(`${agent.path}/activity`, { activity_type })).toMatchObject({
      status: 400,
      body: { error: expect.stringMatching(/^invalid activity_type/) },
    });
  }
  expect((await logOf(org, agent, "order=asc")).map((row) => row.activity_type)).toEqual(types);
});

test("a bad report names its field, and writes nothing", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const post = (fields) => agent.post(`${agent.path}/activity`, { activity_type: "error", ...fields });
  expect((await post({ source_id: peer.id })).status).toBe(403);
  for (const [field, value] of [
    ["activity_type", undefined],
    ["target_id", "peer"],
    ["duration_ms", 2 ** 31],
    ["duration_ms", "5"],
    ["summary", {}],
  ]) {
    expect(await post({ [field]: value })).toMatchObject({ status: 400, body: { field } });
  }
  expect(await logOf(org, agent)).toEqual([]);
});

test("NUL and half an emoji become U+FFFD in values and keys, and all else stays", async ({ org }) => {
  const agent = await org.newAgent();
  const [sent, kept] = ["a\0b\ud83d 😀 \\u0000", "a\uFFFDb\uFFFD 😀 \\u0000"];
  const fields = (text) => ({
    method: text,
    status: text,
    error_detail: text,
    request_body: { [text]: [text] },
    response_body: text,
  });
  await report(agent, sent, fields(sent));
  expect(await logOf(org, agent)).toMatchObject([{ ...fields(kept), summary: kept }]);
});

test("numbers in a body keep their digits", async ({ org }) => {
  const agent = await org.newAgent();
  const numbers = '{"id":9007199254740993,"price":1.10,"huge":1e999}';
  await agent.post(`${agent.path}/activity`, `{"activity_type":"error","request_body":${numbers}}`);
  for (const route of ["activity", "session-search"]) {
    expect((await org.get(`${agent.path}/${route}`)).text).toContain(`"request_body":${numbers}`);
  }
});

test("a failed query is a plain 500, and its values reach neither the answer nor the log", async ({ start }) => {
  const app = await start();
  const agent = await (await app.newOrg()).newAgent();
  await app.sql`alter table activity add check (summary::integer > 0)`;
  const answer = await agent.post(`${agent.path}/activity`, { activity_type: "error", summary: "private words" });
  expect(answer).toMatchObject({ status: 500, body: { code: "internal_error" } });
  const told = [answer.text, ...app.logLines].join("\n");
  expect(told).toContain("request failed");
  expect(told).not.toMatch(/private words|insert into/);
});
