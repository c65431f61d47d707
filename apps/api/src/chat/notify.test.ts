import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { logOf, send, summaries } from "../../test/messaging.ts";

const notify = (agent, body) => agent.post(`${agent.path}/notify`, body);

test("a notify joins the chat history", async ({ org }) => {
  const agent = await org.newAgent();
  await send(org, agent, "Ready?");
  expect(await notify(agent, { message: "Yes", attachments: [] })).toMatchObject({
    status: 200,
    text: '{"status":"sent"}',
  });
  const history = await logOf(org, agent, "type=a2a_receive&source=canvas");
  expect(summaries(history)).toEqual(["Agent message: Yes", "Ready?"]);
  expect(history[0]).toMatchObject({ method: "notify", source_id: null, target_id: null, status: "ok" });
  expect(history[0].response_body).toEqual({ result: "Yes" });
  expect(history[0]).not.toHaveProperty("data");
});

test("attachments become file parts, whether or not they exist", async ({ org }) => {
  const agent = await org.newAgent();
  const attachments = [
    { uri: "workspace:/workspace/a.pdf", name: "a.pdf", mimeType: "application/pdf", size: 12 },
    { uri: "workspace:/workspace/b", name: "報告" },
  ];
  await notify(agent, { message: "Two files", attachments });
  expect((await logOf(org, agent))[0].response_body).toEqual({
    result: "Two files",
    parts: attachments.map((file) => ({ kind: "file", file })),
  });
});

test("a missing message or a bad attachment refuses the whole call", async ({ org }) => {
  const agent = await org.newAgent();
  for (const body of [undefined, {}, { message: "" }, { text: "hi" }]) {
    expect(await notify(agent, body)).toMatchObject({ status: 400, body: { error: "message is required" } });
  }
  for (const bad of [{ uri: "u" }, { name: "n" }, { uri: "", name: "n" }, { uri: "u", name: null }]) {
    expect(await notify(agent, { message: "hi", attachments: [{ uri: "u", name: "n" }, bad] })).toMatchObject({
      status: 400,
      body: { error: "attachment[1]: uri and name are required", field: "attachments[1]" },
    });
  }
  expect((await notify(agent, { message: "hi", attachments: "a.pdf" })).body.field).toBe("attachments");
  expect(await logOf(org, agent)).toEqual([]);
});

test("the summary is cut after 80 whole characters, and the message is kept whole", async ({ org }) => {
  const agent = await org.newAgent();
  const start = `${"x".repeat(79)}👩‍👩‍👧`;
  await notify(agent, { message: `${start}more\0\ud83d` });
  expect(await logOf(org, agent)).toMatchObject([
    { summary: `Agent message: ${start}`, response_body: { result: `${start}more\uFFFD\uFFFD` } },
  ]);
});
