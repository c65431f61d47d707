import fc from "fast-check";
import { expect, test } from "vitest";
import { answerSections, answerText, requestParts, textOfParts } from "./message-text.ts";

const taggings = { kind: { kind: "text" }, type: { type: "text" }, none: {} };
const file = { kind: "file", file: { uri: "workspace:/workspace/a.txt" } };

test.for(Object.keys(taggings))("every shape of answer is read whole, with parts tagged by %s", (tagging) => {
  const say = (...texts) => ({ parts: texts.map((text) => ({ ...taggings[tagging], text })) });
  const task = (state, message, artifacts) => ({ id: "t", status: { state, message }, artifacts });
  const shapes = [
    ["plain", "plain"],
    [{ kind: "message", ...say("one ", "two") }, "one two"],
    [{ message: say("wrapped") }, "wrapped"],
    [{ parts: [file, ...say("after a file").parts] }, "after a file"],
    [task("completed", say("status")), "status"],
    [task("input-required", say("which?"), null), "which?"],
    [task("failed", say("sorry")), "sorry"],
    [task("completed", null, [say("one"), { parts: [file] }, say("two", "!")]), "one\n\ntwo!"],
    [task("completed", say("Done."), [say("report")]), "report\n\nDone."],
    [task("completed", say("same"), [say("sa", "me")]), "same"],
    [{ task: task("TASK_STATE_COMPLETED", undefined, [say("wrapped")]) }, "wrapped"],
    [{ ...task("completed", null, [say("answer")]), history: [say("question"), say("thinking")] }, "answer"],
    [task("working", say("thinking")), ""],
    [task("submitted", say("queued"), [say("so far")]), "so far"],
    [{ task: task("TASK_STATE_WORKING", say("thinking")) }, ""],
  ];
  expect(shapes.map(([result]) => answerText({ result }))).toEqual(shapes.map(([, text]) => text));
});

test("a receipt or an error is no answer", () => {
  expect(answerText({ status: "queued", delivery_mode: "poll", task_id: "t" })).toBe("");
  expect(answerText({ jsonrpc: "2.0", error: { code: -1, message: "no" } })).toBe("");
});

test("files are kept once, also beside a repeated text", () => {
  const text = { kind: "text", text: "See the file" };
  const status = { state: "completed", message: { parts: [text, file] } };
  expect(answerSections({ result: "See the file", parts: [file] })).toEqual([[text, file]]);
  expect(answerSections({ result: { status, artifacts: [{ parts: [text] }] } })).toEqual([[text], [file]]);
  expect(answerSections({ result: { status, artifacts: [{ parts: [text, file] }] } })).toEqual([[text, file]]);
});

test("a request's parts are found in the message, the params or the top", () => {
  const say = (text) => ({ parts: [null, { kind: "data", text: "not text" }, { type: "text", text }] });
  const read = (envelope) => textOfParts(requestParts(envelope));
  expect(read({ ...say("top"), params: { ...say("params"), message: say("message") } })).toBe("message");
  expect(read({ ...say("top"), params: { ...say("params"), message: { parts: [] } } })).toBe("params");
  expect(read(say("top"))).toBe("top");
});

test("no JSON makes it throw", () => {
  const key = fc.constantFrom("task", "message", "status", "state", "artifacts", "parts", "text", "kind", "toString");
  const junk = fc.anything({ key, maxDepth: 5, values: [fc.constantFrom(null, 1, "text", "working")] });
  fc.assert(
    fc.property(junk, (result) => typeof answerText({ result }) === "string"),
    { seed: 32_600, numRuns: 1000, examples: [[{ status: { state: { toString: 1 } } }]] },
  );
});
