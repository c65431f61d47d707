import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { flotilla } from "../../support/fixtures.ts";
import type { Env } from "../../support/process.ts";
import { flotillaBin } from "../../support/product.ts";

export const newKey = (): string => randomBytes(32).toString("base64");

/** Runs a command that must succeed, and gives all that it printed. */
export async function succeeds(args: string[], env: Env): Promise<string> {
  const { code, stdout, stderr } = await flotilla(args, env);
  expect(code, stderr).toBe(0);
  return stdout + stderr;
}

/** Runs a command that must fail with one line, and gives the line. */
export async function refuses(args: string[], env: Env): Promise<string> {
  const exit = await flotilla(args, { PORT: "0", ...env });
  expect(exit).toMatchObject({ code: 1, stdout: "", stderr: expect.stringMatching(/^flotilla: .+\n$/) });
  return exit.stderr;
}

/** A command whose standard input and output are the test's to use as bytes. */
export function piped(args: string[], env: Env) {
  const child = spawn(process.execPath, [flotillaBin, ...args], { env: { PATH: process.env.PATH, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.on("error", () => {});
  const ended = Promise.all([once(child, "exit"), text(child.stderr)]).then(([[code], stderr]) => ({ code, stderr }));
  return { child, ended };
}
