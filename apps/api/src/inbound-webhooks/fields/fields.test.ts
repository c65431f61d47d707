import { describe, expect, test } from "vitest";
import { parseExact, stringifyExact } from "../../json/exact-json.ts";
import { checkPayload, compileFields } from "./index.ts";

const check = (fields, payload) => checkPayload(compileFields(fields), payload);
const string = { type: "string" };
const long = "x".repeat(501);
const many = (count: number, make) => Array.from({ length: count }, (_, index) => make(index));

describe("a schema is refused with its cause", () => {
  const doubling = Object.fromEntries(
    many(40, (n) => [`d${n}`, { allOf: many(2, () => ({ $ref: `#/$defs/d${n + 1}` })) }]),
  );
  test.for([
    [{ type: "array" }, "fields.type must be object"],
    [{ title: { type: "text" } }, "fields.title.type must be one of: object,"],
    [{ title: { maxlength: 5 } }, "fields.title.maxlength is not a supported JSON Schema keyword; write maxLength"],
    [{ title: { maxLength: -1 } }, "fields.title.maxLength must be 0 or more"],
    [{ title: { type: "string", required: true } }, "fields.title.required must be a list of names"],
    [{ title: "string" }, "fields checks nothing"],
    [{ repo: "string" }, "fields.repo is not a supported"],
    [{ properties: { a: "string" } }, "fields.properties.a must be a schema"],
    [{ a: { $ref: "https://schemas.invalid/a.json" } }, "nothing is fetched"],
    [{ a: { $ref: "#" } }, "fields.a.$ref is recursive"],
    [{ $ref: "#/$defs/a", $defs: { a: { items: { $ref: "#/$defs/a" } } } }, "fields.$defs.a.items.$ref is recursive"],
    [{ $ref: "#/$defs/constructor", $defs: {} }, "which $defs does not have"],
    [{ $ref: "#/$defs/d0", $defs: { ...doubling, d40: true } }, "at most 500 schemas"],
    [{ a: { pattern: "(" } }, "fields.a.pattern is not a valid regular expression: unterminated group"],
    [{ a: { pattern: "(a)\\1" } }, "has a backreference"],
    [{ a: { pattern: "(?!a)" } }, "has a lookahead"],
    [{ a: { pattern: "a{2000}" } }, "is not a supported regular expression"],
    [{ a: { pattern: "a{1000}".repeat(20) } }, "too large"],
    [{ patternProperties: { "(a+)+$": true } }, "fields.patternProperties.(a+)+$ is a slow"],
  ])("%j", ([fields, cause]) => expect(() => compileFields(fields)).toThrow(cause));
});

test.for([
  "(a+)+$",
  "^(a*)*b",
  "(a|a)*$",
  "^(a|aa)+$",
  "^(\\w+\\s?)*$",
  "(x+x+)+y",
  "(.*a){20}",
  "^(\\d|\\w)+$",
  "^(?:a?a?)+$",
  "^(([a-z])+.)+[A-Z]([a-z])+$",
  "^([а-я]+|ж)+$",
])("%s is refused as slow", (pattern) => {
  expect(() => compileFields({ a: { pattern } })).toThrow("fields.a.pattern is a slow regular expression");
});

test.for([
  ["^[a-z0-9]+(-[a-z0-9]+)*$", "my-branch", "my--branch"],
  ["^v?\\d+(\\.\\d+)*$", "v1.20.3", "1..2"],
  ["^[^@]+\\@[^@]+\\.[^@]+$", "a@b.c", "a@b"],
  ["^(\\d{1,3}\\.){3}\\d{1,3}$", "10.0.0.1", "10.0.1"],
  ["^(?:[A-Za-z0-9+/]{4})*$", "abcd", "abc"],
  ["^(/[\\w.-]+)+$", "/a/b.c", "a/b"],
  ["^(main|master|maint)+$", "main", "main\n"],
  ["^\\p{L}+( \\p{L}+)*$", "Åsa Öst", "Åsa 1"],
  // A backtracking engine would take years over the second text.
  [`^${"a*".repeat(20)}b$`, "aab", "a".repeat(500)],
])("%s is taken, and enforced", ([pattern, good, bad]) => {
  expect(check({ a: { pattern } }, { a: good })).toEqual({ a: good });
  expect(() => check({ a: { pattern } }, { a: bad })).toThrow(`a must match ${pattern}`);
});

const kinds = {
  oneOf: [
    { properties: { kind: { const: "essay" }, body: { maxLength: 9000 }, extra: true } },
    { properties: { kind: { const: "note" }, body: string } },
  ],
};

