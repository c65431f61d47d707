import fc from "fast-check";
import { expect, test } from "vitest";
import { matchPolicy, mayUseServer } from "./tool-policy.ts";

const rule = fc.record({ match: fc.stringMatching(/^[ab_*?]{1,6}$/), action: fc.constantFrom("allow", "ask", "deny") });

test("the first glob that matches decides, and a server with a permitted tool is never passed over", () => {
  fc.assert(
    fc.property(fc.array(rule, { maxLength: 5 }), fc.stringMatching(/^[ab]__[ab_]{1,3}$/), (rules, name) => {
      const first = rules.findIndex(({ match }) =>
        new RegExp(`^${match.replaceAll("?", ".").replaceAll("*", ".*")}$`).test(name),
      );
      const action = rules[first]?.action ?? "deny";
      expect(matchPolicy(rules, name)).toEqual({ action, rule: first < 0 ? null : first });
      if (action !== "deny") expect(mayUseServer(rules, name[0])).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a server is passed over when no rule can permit a tool of it", () => {
  const rules = [
    { match: "a__*", action: "deny" },
    { match: "a*", action: "allow" },
  ];
  expect(["a", "ab", "b"].map((server) => mayUseServer(rules, server))).toEqual([false, true, false]);
});
