import { createContext, Script } from "node:vm";
import type { OutputUnit } from "@cfworker/json-schema";
import { cutText, formatBytes, isRecord } from "@flotilla/protocol";
import { type Tool, toolLimits } from "../tool.ts";

const LONGEST_CHECK_MS = 2000;
/** These only say that something inside them failed. */
const WRAPPERS =
  /^(?:(?:pattern|additional|unevaluated)?[pP]roperties|(?:prefix|unevaluated)?[iI]tems|allOf|if|\$ref)$/;

const context = createContext({});
const script = new Script("work()");

/** The input that the handler gets, with defaults. Throws an error that names the field. */
export function checkInput({ inputSchema, validator }: Tool, given: unknown): Record<string, unknown> {
  const json = JSON.stringify(given);
  if (Buffer.byteLength(json) > toolLimits.inputBytes) {
    throw new Error(`the input is over the limit of ${formatBytes(toolLimits.inputBytes)}`);
  }
  const input: unknown = withDefaults(inputSchema, JSON.parse(json));
  if (!isRecord(input)) throw new Error("the input must be a JSON object");
  const { errors } = inTime(() => validator.validate(input));
  const fault = errors.find(({ keyword }) => !WRAPPERS.test(keyword)) ?? errors[0];
  if (fault) throw new Error(cutText(explain(fault), 1000));
  return input;
}

function withDefaults(schema: unknown, value: unknown): unknown {
  if (!isRecord(schema)) return value;
  if (Array.isArray(value)) return value.map((item) => withDefaults(schema.items, item));
  if (!isRecord(value) || !isRecord(schema.properties)) return value;
  const filled = new Map(Object.entries(value));
  for (const [name, property] of Object.entries(schema.properties)) {
    if (filled.has(name)) filled.set(name, withDefaults(property, filled.get(name)));
    else if (isRecord(property) && property.default != null) filled.set(name, property.default);
  }
  return Object.fromEntries(filled);
}

/** A `pattern` or a `format` can backtrack for hours, and only a script's time limit interrupts that. */
function inTime<T>(work: () => T): T {
  context.work = work;
  try {
    return script.runInContext(context, { timeout: LONGEST_CHECK_MS });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? "it takes too long" : message;
    throw new Error(`the input cannot be checked against the schema: ${reason}`);
  } finally {
    context.work = undefined;
  }
}

function explain({ keyword, instanceLocation, error }: OutputUnit): string {
  const steps = instanceLocation.split("/").slice(1);
  const path = steps.map((step) => decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~"));
  const field = path.join(".") || "the input";
  if (keyword === "required") return `${[...path, /"(.*)"/s.exec(error)?.[1]].join(".")} is required`;
  if (keyword === "false") return `${field} is not allowed`;
  const said = error
    .replace(/^Instance type "(\w+)" is invalid\. Expected (.*)\.$/, "must be of type $2, not $1")
    .replace(/^Instance does not match any of/, "must be one of")
    .replace(/^Instance /, "");
  return `${field}: ${said.replace(/\.$/, "")}`;
}
