import type { Activity, Task } from "@flotilla/protocol";
import { expect, test } from "vitest";
import { row, task } from "../../test/fixtures.ts";
import { applyEvent, liveTaskOf } from "./live-task.ts";
import { transcriptOf } from "./transcript.ts";
import type { ChatSources, Outgoing } from "./turns.ts";

const at = "2026-01-31T09:00:00.000Z";
const parts = (text: string) => [{ kind: "text", text }];
const pong = { result: { kind: "message", parts: parts("pong") } };
const sent: Outgoing = { messageId: "m1", parts: parts("ping"), sentAt: at };
const stored = { ...sent, taskId: "t" };

const asked = (fields: Partial<Activity> = {}, message = {}): Activity =>
  row("asked", {
    kind: "canvas_user",
    task_id: "t",
    request_body: { params: { message: { messageId: "m1", parts: parts("ping"), ...message } } },
    ...fields,
  });
const said = (result: string, fields: Partial<Activity> = {}): Activity =>
  row(result, { method: "notify", task_id: "t", response_body: { result }, ...fields });
const pushed = (response_body: unknown): Activity[] => [asked({ response_body, duration_ms: 0 })];
const inState = (state: Task["state"], fields: Partial<Task> = {}): Task[] => [
  task("t", { state, ended_at: ["submitted", "working", "input-required"].includes(state) ? null : at, ...fields }),
];
const streamed = (text: string) =>
  new Map([
    [
      "t",
      liveTaskOf({
        history: [{ role: "user", messageId: "m1", parts: parts("ping") }],
        artifacts: [{ artifactId: "a", parts: parts(text) }],
      }),
    ],
  ]);

const bubbles = (sources: Partial<ChatSources>) =>
  transcriptOf({ workspaceId: "w", rows: [], tasks: [], live: new Map(), outbox: [], ...sources });
const lines = (sources: Partial<ChatSources>): string[] =>
  bubbles(sources).map((bubble) =>
    [
      bubble.from,
      bubble.text,
      ...bubble.data,
      ...(bubble.from === "person" ? [bubble.delivery, bubble.reason] : [bubble.phase]),
    ]
      .filter(Boolean)
      .join("|"),
  );

const push = { delivery_mode: "push" } as const;
const receipt = { result: { kind: "task", status: { state: "working" }, artifacts: [{ parts: parts("po") }] } };

test.each<[string, Partial<ChatSources>]>([
  ["a push's row", { rows: pushed(pong), tasks: inState("completed", push) }],
  [
    "its row, before its task is read again",
    { rows: pushed(pong), tasks: inState("working", push), live: streamed("po") },
  ],
  [
    "its stream, before its row is read",
    { tasks: inState("completed", push), live: streamed("pong"), outbox: [stored] },
  ],
  [
    "all three routes",
    { rows: pushed(pong), tasks: inState("completed", push), live: streamed("pong"), outbox: [stored] },
  ],
  ["its row, after the request broke", { rows: pushed(pong), outbox: [{ ...sent, failure: "Lost." }] }],
  ["a row of its own after a receipt", { rows: [...pushed(receipt), said("pong")], tasks: inState("completed", push) }],
  ["an inbox and its stream", { rows: [asked(), said("pong")], tasks: inState("working"), live: streamed("po") }],
  ["a poller's notify", { rows: [asked(), said("pong", { task_id: undefined })], tasks: inState("completed") }],
  ["a plain body", { rows: pushed("pong") }],
])("one reply is one bubble when it comes by %s", (_, sources) => {
  expect(lines(sources)).toEqual(["person|ping|delivered", "agent|pong"]);
});

test("a message and its reply keep their keys from the outbox to the log", () => {
  const keys = (sources: Partial<ChatSources>) => bubbles(sources).map(({ key }) => key);
  const streaming = keys({ tasks: inState("working", push), live: streamed("po"), outbox: [sent] });
  expect(streaming).toEqual(keys({ rows: pushed(pong) }));
  expect(streaming[0]).toBe(keys({ outbox: [sent] })[0]);
});

test.each<[Task[], string[]]>([
  [inState("submitted"), ["person|ping|queued"]],
  [inState("working"), ["person|ping|delivered", "agent|working"]],
  [inState("completed"), ["person|ping|delivered"]],
  [inState("canceled", { error_code: "canceled", error: "canceled" }), ["person|ping|canceled"]],
  [inState("failed", { error_code: "expired", error: "too late" }), ["person|ping|failed|too late"]],
])("a message stands as its task does, before and after a reload (%#)", (tasks, expected) => {
  expect(lines({ outbox: [stored], tasks })).toEqual(expected);
  expect(lines({ rows: [asked()], tasks })).toEqual(expected);
});

