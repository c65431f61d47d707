import { dereference, type Schema, Validator, validate } from "@cfworker/json-schema";
import type { Path } from "@flotilla/fleet/yaml";
import { isRecord } from "@flotilla/protocol";
import type { InputSchema, Tool } from "../tool.ts";

export type Complain = (path: Path, problem: string) => undefined;

const DRAFT = "2020-12";
const TYPES: unknown[] = ["string", "number", "integer", "boolean", "array", "object", "null"];
/** Model APIs refuse a whole request for one tool with another. */
const PARAMETER_NAME = /^[\w.-]{1,64}$/;

const ONE_SCHEMA = /^(?:items|contains|not|if|then|else|propertyNames|(?:additional|unevaluated)(?:Properties|Items))$/;
const SCHEMA_LIST = /^(?:allOf|anyOf|oneOf|prefixItems)$/;
const SCHEMA_MAP = /^(?:properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

const isText = (value: unknown): boolean => typeof value === "string";
const isFilledList = (value: unknown): boolean => Array.isArray(value) && value.length > 0;

/** The validator takes a schema on trust, and would pass bad input or throw at a call. */
const KEYWORDS: [keywords: RegExp, fits: (value: unknown) => boolean, wanted: string][] = [
  [
    /^type$/,
    (value) => [value].flat().every((type) => TYPES.includes(type)),
    'string, number, integer, boolean, array, object or "null"',
  ],
  [
    /^required$/,
    (value) => Array.isArray(value) && value.every(isText),
    "a list of names beside `properties`, as in required: [city]",
  ],
  [/^enum$/, isFilledList, "a list, as in [small, large]"],
  [/^(?:description|title|format|\$ref)$/, isText, "text: put it in quotes"],
  [/^pattern$/, isPattern, "a regular expression that JavaScript accepts with the u flag, in single quotes"],
  [
    /^(?:m(?:in|ax)(?:imum|Length|Items|Properties|Contains)|exclusiveM(?:in|ax)imum|multipleOf)$/,
    Number.isFinite,
    "a number",
  ],
  [/^uniqueItems$/, (value) => typeof value === "boolean", "true or false"],
  [SCHEMA_LIST, isFilledList, "a list of schemas"],
  [SCHEMA_MAP, isRecord, "a mapping from names to schemas, as in city: {type: string}"],
];

/** A tool's `schema`, completed to what MCP asks for. Gives nothing if it complained. */
export function readSchema(given: unknown, report: Complain): Pick<Tool, "inputSchema" | "validator"> | undefined {
  const written = given ?? {};
  if (!isRecord(written)) return report([], "schema must be a mapping, with `properties` and `required`");
  let sound = true;
  const complain: Complain = (path, problem) => {
    sound = false;
    return report(path, problem);
  };

  // A key with nothing after it is as good as left out.
  const stated = Object.fromEntries(Object.entries(written).filter(([, value]) => value !== null));
  const inputSchema = { type: "object", properties: {}, ...stated } as InputSchema;
  if (inputSchema.type !== "object") return report(["type"], "a tool's input is an object: write `type: object`");
  for (const [key, value] of stated.properties ? [] : Object.entries(stated)) {
    const isParameter = isRecord(value) && "type" in value && !ONE_SCHEMA.test(key) && !SCHEMA_MAP.test(key);
    if (isParameter) return report([key], `${key} looks like a parameter: move it under \`properties\``);
  }

  // The validator marks the objects that it is given.
  const schema = structuredClone(inputSchema) as Schema;
  const parts = partsOf(schema, [], complain);
  if (!sound) return undefined;
  for (const [name, property] of Object.entries(inputSchema.properties)) {
    const path = ["properties", name];
    if (!PARAMETER_NAME.test(name)) complain(path, "a parameter's name must be 1 to 64 letters, digits, _, . or -");
    if (!isRecord(property)) complain(path, `${name} must be a schema, as in {type: string}`);
  }

  const known = dereference(schema);
  for (const [path, { $ref, __absolute_ref__: target = "" }] of parts) {
    if ($ref && !known[target]) complain([...path, "$ref"], "$ref leads nowhere: name a part of this schema");
  }
  for (const [path, part] of sound ? parts : []) {
    if (part.default == null || validate(part.default, part, DRAFT, known).valid) continue;
    complain(
      [...path, "default"],
      "this default does not fit its own schema: correct it, with quotes only around text",
    );
  }
  return sound ? { inputSchema, validator: new Validator(schema, DRAFT) } : undefined;
}

/** Checks the keywords of a schema and of those inside it, and gives them all. */
function partsOf(schema: unknown, path: Path, complain: Complain): [Path, Schema][] {
  if (!isRecord(schema)) {
    if (typeof schema !== "boolean") complain(path, `${path.at(-1)} must be a schema, as in {type: string}`);
    return [];
  }
  const inner = Object.entries(schema).flatMap(([keyword, value]) => {
    const at = [...path, keyword];
    const [, fits, wanted] = KEYWORDS.find(([keywords]) => keywords.test(keyword)) ?? [];
    if (fits && !fits(value)) return complain(at, `${keyword} must be ${wanted}`) ?? [];
    if (ONE_SCHEMA.test(keyword)) return partsOf(value, at, complain);
    if (!SCHEMA_LIST.test(keyword) && !SCHEMA_MAP.test(keyword)) return [];
    return Object.entries(value as object).flatMap(([key, part]) => {
      if (keyword === "patternProperties" && !isPattern(key)) complain([...at, key], "this is no regular expression");
      return partsOf(part, [...at, key], complain);
    });
  });
  return [[path, schema as Schema], ...inner];
}

function isPattern(value: unknown): boolean {
  try {
    return typeof value === "string" && Boolean(new RegExp(value, "u"));
  } catch {
    return false;
  }
}