test.for([
  [{ type: "object", required: ["title"] }, {}, "title is required"],
  [{ issue: { required: ["id"] } }, { issue: {} }, "issue.id is required"],
  [{ "a/b~ é%": { type: ["integer", "null"] } }, { "a/b~ é%": 1.5 }, "a/b~ é% must be a whole number or null"],
  [{ tags: { items: { enum: ["a", 1] } } }, { tags: ["a", "hush"] }, 'tags[1] must be one of: "a", 1'],
  [{ n: { maximum: 5 } }, { n: 77 }, "n must be at most 5"],
  [{ at: { format: "date-time" } }, { at: "hush" }, "at must have the format date-time"],
  [{ at: { format: "url" } }, { at: `http://${"a".repeat(60)} ` }, "at must have the format uri"],
  [{ properties: {}, additionalProperties: false }, { other: "hush" }, "other is not allowed"],
  [{ patternProperties: { "^x-": string } }, { "x-a": 77 }, "x-a must be a string"],
  [{ type: "object", propertyNames: { pattern: "^a" } }, { b: 1 }, "b has a name that is not allowed"],
  [{ additionalProperties: string }, { "\ud83d": "" }, "\ufffd has a name that is not valid text"],
  [{ type: "object", dependentRequired: { a: ["b"] } }, { a: 1 }, "b is required with a"],
  [
    { a: { uniqueItems: true } },
    {
      a: [
        { x: 1, y: 2 },
        { y: 2, x: 1 },
      ],
    },
    "a must not have the same item twice",
  ],
  [{ a: { contains: { const: 1 } } }, { a: [2] }, "a must have an item that matches its `contains`"],
  [{ a: { not: string } }, { a: "hush" }, "a is a value that the schema rules out"],
  [{ a: { oneOf: [true, string] } }, { a: "hush" }, "a must match only one of its alternatives"],
  [kinds, { kind: "hush" }, 'payload matches none of its alternatives; for the first, kind must be "essay"'],
  [{ type: "object", if: { required: ["a"] }, else: { required: ["b"] } }, {}, "b is required"],
  [{ $defs: { s: string }, properties: { a: { $ref: "#/$defs/s" } } }, { a: 77 }, "a must be a string"],
  [{ a: { maxLength: 3 } }, { a: "hush" }, "a must be at most 3 characters"],
  [{ a: string }, { a: long }, "a must be at most 500 characters"],
  [{ a: { items: { properties: { b: string } } } }, { a: [{ b: long }] }, "a[0].b must be at most 500 characters"],
  [{ a: { type: "object" } }, { a: { b: [[long]] } }, "a.b[0][0] must be at most 500 characters"],
  [{ additionalProperties: true }, { a: long }, "a must be at most 500 characters"],
  [{}, { [long]: 1 }, `${long.slice(0, 60)} has a name that must be at most 500 characters`],
  [kinds, { kind: "note", body: long }, "body must be at most 500 characters"],
])("%j names what is wrong with a payload, and never its value", ([fields, payload, message]) => {
  const named = {
    message,
    details: { extra: { field: expect.toSatisfy((field) => message.startsWith(`${field} `)) } },
  };
  expect(() => check(fields, payload)).toThrow(expect.objectContaining(named));
});

test("the default length counts characters, and maxLength replaces it", () => {
  const payload = { a: "😀".repeat(500), b: long };
  expect(check({ a: string, b: { maxLength: 501 } }, payload)).toEqual(payload);
  expect(check(kinds, { kind: "essay", body: long })).toEqual({ kind: "essay", body: long });
});

test("undeclared properties are dropped at every depth, unless the object declares none", () => {
  const fields = {
    properties: { list: { items: { properties: { id: true } } }, free: { type: "object" } },
    required: ["n"],
  };
  expect(check(fields, { n: 1, other: long, list: [{ id: 1, other: long }], free: { any: 1 } })).toEqual({
    n: 1,
    list: [{ id: 1 }],
    free: { any: 1 },
  });
  expect(check(kinds, { kind: "note", extra: 1 })).toEqual({ kind: "note" });
});

test("a map of properties may use keywords and the names of built-ins as names", () => {
  const fields = JSON.parse('{"type":{"type":"string"},"items":{"type":"array"},"__proto__":{"type":"integer"}}');
  const text = '{"type":"a","items":[],"__proto__":1}';
  expect(JSON.stringify(check(fields, { ...JSON.parse(text), constructor: 1 }))).toBe(text);
  expect(() => check(fields, JSON.parse('{"__proto__":"a"}'))).toThrow("__proto__ must be a whole number");
});

test("numbers keep their digits, within the default length", () => {
  const text = '{"id":12345678901234567890,"price":1.10}';
  expect(stringifyExact(check({ id: { type: "integer" }, price: { minimum: 1 } }, parseExact(text)))).toBe(text);
  expect(() => check({ id: {} }, parseExact(`{"id":0.${"1".repeat(500)}}`))).toThrow("id must be at most 500");
});

test("a large payload is checked in one pass, and one that would take long is refused", () => {
  const a = many(5000, (id) => ({ id }));
  expect(check({ a: { uniqueItems: true } }, { a }).a).toHaveLength(a.length);
  const branching = { a: { items: { oneOf: many(200, (id) => ({ properties: { id: { const: id } } })) } } };
  expect(() => check(branching, { a })).toThrow("beyond the size that can be checked");
  expect(() => check({ a: { pattern: "[ab]{1000}c" } }, { a: "a".repeat(900_000) })).toThrow("beyond the size");
});
