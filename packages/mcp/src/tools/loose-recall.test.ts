import { expect, test } from "vitest";
import { significantWords } from "./loose-recall.ts";

test.each([
  ["When are deploys?", ["deploy"]],
  ["what's the staging DB's address", ["stag", "db", "addres"]],
  ["Who deployed, and who is deploying?", ["deploy"]],
  ["what do I know?", []],
])("%s is searched for as %j", (query, words) => {
  expect(significantWords(query)).toEqual(words);
});