test("a push in the busy queue has no row, and is shown from its task", () => {
  const tasks = inState("submitted", { ...push, error_code: "agent_busy" });
  expect(lines({ tasks, live: streamed("") })).toEqual([
    expect.stringMatching(/^person\|ping\|queued\|The agent is busy/),
  ]);
});

test("a message is held up only by a leased one of its own conversation", () => {
  const heldUp = (other: Partial<Task>) =>
    bubbles({
      rows: [asked()],
      tasks: [...inState("submitted"), task("first", { state: "working", attempt: 1, ...other })],
    })[0];
  expect(heldUp({})).toMatchObject({ heldUp: true });
  expect(heldUp({ context_id: "other" })).not.toHaveProperty("heldUp");
  expect(heldUp({ attempt: 0 })).not.toHaveProperty("heldUp");
});

test.each(["failed", "TASK_STATE_REJECTED"])("an answer in state %s is a failure and no reply", (state) => {
  const response_body = { result: { status: { state, message: { parts: parts("no model") } } } };
  expect(lines({ rows: [asked({ response_body, error_detail: "no model" })] })).toEqual([
    "person|ping|failed|no model",
  ]);
});

test("other failures give their reasons", () => {
  expect(lines({ rows: pushed({ error: { code: -32603, message: "no model" } }) })).toEqual([
    "person|ping|failed|no model",
  ]);
  expect(lines({ rows: [asked({ status: "error", error_detail: "reset", response_body: "<html>" })] })).toEqual([
    "person|ping|failed|reset",
  ]);
  expect(lines({ rows: [asked(), said("oops", { error_detail: "oops" })] })).toEqual(["person|ping|failed|oops"]);
});

test("what was streamed before a cancel stays, marked as unfinished", () => {
  const tasks = inState("canceled", { error_code: "canceled" });
  expect(lines({ rows: [asked()], tasks, live: streamed("po") })).toEqual(["person|ping|canceled", "agent|po|cut"]);
});

test("an empty answer is delivered, and JSON of another shape is shown", () => {
  expect(lines({ rows: pushed(undefined) })).toEqual(["person|ping|delivered|The agent sent no reply."]);
  expect(lines({ rows: pushed({ sum: 3 }) })[1]).toBe('agent|{\n  "sum": 3\n}');
});

test("a question and its answer are two turns of one task", () => {
  const question = [asked(), said("Which?")];
  expect(lines({ rows: question, tasks: inState("input-required") })).toEqual([
    "person|ping|delivered",
    "agent|Which?|asking",
  ]);
  const answer = asked({ id: "answer" }, { messageId: "m2", taskId: "t", parts: parts("main") });
  expect(lines({ rows: [...question, answer], tasks: inState("submitted"), live: streamed("Which?") })).toEqual([
    "person|ping|delivered",
    "agent|Which?",
    "person|main|queued",
  ]);
});

test("a retry repeats a message's id, and both are shown", () => {
  expect(new Set(bubbles({ rows: [asked(), asked({ task_id: "retry" })] }).map(({ key }) => key)).size).toBe(2);
});

test("a machine's prompt is not shown as typed by the person", () => {
  expect(lines({ rows: [asked({ kind: "trigger" }), asked({ kind: undefined })] })).toEqual([]);
});

test("a stream's pieces are appended or replaced, and a note lasts while the agent works", () => {
  const piece = (text: string, append: boolean) => ({
    kind: "artifact-update",
    append,
    artifact: { artifactId: "a", parts: parts(text) },
  });
  const status = (state: string) => ({
    kind: "status-update",
    status: { state, message: { parts: parts("Reading") } },
  });
  const live = [piece("x", true), piece("po", false), status("working"), piece("ng", true)].reduce(
    applyEvent,
    liveTaskOf({}),
  );
  expect([live.artifacts.get("a"), live.note]).toEqual([[...parts("po"), ...parts("ng")], "Reading"]);
  expect(applyEvent(live, status("completed")).note).toBe("");
});

test("only files that we hold become links", () => {
  const files = [
    { uri: "workspace:/workspace/a b.txt" },
    { bytes: "aGk=" },
    { uri: "javascript:alert(1)", name: "a\u202egpj.exe" },
  ];
  const response_body = { result: "done", parts: files.map((file) => ({ kind: "file", file })) };
  const [bubble] = bubbles({ rows: [said("done", { response_body })] });
  expect(bubble?.files.map(({ name, href }) => [name, href])).toEqual([
    ["file", "/workspaces/w/chat/download?path=%2Fworkspace%2Fa+b.txt"],
    ["file", "data:application/octet-stream;base64,aGk="],
    ["agpj.exe", null],
  ]);
});
