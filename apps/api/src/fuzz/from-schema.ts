import { isRecord } from "@flotilla/protocol";
import fc, { type Arbitrary } from "fast-check";
import type { JsonSchema } from "../docs/openapi.ts";
import { agentCard, anyVersion, parts } from "./a2a-shapes.ts";
import {
  anyJson,
  anyKey,
  anyNumber,
  anyText,
  noise,
  numberText,
  objectOf,
  objectWith,
  plainWord,
  timeText,
  urlText,
  weighted,
} from "./values.ts";

/** What exists on the server, for requests to refer to. */
export interface Known {
  /** By kind, such as `task`. A field whose name holds a kind mostly gets that id. */
  ids: Record<string, string>;
  /** Where the test's own agent answers. */
  agentUrl: string;
  schemas: Record<string, JsonSchema>;
}

export function idFor(name: string, { ids }: Known): Arbitrary<string> {
  const named = Object.keys(ids).filter((each) => name.toLowerCase().includes(each.toLowerCase()));
  const fitting = (named.length > 0 ? named : ["workspace", "peer", "pushAgent"]).flatMap((each) => ids[each] ?? []);
  return weighted([10, fc.constantFrom(...fitting)], [1, fc.constantFrom(...Object.values(ids))], [1, fc.uuid()]);
}

export const urlFor = ({ agentUrl }: Known): Arbitrary<string> => fc.oneof(fc.constant(agentUrl), urlText);

/** A parameter is text whatever it stands for, so its schema says little. */
export const parameterText = weighted<string>(
  [3, numberText],
  [2, fc.constantFrom("true", "false", "1", "5")],
  [1, timeText],
  [3, anyText],
);

function matching(pattern: string): Arbitrary<string> {
  try {
    return fc.stringMatching(new RegExp(pattern));
  } catch {
    // It has a lookahead, or something else that fast-check cannot generate.
    return plainWord;
  }
}

function textFor(schema: JsonSchema, name: string, known: Known, free: Arbitrary<string>): Arbitrary<string> {
  if (schema.format === "uuid") return idFor(name, known);
  if (schema.format === "date-time" || /_(?:ts|at)$/.test(name)) return timeText;
  if (schema.pattern) return matching(schema.pattern);
  if (/(?:_id|Id)$/.test(name)) return weighted([4, idFor(name, known)], [1, free]);
  if (/ur[il]$/i.test(name)) return urlFor(known);
  const longest = Math.min(schema.maxLength ?? 0, 5000);
  const atTheLimit = longest > 0 ? fc.constantFrom(noise(longest), noise(longest, true)) : free;
  return weighted([2, plainWord], [5, free], [1, atTheLimit]);
}

function numberFor({ minimum, maximum, exclusiveMinimum, type }: JsonSchema): Arbitrary<unknown> {
  const bounds = [minimum, maximum, exclusiveMinimum].filter((bound) => typeof bound === "number");
  const ordinary = type === "integer" ? [1, 2, 60] : [0.01, 1, 2.5];
  return weighted<unknown>([3, fc.constantFrom(...ordinary, ...bounds)], [1, anyNumber]);
}

const asSchema = (schema: unknown): JsonSchema => (isRecord(schema) ? schema : {});

function objectFor(schema: JsonSchema, known: Known, example: unknown): Arbitrary<unknown> {
  if (!schema.properties) {
    const names = textFor(asSchema(schema.propertyNames), "", known, anyKey);
    return objectWith(fromSchema(asSchema(schema.additionalProperties), known), names);
  }
  const required: Record<string, Arbitrary<unknown>> = {};
  const optional: typeof required = {};
  for (const [name, property] of Object.entries(schema.properties)) {
    const value = fromSchema(asSchema(property), known, {
      name,
      example: isRecord(example) ? example[name] : undefined,
    });
    (schema.required?.includes(name) ? required : optional)[name] = value;
  }
  // With many fields, one of them is nearly always refused, and hides the others from the handler.
  const fewOptional = fc
    .subarray(Object.entries(optional), { maxLength: Math.min(3, Object.keys(optional).length) })
    .chain((some) => objectOf({ ...required, ...Object.fromEntries(some) }));
  return weighted([1, objectOf(required, optional)], [2, fewOptional]);
}

interface Field {
  name?: string;
  /** A value that the server accepts. Rules that a schema cannot state would refuse most others. */
  example?: unknown;
  /** For text of which the schema says nothing more. */
  free?: Arbitrary<string>;
}

function generated(schema: JsonSchema, known: Known, field: Field): Arbitrary<unknown> {
  const { name = "", example, free = anyText } = field;
  // The document leaves A2A's own objects open.
  if (name === "agent_card") return agentCard(urlFor(known));
  if (name === "parts") return anyVersion.chain(parts);
  if (schema.$ref) {
    // Where a schema holds itself, any JSON stands in, so that the tree ends.
    const { [schema.$ref.replace(/.*\//, "")]: target, ...schemas } = known.schemas;
    return generated(asSchema(target), { ...known, schemas }, field);
  }
  if (schema.const !== undefined) return fc.constant(schema.const);
  if (schema.enum) return fc.constantFrom(...schema.enum);
  const types: unknown = schema.type;
  const choices = Array.isArray(types) ? types.map((type) => ({ ...schema, type })) : (schema.anyOf ?? schema.oneOf);
  if (choices) {
    const weightOf = (choice: JsonSchema): number => (choice.type === "null" ? 1 : 5);
    return fc.oneof(...choices.map((each) => ({ weight: weightOf(each), arbitrary: generated(each, known, field) })));
  }
  switch (schema.type) {
    case "null":
      return fc.constant(null);
    case "boolean":
      return fc.boolean();
    case "integer":
    case "number":
      return numberFor(schema);
    case "string":
      return textFor(schema, name, known, free);
    case "array": {
      const item = fromSchema(asSchema(schema.items), known, {
        name,
        example: Array.isArray(example) ? example[0] : undefined,
      });
      return fc.array(item, { minLength: schema.minItems, maxLength: (schema.minItems ?? 0) + 2 });
    }
    case "object":
      return objectFor(schema, known, example);
    default:
      return anyJson;
  }
}

/** Values that fit a JSON Schema, with a liking for its edges and for ids that exist. */
export function fromSchema(schema: JsonSchema, known: Known, field: Field = {}): Arbitrary<unknown> {
  const fresh = generated(schema, known, field);
  if (field.example === undefined) return fresh;
  return weighted([isRecord(field.example) ? 1 : 3, fc.constant(field.example)], [2, fresh]);
}
