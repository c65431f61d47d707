import { expect, test } from "vitest";
import { type History, violations } from "./support/history.ts";

const completed = (text: string) => ({ id: `task-${text}`, text, state: "completed", errorCode: null });

/** All that faults may do: an inbox repeats, a push in flight fails, and a refused message is stored or not. */
const soundHistory = (): History => ({
  sent: [
    { text: "a", to: "inbox", acknowledged: true, answer: "re: a" },
    { text: "b", to: "push", acknowledged: true, toldBy: "webhook" },
    { text: "c", to: "push", acknowledged: true, toldBy: "result" },
    { text: "d", to: "inbox", acknowledged: false },
    { text: "e", to: "inbox", acknowledged: false, toldBy: "webhook" },
  ],
  delivered: ["a", "a", "b", "e"],
  replied: ["a", "e"],
  told: ["task-b", "task-c"],
  tasks: [
    completed("a"),
    completed("b"),
    { id: "task-c", text: "c", state: "failed", errorCode: "platform_unavailable" },
    completed("e"),
  ],
  logs: [{ followed: ["1", "2", "3"], stored: ["1", "2", "3"] }],
  markedOffline: [],
  surprises: [],
});

test("the checker passes a history that keeps every promise", () => {
  expect(violations(soundHistory())).toEqual([]);
});

test.each<[string, (history: History) => unknown]>([
  ["acknowledged but not stored: c", ({ tasks }) => tasks.splice(2, 1)],
  ["delivered but not stored: d", ({ delivered }) => delivered.push("d")],
  ["never delivered: a", ({ delivered }) => delivered.splice(0, 2)],
  ["never delivered: b", ({ delivered }) => delivered.splice(2, 1)],
  ["pushed twice: b", ({ delivered }) => delivered.push("b")],
  ["stored twice: a", ({ tasks }) => tasks.push(completed("a"))],
  ["wrong answer: a", ({ sent }) => Object.assign(sent[0], { answer: "re: b" })],
  ["left open: c", ({ tasks }) => Object.assign(tasks[2], { state: "working" })],
  ["ended as agent_timeout: c", ({ tasks }) => Object.assign(tasks[2], { errorCode: "agent_timeout" })],
  [
    "ended as platform_unavailable: a",
    ({ tasks }) => Object.assign(tasks[0], { state: "failed", errorCode: "platform_unavailable" }),
  ],
  ["reply lost: e", ({ tasks }) => Object.assign(tasks[3], { state: "submitted" })],
  ["no webhook: b", ({ told }) => told.shift()],
  ["no result: c", ({ told }) => told.pop()],
  ["cursor parts from the log at row 1", ({ logs }) => logs[0].followed.splice(1, 1)],
  ["cursor parts from the log at row 0", ({ logs }) => logs[0].followed.reverse()],
  ["cursor parts from the log at row 3", ({ logs }) => logs[0].followed.push("3")],
  ["cursor parts from the log at row 2", ({ logs }) => logs[0].stored.pop()],
  ["healthy but marked offline: Scout", ({ markedOffline }) => markedOffline.push("Scout")],
  ["unexpected: 500", ({ surprises }) => surprises.push("500")],
])("the checker finds %s", (violation, doctor) => {
  const history = soundHistory();
  doctor(history);
  expect(violations(history)).toContain(violation);
});
