import { isRecord } from "@flotilla/protocol";
import { z } from "zod";

const TYPES = ["object", "array", "string", "number", "integer", "boolean", "null"] as const;

const count = z.int("must be a whole number").min(0, "must be 0 or more");
const number = z.number("must be a number");
const names = z.array(z.string("must be a name"), "must be a list of names");
const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()], "must be a string, number, boolean or null");
const type = z.enum(TYPES);
const schemas = z.array(z.unknown(), "must be a list of schemas").min(1, "must not be empty");
// Not `z.record`, which drops a property named `__proto__`.
const schemaMap = z.custom<Record<string, unknown>>(isRecord, "must be an object of schemas");

/** Those that the validator is given as they are. Each costs it no more than its own length and that of the value. */
export const PlainKeywords = z
  .object({
    type: z.union([type, z.array(type).min(1).max(TYPES.length)], `must be one of: ${TYPES.join(", ")}`),
    const: scalar,
    enum: z.array(scalar, "must be a list").min(1, "must not be empty"),
    minimum: number,
    maximum: number,
    exclusiveMinimum: number,
    exclusiveMaximum: number,
    multipleOf: number.positive("must be more than 0"),
    minLength: count,
    maxLength: count,
    format: z.string("must be a string"),
    minItems: count,
    maxItems: count,
    minProperties: count,
    maxProperties: count,
    required: names,
  })
  .partial();
export type PlainKeywords = z.infer<typeof PlainKeywords>;

/** Those that hold schemas, or whose cost the validator would not bound. */
export const OtherKeywords = z
  .object({
    $ref: z.string("must be a string"),
    $defs: schemaMap,
    definitions: schemaMap,
    pattern: z.string("must be a string"),
    properties: schemaMap,
    patternProperties: schemaMap,
    additionalProperties: z.unknown(),
    propertyNames: z.unknown(),
    dependentRequired: z.record(z.string(), names, "must be an object of lists of names"),
    prefixItems: schemas,
    items: z.unknown(),
    contains: z.unknown(),
    uniqueItems: z.boolean("must be true or false"),
    allOf: schemas,
    anyOf: schemas,
    oneOf: schemas,
    not: z.unknown(),
    if: z.unknown(),
    // biome-ignore lint/suspicious/noThenProperty: JSON Schema names it so
    then: z.unknown(),
    else: z.unknown(),
  })
  .partial();

const NOTES =
  /^(?:x-.*|\$schema|\$id|\$comment|title|description|default|examples?|deprecated|readOnly|writeOnly|content(?:MediaType|Encoding))$/;

/** A keyword that only describes. */
export const isNote = (keyword: string): boolean => NOTES.test(keyword);

export const checkedKeywords = [...Object.keys(PlainKeywords.shape), ...Object.keys(OtherKeywords.shape)];

/** The validator has more, such as `url`, whose expression takes exponential time. */
export const checkedFormats = new Set(
  "date time date-time duration email hostname ipv4 ipv6 uri uri-reference uuid".split(" "),
);
