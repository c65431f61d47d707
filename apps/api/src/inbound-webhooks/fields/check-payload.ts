import { isRecord, limits } from "@flotilla/protocol";
import type { Json } from "../../a2a/model.ts";
import { invalidField } from "../../http/validate.ts";
import { ExactNumber, stringifyExact } from "../../json/exact-json.ts";
import { Binder, type Bound } from "./bind.ts";
import type { Rule } from "./compile-fields.ts";
import { explain } from "./explain.ts";
import { pathTo } from "./path.ts";

const LONGEST = limits.webhookStringCharacters;
const TOO_LONG = `must be at most ${LONGEST} characters`;
/** Copying a value that no schema speaks of is cheaper than checking one. */
const STEPS_PER_COPY = 0.25;

const isLong = (text: string): boolean =>
  text.length > LONGEST && (text.length > 2 * LONGEST || [...text].length > LONGEST);

/** What the agent is to see of a payload, or a 400 that names the field. Numbers keep their digits. */
export function checkPayload(rule: Rule, payload: Json): Json {
  const binder = new Binder();
  const plain: unknown = JSON.parse(stringifyExact(payload));
  const bound = binder.bind(rule, plain, "");
  const errors = binder.errors(bound, plain);
  if (errors.length === 0) return keepDeclared(binder, [bound], payload, plain, "") as Json;
  const { field, problem } = explain(bound, errors);
  throw invalidField(field, problem);
}

/** The schemas that a value has met. An alternative that it did not meet must not declare a property or lift a limit. */
function met(binder: Binder, bounds: Bound[], plain: unknown): Bound[] {
  return bounds.flatMap((bound) => {
    const { allOf = [], anyOf = [], oneOf = [] } = bound;
    const chosen = [...anyOf, ...oneOf].filter((choice) => binder.passes(choice, plain));
    return [bound, ...met(binder, [...allOf, ...chosen], plain)];
  });
}

/** Drops what no schema declares, and holds every string that stays to the default length unless it has its own. */
function keepDeclared(binder: Binder, given: Bound[], value: unknown, plain: unknown, path: string): unknown {
  const bounds = met(binder, given, plain);
  binder.spend(STEPS_PER_COPY, path);
  if (typeof value === "string" || value instanceof ExactNumber) {
    const hasOwnLimit = bounds.some((bound) => (bound.maxLength ?? bound.enum ?? bound.const) !== undefined);
    if (isLong(String(value)) && !(hasOwnLimit && typeof value === "string")) throw invalidField(path, TOO_LONG);
    return value;
  }
  const inner = (key: string | number, of: (bound: Bound) => Bound | undefined): unknown => {
    binder.spend((bounds.length * STEPS_PER_COPY) / 10, path);
    const own = bounds.flatMap((bound) => of(bound) ?? []);
    return keepDeclared(binder, own, (value as Json)[key], (plain as Json)[key], pathTo(path, key));
  };
  if (Array.isArray(value)) return value.map((_, index) => inner(index, (bound) => bound.prefixItems?.[index]));
  if (!isRecord(value)) return value;

  const declared = new Set(
    bounds.flatMap((bound) => [...Object.keys(bound.properties ?? {}), ...(bound.required ?? [])]),
  );
  const isFreeForm = !bounds.some(({ rule }) => rule.properties ?? rule.patternProperties);
  return Object.fromEntries(
    Object.keys(value)
      .filter((name) => isFreeForm || declared.has(name))
      .map((name) => {
        if (isLong(name)) throw invalidField(pathTo(path, name), `has a name that ${TOO_LONG}`);
        return [name, inner(name, (bound) => bound.properties?.[name])];
      }),
  );
}
