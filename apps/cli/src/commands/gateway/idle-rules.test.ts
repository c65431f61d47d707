import { expect, test } from "vitest";
import { idleRules } from "./idle-rules.ts";

const check = (...rules: string[]) =>
  idleRules(
    rules.map((rule) => rule.split(":")).map(([action, match]) => ({ action, match })),
    ["crm"],
  );

test("a rule that an earlier one covers, or that fits no server, is named", () => {
  expect(check("deny:crm__drop_*", "ask:crm__?", "allow:crm__*", "deny:*")).toEqual([]);
  expect(check("allow:crm__*", "deny:crm__echo", "ask:crm__get_*", "allow:crn__*", "allow:crm")).toEqual([
    expect.stringMatching(/^deny:crm__echo never applies, since allow:crm__\* matches first/),
    expect.stringMatching(/^ask:crm__get_\* never applies/),
    "allow:crn__* matches no tool of any server. All tools of one are <server>__*.",
    "allow:crm matches no tool of any server. All tools of one are crm__*.",
  ]);
});
