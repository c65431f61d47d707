import type { Activity, TaskState } from "@flotilla/protocol";
import { expect, test } from "vitest";
import { row } from "../../test/fixtures.ts";
import { type ChatSources, type Outgoing, transcriptOf } from "./transcript.ts";

const at = "2026-01-31T09:00:00.000Z";
const parts = (text: string) => [{ kind: "text", text }];
const pong = { result: { kind: "message", parts: parts("pong") } };
const sent: Outgoing = { messageId: "m1", text: "ping", sentAt: at };

const asked = (id: string, fields: Partial<Activity> = {}): Activity =>
  row(id, {
    kind: "canvas_user",
    task_id: `task-${id}`,
    request_body: { params: { message: { messageId: "m1", parts: parts("ping") } } },
    ...fields,
  });

const bubbles = (sources: Partial<ChatSources>) =>
  transcriptOf({ workspaceId: "w", rows: [], outbox: [], taskStates: new Map(), ...sources });
const lines = (sources: Partial<ChatSources>): string[] =>
  bubbles(sources).map(({ from, text, delivery, failure }) =>
    [from, text, delivery, failure].filter(Boolean).join("|"),
  );

const byHttp: Outgoing[] = [{ ...sent, outcome: { answer: pong, at } }];
const byLog = [asked("1", { response_body: pong })];

test.each([
  ["HTTP alone", { outbox: byHttp }],
  ["the log, with the request still open", { outbox: [sent], rows: byLog }],
  ["the log, after the request broke", { outbox: [{ ...sent, outcome: { failure: "Lost." } }], rows: byLog }],
  ["both", { outbox: byHttp, rows: byLog }],
  ["the log after a reload", { rows: byLog }],
])("one reply is one bubble when it comes by %s", (_, sources) => {
  expect(lines(sources)).toEqual(["person|ping|delivered", "agent|pong"]);
});

test("two messages that share a message id are both shown, and two rows of one task once", () => {
  expect(lines({ rows: [asked("1"), asked("2")] })).toHaveLength(2);
  const busy = asked("0", { task_id: "task-1", status: "error", error_detail: "busy" });
  expect(lines({ rows: [busy, ...byLog] })).toEqual(["person|ping|delivered", "agent|pong"]);
});

test.each<[TaskState, string]>([
  ["submitted", "person|ping|queued"],
  ["working", "person|ping|delivered"],
  ["failed", "person|ping|failed|The task failed."],
])("a receipt is never the reply, and a %s task marks its message", (state, line) => {
  const taskStates = new Map([["task-1", state]]);
  expect(lines({ outbox: [{ ...sent, outcome: { queued: true, taskId: "task-1" } }], taskStates })).toEqual([line]);
  expect(lines({ rows: [asked("1")], taskStates })).toEqual([line]);
});

test("a machine's prompt is not shown as typed by the person", () => {
  expect(lines({ rows: [asked("1", { kind: "trigger" }), asked("2", { kind: undefined })] })).toEqual([]);
});

test("a failure gives its reason", () => {
  const refusal = { error: { code: -32603, message: "no model" } };
  expect(lines({ rows: [asked("1", { response_body: refusal })] })).toEqual(["person|ping|failed|no model"]);
  expect(lines({ rows: [asked("1", { status: "error", error_detail: "reset" })] })).toEqual([
    "person|ping|failed|reset",
  ]);
});

test("an answer in several artifacts is shown whole", () => {
  const artifacts = [{ parts: [{ type: "text", text: "one" }] }, { parts: [{ kind: "data", data: 2 }] }];
  const response_body = { result: { status: { state: "completed", message: null }, artifacts } };
  expect(lines({ rows: [asked("1", { response_body })] })[1]).toBe("agent|one\n\n2");
});

test("only files that we hold become links", () => {
  const files = [{ uri: "workspace:/workspace/a b.txt" }, { bytes: "aGk=" }, { uri: "javascript:alert(1)" }];
  const response_body = { result: "done", parts: files.map((file) => ({ kind: "file", file })) };
  const [bubble] = bubbles({ rows: [row("1", { method: "notify", response_body })] });
  expect(bubble).toMatchObject({ from: "agent", text: "done" });
  expect(bubble?.files.map(({ href }) => href)).toEqual([
    "/workspaces/w/chat/download?path=%2Fworkspace%2Fa+b.txt",
    "data:application/octet-stream;base64,aGk=",
    null,
  ]);
});
