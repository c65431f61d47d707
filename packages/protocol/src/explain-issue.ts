import type { z } from "zod";
import { cutText } from "./text.ts";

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
export function explainIssue(issue: z.core.$ZodRawIssue): string | undefined {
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

/** A path as an error names it: `workspaces[0].name`. */
export function fieldName(path: readonly PropertyKey[]): string {
  const name = path
    .filter((key) => key !== "")
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${cutText(String(key), 60)}`))
    .join("");
  return name.replace(/^\./, "");
}
