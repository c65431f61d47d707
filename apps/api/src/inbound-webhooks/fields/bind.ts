import { type OutputUnit, type Schema, validate } from "@cfworker/json-schema";
import { isRecord, limits } from "@flotilla/protocol";
import type { Json } from "../../a2a/model.ts";
import { invalidField } from "../../http/validate.ts";
import type { Rule } from "./compile-fields.ts";
import type { PlainKeywords } from "./keywords.ts";
import { pathTo } from "./path.ts";
import type { Pattern } from "./patterns.ts";

// How much of each kind of work takes about as long as checking one small value against one small schema.
const PER_STEP = { characters: 200, entries: 4, patternInstructions: 100 };
const LONGEST_FORMATTED = 8192;

/**
 * A rule fitted to one value, as a schema for the validator. It has no references and no patterns, and a subschema for
 * just the properties and items that the value has, so the validator does no work that was not counted here.
 */
export interface Bound extends PlainKeywords {
  rule: Rule;
  path: string;
  steps: number;
  /** Found while fitting. The schema then refuses every value. */
  problem?: string;
  properties?: Record<string, Bound>;
  prefixItems?: Bound[];
  allOf?: Bound[];
  anyOf?: Bound[];
  oneOf?: Bound[];
  not?: Bound | true;
}

const ANYTHING: Rule = { plain: {} };
const refusal = (path: string, problem: string): Bound => ({ rule: ANYTHING, path, steps: 1, problem, not: true });

/** Fits rules to the values of one payload, within a fixed number of steps. */
export class Binder {
  #steps = 0;

  bind(rule: Rule, value: unknown, path: string): Bound {
    const before = this.#steps;
    this.spend(1 + (path.length + textOf(rule.plain, value)) / PER_STEP.characters, path);
    this.spend(entriesOf(rule, value) / PER_STEP.entries, path);
    if (rule.forbids) return refusal(path, "is not allowed");

    const each = (rules?: Rule[]): Bound[] | undefined => rules?.map((one) => this.bind(one, value, path));
    const bound: Bound = { ...rule.plain, rule, path, steps: 0 };
    const failed =
      typeof value === "string"
        ? this.#fitString(bound, value)
        : Array.isArray(value)
          ? this.#fitArray(bound, value)
          : isRecord(value) && this.#fitObject(bound, value);
    if (failed) return failed;

    bound.allOf = each(rule.allOf);
    bound.anyOf = each(rule.anyOf);
    bound.oneOf = each(rule.oneOf);
    bound.not = rule.not && this.bind(rule.not, value, path);
    if (rule.condition) {
      const { test, met = ANYTHING, unmet = ANYTHING } = rule.condition;
      const tested = this.bind(test, value, path);
      const chosen = this.passes(tested, value)
        ? [tested, this.bind(met, value, path)]
        : [this.bind(unmet, value, path)];
      bound.allOf = [...(bound.allOf ?? []), ...chosen];
    }
    bound.steps = this.#steps - before;
    return bound;
  }

  errors(bound: Bound, value: unknown): OutputUnit[] {
    this.spend(bound.steps, bound.path);
    return validate(value, bound as Schema, "2020-12", {}).errors;
  }

  passes(bound: Bound, value: unknown): boolean {
    return this.errors(bound, value).length === 0;
  }

  spend(steps: number, path: string): void {
    this.#steps += steps;
    if (this.#steps > limits.webhookCheckSteps)
      throw invalidField(
        path || "payload",
        "takes the payload beyond the size that can be checked against this schema",
      );
  }

  #matches(pattern: Pattern, text: string, path: string): boolean {
    this.spend(1 + (pattern.size * text.length) / PER_STEP.patternInstructions, path);
    return pattern.test(text);
  }

  #fitString({ rule, path, format, maxLength }: Bound, text: string): Bound | undefined {
    // Too long by any count, and that says more than a pattern that runs out of steps.
    if (maxLength !== undefined && text.length > 2 * maxLength)
      return refusal(path, `must be at most ${maxLength} characters`);
    if (format && text.length > LONGEST_FORMATTED) return refusal(path, `must have the format ${format}`);
    if (rule.pattern && !this.#matches(rule.pattern, text, path))
      return refusal(path, `must match ${rule.pattern.source}`);
    return undefined;
  }

