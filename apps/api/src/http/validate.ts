import { cutText } from "@flotilla/protocol";
import type { z } from "zod";
import { AppError } from "../errors.ts";

const TYPE_NAMES: Record<string, string> = {
  string: "a string",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "an array",
  object: "a JSON object",
  record: "a JSON object",
};

/** Words that follow a field's name. They never quote the value, which may be a secret. */
function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return "is required";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case "invalid_value":
      return `must be one of: ${issue.values.join(", ")}`;
    case "too_small":
      if (issue.origin === "string" && issue.minimum === 1) return "is required";
      if (issue.origin === "array") return `must have at least ${issue.minimum} item${issue.minimum === 1 ? "" : "s"}`;
      return `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`;
    case "too_big":
      if (issue.origin === "array") return `must have at most ${issue.maximum} items`;
      return `must be at most ${issue.maximum}${issue.origin === "string" ? " characters" : ""}`;
    case "invalid_key":
      return issue.input === "" ? "has a name that is empty" : `has a name that ${issue.issues[0]?.message}`;
    default:
      return undefined;
  }
}

function fieldName(path: readonly PropertyKey[]): string {
  const name = path
    .filter((key) => key !== "")
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${cutText(String(key), 60)}`))
    .join("");
  return name.replace(/^\./, "");
}

/** A 400 whose message starts with the field that is wrong, which `field` also gives. */
export const invalidField = (field: string, problem: string): AppError =>
  new AppError("invalid_request", `${field} ${problem}`, { extra: { field } });

/** Checks input against its schema, and names the first field that is wrong. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  // Options slow every parse down, so the wording is asked for only now.
  const [issue] = (schema.safeParse(input, { error: explain }).error ?? result.error).issues;
  const field = fieldName(issue?.path ?? []);
  if (field === "") throw new AppError("invalid_request", `the request body ${issue?.message}`);
  throw invalidField(field, `${issue?.message}`);
}
