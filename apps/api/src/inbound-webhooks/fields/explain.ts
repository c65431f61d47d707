import type { OutputUnit } from "@cfworker/json-schema";
import { cutText } from "@flotilla/protocol";
import type { Json } from "../../a2a/model.ts";
import type { Bound } from "./bind.ts";

/** These only say that something inside them failed. */
const WRAPPERS = new Set(["properties", "prefixItems", "allOf"]);
const TYPE_NAMES: Record<string, string> = {
  object: "a JSON object",
  array: "an array",
  string: "a string",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  null: "null",
};

const listed = (values: unknown[]): string => cutText(values.map((value) => JSON.stringify(value)).join(", "), 300);

const problems: Record<string, (bound: Bound) => string> = {
  type: ({ type = [] }) =>
    `must be ${[type]
      .flat()
      .map((name) => TYPE_NAMES[name])
      .join(" or ")}`,
  const: (bound) => `must be ${listed([bound.const])}`,
  enum: (bound) => `must be one of: ${listed(bound.enum ?? [])}`,
  minimum: ({ minimum }) => `must be at least ${minimum}`,
  maximum: ({ maximum }) => `must be at most ${maximum}`,
  exclusiveMinimum: ({ exclusiveMinimum }) => `must be more than ${exclusiveMinimum}`,
  exclusiveMaximum: ({ exclusiveMaximum }) => `must be less than ${exclusiveMaximum}`,
  multipleOf: ({ multipleOf }) => `must be a multiple of ${multipleOf}`,
  minLength: ({ minLength }) => `must be at least ${minLength} characters`,
  maxLength: ({ maxLength }) => `must be at most ${maxLength} characters`,
  format: ({ format }) => `must have the format ${format}`,
  minItems: ({ minItems }) => `must have at least ${minItems} items`,
  minProperties: ({ minProperties }) => `must have at least ${minProperties} properties`,
  maxProperties: ({ maxProperties }) => `must have at most ${maxProperties} properties`,
  not: ({ problem }) => problem ?? "is a value that the schema rules out",
};

/** The first fault, in words of our own: the validator's quote the value, which may be a secret. */
export function explain(root: Bound, errors: OutputUnit[]): { field: string; problem: string } {
  const at = errors.findIndex(({ keyword }) => !WRAPPERS.has(keyword));
  const { keyword, keywordLocation, error } = errors[at] as OutputUnit;
  const bound = keywordLocation
    .split("/")
    .slice(1, -1)
    .map((step) => decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce<unknown>((schema, step) => (schema as Json)[step], root) as Bound;
  const field = bound.path || "payload";

  if (keyword === "oneOf" && !error.includes("(0 matches)"))
    return { field, problem: "must match only one of its alternatives" };
  if (keyword === "oneOf" || keyword === "anyOf") {
    const first = explain(root, errors.slice(at + 1));
    return { field, problem: `matches none of its alternatives; for the first, ${first.field} ${first.problem}` };
  }
  return { field, problem: problems[keyword]?.(bound) ?? `does not meet its ${keyword}` };
}
