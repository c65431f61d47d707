import { expect, test } from "vitest";
import { samplePayload } from "./sample-payload.ts";

test("a sample follows a schema, or a list of properties that are named like keywords", () => {
  expect(
    samplePayload({
      $defs: { user: { properties: { email: { type: "string", format: "email" } } } },
      properties: {
        action: { enum: ["opened", "closed"] },
        number: { type: "integer", minimum: 10 },
        code: { type: ["null", "string"], maxLength: 2 },
        watchers: { type: "array", items: { $ref: "#/$defs/user" } },
        draft: { type: "boolean", default: false },
      },
    }),
  ).toEqual({ action: "opened", number: 10, code: "ex", watchers: [{ email: "someone@example.com" }], draft: false });
  expect(samplePayload({ type: { type: "string" }, enum: { type: "number" } })).toEqual({ type: "example", enum: 1 });
});

test("a schema that asks for a huge value gets a small one", () => {
  const list = (items: object) => ({ type: "array", minItems: 1e9, items });
  const sample = samplePayload({ rows: list(list(list({ type: "string", minLength: 1e9 }))) });
  expect(JSON.stringify(sample).length).toBeLessThan(200_000);
});
