import { DrizzleQueryError } from "drizzle-orm";
import { expect, test } from "vitest";
import { createLogger } from "./logger.ts";

function capture(secrets: string[] = []) {
  const lines: string[] = [];
  return { lines, logger: createLogger({ level: "info", secrets }, { write: (line) => void lines.push(line) }) };
}

test("credentials are hidden wherever they turn up, and the line stays JSON", () => {
  const { lines, logger } = capture(['operator"s-own-token']);
  logger.info(
    { request_id: "r1", token: "abc", database: "postgres://app:hunter2@db/fleet", note: 'got operator"s-own-token' },
    "sent Bearer 0123456789abcdefghij",
  );
  expect(JSON.parse(lines[0] ?? "")).toEqual({
    level: "info",
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    request_id: "r1",
    token: "[redacted]",
    database: "postgres://app:[redacted]@db/fleet",
    note: "got [redacted]",
    msg: "sent Bearer [redacted]",
  });
});

test("a failed query is logged with its cause and without its values", () => {
  const { lines, logger } = capture();
  const cause = Object.assign(new Error("duplicate key"), { code: "23505", detail: "Key (value)=(hunter2) exists" });
  logger.error({ err: new DrizzleQueryError("insert into secrets values ($1)", ['"hunter2"\nhunter2'], cause) });
  expect(lines[0]).not.toContain("hunter2");
  expect(JSON.parse(lines[0] ?? "").err.cause).toMatchObject({ message: "duplicate key", code: "23505" });
});