  #fitArray(bound: Bound, items: unknown[]): Bound | undefined {
    const { rule, path, maxItems = Infinity } = bound;
    const { prefixItems = [], contains } = rule;
    if (items.length > maxItems) return refusal(path, `must have at most ${maxItems} items`);
    bound.prefixItems = (rule.items ? items : items.slice(0, prefixItems.length)).map((item, index) =>
      this.bind(prefixItems[index] ?? rule.items ?? ANYTHING, item, pathTo(path, index)),
    );
    if (contains && !items.some((item, index) => this.passes(this.bind(contains, item, pathTo(path, index)), item)))
      return refusal(path, "must have an item that matches its `contains`");
    if (rule.uniqueItems && new Set(items.map((item) => this.#canonical(item, path))).size < items.length)
      return refusal(path, "must not have the same item twice");
    return undefined;
  }

  #fitObject(bound: Bound, object: Json): Bound | undefined {
    const { rule, path } = bound;
    // The validator would list every one that is missing, and copy that list at each level.
    const lacking = bound.required?.find((name) => !Object.hasOwn(object, name));
    if (lacking !== undefined) return refusal(pathTo(path, lacking), "is required");
    for (const [name, others] of rule.dependentRequired ?? []) {
      const missing = Object.hasOwn(object, name) ? others.find((other) => !Object.hasOwn(object, other)) : undefined;
      if (missing !== undefined) return refusal(pathTo(path, missing), `is required with ${pathTo("", name)}`);
    }
    const properties: Record<string, Bound> = Object.create(null);
    for (const name of Object.keys(object)) {
      const rules = this.#rulesOf(rule, name, path);
      if (rules.length === 0 && !rule.propertyNames) continue;
      const inner = pathTo(path, name);
      // The validator puts names in URIs, which half a surrogate pair cannot be part of.
      if (!name.isWellFormed()) return refusal(inner, "has a name that is not valid text");
      this.spend(name.length / PER_STEP.characters, inner);
      if (rule.propertyNames && !this.passes(this.bind(rule.propertyNames, name, inner), name))
        return refusal(inner, "has a name that is not allowed");
      const [only, ...more] = rules;
      if (only) properties[name] = this.bind(more.length > 0 ? { plain: {}, allOf: rules } : only, object[name], inner);
    }
    bound.properties = properties;
    return undefined;
  }

  #rulesOf(rule: Rule, name: string, path: string): Rule[] {
    const named = rule.properties?.get(name);
    const rules = named ? [named] : [];
    for (const [pattern, each] of rule.patternProperties ?? [])
      if (this.#matches(pattern, name, path)) rules.push(each);
    return rules.length === 0 && rule.additionalProperties ? [rule.additionalProperties] : rules;
  }

  /** The same text for equal values, so that finding a repeat is one pass and not a comparison of all pairs. */
  #canonical(value: unknown, path: string): string {
    const inner = (each: unknown): string => this.#canonical(each, path);
    let text: string;
    if (Array.isArray(value)) text = `[${value.map(inner)}]`;
    else if (isRecord(value))
      text = `{${Object.keys(value)
        .sort()
        .map((name) => inner(name) + inner(value[name]))}}`;
    else text = typeof value === "string" ? JSON.stringify(value) : String(value);
    this.spend(1 / PER_STEP.entries + text.length / PER_STEP.characters, path);
    return text;
  }
}

/** The characters that the validator reads, or quotes in an error. */
function textOf(plain: PlainKeywords, value: unknown): number {
  const quoted = [plain.const, ...(plain.enum ?? []), ...(plain.required ?? [])];
  return [value, ...quoted].reduce<number>((sum, each) => sum + (typeof each === "string" ? each.length + 3 : 3), 0);
}

const entriesOf = ({ plain, dependentRequired = [] }: Rule, value: unknown): number =>
  isRecord(value) ? Object.keys(value).length + (plain.required?.length ?? 0) + dependentRequired.flat(2).length : 0;
