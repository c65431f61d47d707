import { expect, test } from "vitest";
import { redactCredentials } from "./redact.ts";

const pem = (body: string) => `-----BEGIN RSA PRIVATE KEY-----\n${body}\n-----END RSA PRIVATE KEY-----`;

test.for([
  ["Use OPENAI_API_KEY=abc then", "Use [REDACTED:API_KEY] then"],
  ["api_key = 'two words' then", "[REDACTED:API_KEY] then"],
  ['export GITHUB_TOKEN="a b"\r\nls', "export [REDACTED:TOKEN]\r\nls"],
  ["_AUTH_TOKEN=x 1PASS_TOKEN=y", "[REDACTED:TOKEN] [REDACTED:TOKEN]"],
  [`${"LONG_".repeat(40)}TOKEN=x`, "[REDACTED:TOKEN]"],
  ["APP_SECRET=x AWS_SECRET_ACCESS_KEY=a/b+c", "[REDACTED:SECRET] [REDACTED:SECRET]"],
  ["PASSWORD=hunter2", "[REDACTED:SECRET]"],
  ["密钥是MY_TOKEN=abc", "密钥是[REDACTED:TOKEN]"],
  ["https://example.test/?token=abc", "https://example.test/?[REDACTED:TOKEN]"],
  ['{"client_secret": "abc", "n": 1}', '{"[REDACTED:SECRET], "n": 1}'],
  ["SLACK_TOKEN: a1b2c3d4", "[REDACTED:TOKEN]"],
  ["Authorization: Bearer abc123def.", "Authorization: [REDACTED:BEARER]."],
  ["Bearer abcdefghijklmnop", "[REDACTED:BEARER]"],
  ["authorization: bearer eyJhbGciOi.eyJzdWIi.c2ln==", "authorization: [REDACTED:BEARER]"],
  ["AUTH_TOKEN=Bearer abc123def", "[REDACTED:TOKEN]"],
  ["(sk-ant-a1b2c3) and sk-abcdefghijklmnop", "([REDACTED:API_KEY]) and [REDACTED:API_KEY]"],
  [`ghp_${"a".repeat(36)}`, "[REDACTED:TOKEN]"],
  [`Key: ${pem("Proc-Type: 4,ENCRYPTED\n\nMIIEow")} end`, "Key: [REDACTED:PRIVATE_KEY] end"],
])("%j is redacted", ([text, expected]) => {
  expect(redactCredentials(text)).toBe(expected);
});

test.for([
  "The bearer of bad news, and a flag bearer internationally.",
  "Bearer authentication is used. Bearer tokens expire. The API takes Bearer authentication.",
  "The standard bearer responsibilities were shared.",
  "A task-management-system for risk-assessment-2024, built on sk-learn and sk-learn-style code",
  "Set OPENAI_API_KEY in the environment. GITHUB_TOKEN: required for releases",
  "max_tokens=4096, and if (next_token == end) stop",
  "The secret: patience. One token = four characters. My password is on a note",
  "-----BEGIN PUBLIC KEY-----\nMIIB\n-----END PUBLIC KEY-----",
])("%j is left alone", (text) => {
  expect(redactCredentials(text)).toBe(text);
});

test("no text takes more than linear time", () => {
  const started = process.cpuUsage();
  for (const piece of [
    "A",
    "A_",
    "_TOKEN",
    'A_TOKEN:"',
    "A_TOKEN: ",
    "Bearer ",
    "sk-",
    "sk--",
    ".",
    " ",
    pem("-").slice(0, 33),
  ]) {
    for (const lead of ["", "Bearer 1", "bearer a.", "A_TOKEN:1"])
      redactCredentials(lead + piece.repeat(400_000 / piece.length));
  }
  // At four times the longest memory, a quadratic pattern needs minutes. Processor time does not depend on the load.
  expect(process.cpuUsage(started).user / 1e6).toBeLessThan(10);
});
