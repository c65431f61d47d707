import { expect, test } from "vitest";
import { Answers } from "./answers.ts";
import { Budget } from "./budget.ts";

test("past its share an org reads one answer at a time, and one that waits can be called off", async () => {
  const answers = new Answers();
  const share = new Budget("pushedAnswerBytes", "").size / 2;
  const calledOff = new AbortController();
  const [first, second, third] = [1, 2, 3].map(() => answers.open("flood", new AbortController().signal));
  await first.growTo(share);
  await second.growTo(100_000);

  const order = [];
  const waiting = third.growTo(100_000).then(() => order.push("third"));
  const abandoned = answers.open("flood", calledOff.signal).growTo(100_000);
  await answers.open("other", calledOff.signal).growTo(1_000_000);
  calledOff.abort(new Error("canceled"));
  await expect(abandoned).rejects.toThrow("canceled");
  order.push("second");
  second.release();
  await waiting;
  expect(order).toEqual(["second", "third"]);
});
