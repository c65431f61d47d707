import { cutText, isRecord, limits } from "@flotilla/protocol";
import type { z } from "zod";
import type { Json } from "../../a2a/model.ts";
import { invalidField } from "../../http/validate.ts";
import { checkedFormats, checkedKeywords, isNote, OtherKeywords, PlainKeywords } from "./keywords.ts";
import { pathTo } from "./path.ts";
import { type Pattern, Patterns } from "./patterns.ts";

/** A schema that is known to be valid and small, with its references written out. */
export interface Rule {
  /** The schema `false`. */
  forbids?: true;
  plain: PlainKeywords;
  pattern?: Pattern;
  properties?: Map<string, Rule>;
  patternProperties?: [Pattern, Rule][];
  additionalProperties?: Rule;
  propertyNames?: Rule;
  dependentRequired?: [string, string[]][];
  prefixItems?: Rule[];
  items?: Rule;
  contains?: Rule;
  uniqueItems?: boolean;
  allOf?: Rule[];
  anyOf?: Rule[];
  oneOf?: Rule[];
  not?: Rule;
  condition?: { test: Rule; met?: Rule; unmet?: Rule };
}

const ONLY_IN_A_SCHEMA = /^(?:\$.*|properties|patternProperties|additionalProperties)$/;
const LOCAL_REFERENCE = /^#\/(\$defs|definitions)\/([^/]+)$/;

/** Reads a webhook's `fields`, or refuses it with the path and the cause. */
export function compileFields(fields: Json): Rule {
  const entries = Object.entries(fields);
  const compiler = new Compiler(fields);
  // No schema of an object that checks anything has only objects as values, unless it has one of those keywords.
  if (entries.length > 0 && entries.every(([name, value]) => isRecord(value) && !ONLY_IN_A_SCHEMA.test(name)))
    return { plain: {}, properties: compiler.compileMap(fields, "fields") };

  const rule = compiler.compile(fields, "fields");
  if (![rule.plain.type ?? "object"].flat().includes("object"))
    throw invalidField("fields.type", "must be object, since a payload is a JSON object");
  if (entries.length > 0 && entries.every(([name]) => isNote(name)))
    throw invalidField("fields", 'checks nothing; give each property a schema, as in {"title": {"type": "string"}}');
  return rule;
}

function readKeywords<T>(keywords: z.ZodType<T>, schema: Json, path: string): T {
  const { data, error } = keywords.safeParse(schema);
  const [issue] = error?.issues ?? [];
  if (issue) throw invalidField(issue.path.reduce<string>(pathTo, path), issue.message);
  return data as T;
}

/** An ignored keyword, a misspelt one above all, would let through what its author meant to refuse. */
function refuseUnknown(schema: Json, path: string): void {
  const unknown = Object.keys(schema).find((name) => !isNote(name) && !checkedKeywords.includes(name));
  if (unknown === undefined) return;
  const meant = checkedKeywords.find((name) => name.toLowerCase() === unknown.toLowerCase().replaceAll("_", ""));
  const advice = meant ? `write ${meant}` : 'a property goes in properties, with a schema such as {"type": "string"}';
  throw invalidField(pathTo(path, unknown), `is not a supported JSON Schema keyword; ${advice}`);
}

class Compiler {
  readonly #patterns = new Patterns();
  readonly #following = new Set<unknown>();
  #rules = 0;
  #bytes = 0;

  constructor(private readonly root: Json) {}

  compile(schema: unknown, path: string): Rule {
    if (++this.#rules > limits.webhookSubschemas)
      throw invalidField("fields", `must have at most ${limits.webhookSubschemas} schemas, with each $ref written out`);
    if (typeof schema === "boolean") return schema ? { plain: {} } : { plain: {}, forbids: true };
    if (!isRecord(schema)) throw invalidField(path, 'must be a schema, such as {"type": "string"}');
    refuseUnknown(schema, path);
    const plain = readKeywords(PlainKeywords, schema, path);
    if (plain.format === "url") plain.format = "uri";
    if (!checkedFormats.has(plain.format ?? "")) plain.format = undefined;

    const given = readKeywords(OtherKeywords, schema, path);
    const one = (name: keyof typeof given): Rule | undefined =>
      given[name] === undefined ? undefined : this.compile(given[name], pathTo(path, name));
    const list = (name: "prefixItems" | "allOf" | "anyOf" | "oneOf"): Rule[] | undefined =>
      given[name]?.map((each, index) => this.compile(each, pathTo(pathTo(path, name), index)));
    const test = one("if");
    return {
      plain,
      pattern: given.pattern === undefined ? undefined : this.#patterns.compile(given.pattern, pathTo(path, "pattern")),
      properties: given.properties && this.compileMap(given.properties, pathTo(path, "properties")),
      patternProperties: given.patternProperties && this.#byPattern(given.patternProperties, path),
      additionalProperties: one("additionalProperties"),
      propertyNames: one("propertyNames"),
      dependentRequired: given.dependentRequired && Object.entries(given.dependentRequired),
      prefixItems: list("prefixItems"),
      items: one("items"),
      contains: one("contains"),
      uniqueItems: given.uniqueItems,
      allOf: given.$ref === undefined ? list("allOf") : [this.#follow(given.$ref, path), ...(list("allOf") ?? [])],
      anyOf: list("anyOf"),
      oneOf: list("oneOf"),
      not: one("not"),
      condition: test && { test, met: one("then"), unmet: one("else") },
    };
  }

  compileMap(schemas: Json, path: string): Map<string, Rule> {
    return new Map(Object.entries(schemas).map(([name, schema]) => [name, this.compile(schema, pathTo(path, name))]));
  }

  #byPattern(schemas: Json, parent: string): [Pattern, Rule][] {
    const path = pathTo(parent, "patternProperties");
    return [...this.compileMap(schemas, path)].map(([source, rule]) => [
      this.#patterns.compile(source, pathTo(path, source)),
      rule,
    ]);
  }

  #follow(reference: string, parent: string): Rule {
    const path = pathTo(parent, "$ref");
    const [, section, escaped] = LOCAL_REFERENCE.exec(reference) ?? [];
    if (reference === "#") throw invalidField(path, "is recursive, which is not supported");
    if (!section || !escaped) throw invalidField(path, "must be #/$defs/<name>: nothing is fetched from elsewhere");
    const name = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
    const definitions = this.root[section];
    if (!isRecord(definitions) || !Object.hasOwn(definitions, name))
      throw invalidField(path, `names ${cutText(name, 60)}, which ${section} does not have`);

    const target = definitions[name];
    if (this.#following.has(target)) throw invalidField(path, "is recursive, which is not supported");
    this.#bytes += JSON.stringify(target).length;
    if (this.#bytes > 4 * limits.webhookSchemaBytes)
      throw invalidField("fields", "is too large with each $ref written out");
    this.#following.add(target);
    const rule = this.compile(target, pathTo(pathTo("fields", section), name));
    this.#following.delete(target);
    return rule;
  }
}
