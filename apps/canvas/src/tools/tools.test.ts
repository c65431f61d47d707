import { expect, test } from "vitest";
import { type CredentialKind, headersIn } from "./credential.ts";
import { visibleJson } from "./visible-json.ts";

const headers = (kind: CredentialKind, fields: Record<string, string>, rows = [0]) =>
  headersIn((name) => fields[name] ?? "", kind, rows);

test("a credential becomes the headers that its server expects", () => {
  expect(headers("bearer", { token: " bearer abc " })).toEqual({ Authorization: "Bearer abc" });
  expect(() => headers("bearer", { token: "abc…" })).toThrow("ASCII");
  expect(headers("basic", { user: "test", password: "123£" })).toEqual({ Authorization: "Basic dGVzdDoxMjPCow==" });
  expect(() => headers("basic", { user: "a:b" })).toThrow("colon");
  const typed = { "header-0": "X-Key", "value-0": "1", "header-1": "x-key", "header-2": "X-Team ", "value-2": " 2" };
  expect(headers("custom", typed, [0, 2])).toEqual({ "X-Key": "1", "X-Team": "2" });
  expect(() => headers("custom", typed, [0, 1])).toThrow("x-key is given twice");
  expect(headers("none", { token: "abc" })).toEqual({});
});

test("arguments hide no character, and stay the same value", () => {
  const value = { path: "é 猫\u202etxt.exe\u00a0\u{e0041}\n" };
  expect(visibleJson(value)).toBe('{\n  "path": "é 猫\\u202etxt.exe\\u00a0\\udb40\\udc41\\n"\n}');
  expect(JSON.parse(visibleJson(value))).toEqual(value);
});
