import { isRecord } from "@flotilla/protocol";

type Json = Record<string, unknown>;

/** Keywords that a list of properties cannot have as names. The server tells the two forms apart the same way. */
const ONLY_IN_A_SCHEMA = /^(?:\$.*|properties|patternProperties|additionalProperties)$/;
/** A few references can stand for a huge value. */
const MOST_VALUES = 200;
const LONGEST_TEXT = 500;

const byFormat = new Map([
  ["date-time", "2030-01-31T09:00:00Z"],
  ["date", "2030-01-31"],
  ["time", "09:00:00Z"],
  ["email", "someone@example.com"],
  ["hostname", "example.com"],
  ["ipv4", "192.0.2.1"],
  ["ipv6", "2001:db8::1"],
  ["uri", "https://example.com/"],
  ["url", "https://example.com/"],
  ["uuid", "00000000-0000-4000-8000-000000000000"],
]);

const numberIn = (value: unknown, otherwise: number): number => (typeof value === "number" ? value : otherwise);
const firstOf = (list: unknown): unknown => (Array.isArray(list) ? list[0] : undefined);

function sampleText({ format, minLength, maxLength }: Json): string {
  const text = "example".padEnd(Math.min(numberIn(minLength, 0), LONGEST_TEXT), ".");
  return byFormat.get(String(format)) ?? text.slice(0, numberIn(maxLength, LONGEST_TEXT));
}

function sampleNumber({ minimum, exclusiveMinimum, maximum, exclusiveMaximum }: Json): number {
  const least = numberIn(minimum, numberIn(exclusiveMinimum, -Infinity) + 1);
  const most = numberIn(maximum, numberIn(exclusiveMaximum, Infinity) - 1);
  return least > most ? (least + most) / 2 : Math.min(Math.max(1, least), most);
}

/** A payload to start a test from. It fits a plain schema; a `pattern`, for one, is left to the person. */
export function samplePayload(fields: Json | null | undefined): Json {
  if (!fields) return { message: "Hello" };
  let values = 0;

  function sample(schema: unknown): unknown {
    if (!isRecord(schema) || ++values > MOST_VALUES) return null;
    const given = [schema.const, firstOf(schema.examples), schema.default, firstOf(schema.enum)];
    if (given.some((value) => value !== undefined)) return given.find((value) => value !== undefined);
    if (typeof schema.$ref === "string") {
      const steps = schema.$ref.split("/").slice(1);
      return sample(steps.reduce<unknown>((at, step) => (isRecord(at) ? at[step] : undefined), fields));
    }
    const type = [schema.type].flat().find((name) => name !== "null");
    if (isRecord(schema.properties) || type === "object") {
      const properties = Object.entries(isRecord(schema.properties) ? schema.properties : {});
      return Object.fromEntries(properties.flatMap(([name, each]) => (each ? [[name, sample(each)]] : [])));
    }
    const branch = firstOf(schema.anyOf ?? schema.oneOf ?? schema.allOf);
    if (branch && !type) return sample(branch);
    if (type === "array") {
      const length = Math.min(numberIn(schema.minItems, 0) || 1, numberIn(schema.maxItems, 1e3), MOST_VALUES);
      return Array.from({ length }, () => sample(schema.items ?? {}));
    }
    if (type === "number" || type === "integer") return sampleNumber(schema);
    if (type === "boolean") return true;
    return schema.type === "null" ? null : sampleText(schema);
  }

  const onlyProperties = Object.entries(fields).every(([name, each]) => isRecord(each) && !ONLY_IN_A_SCHEMA.test(name));
  const payload = sample(onlyProperties ? { properties: fields } : fields);
  return isRecord(payload) ? payload : {};
}
