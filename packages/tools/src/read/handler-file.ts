import { closeSync, openSync, readSync, statSync } from "node:fs";
import { extname } from "node:path";
import type { Fault } from "@flotilla/fleet/yaml";
import type { Handler, Language } from "../tool.ts";

const HEAD_BYTES = 4096;
const LANGUAGES = new Map<string, Language>([
  [".js", "javascript"],
  [".cjs", "javascript"],
  [".mjs", "javascript"],
  [".py", "python"],
  [".sh", "shell"],
  [".bash", "shell"],
]);

export const languageOf = (path: string): Language | undefined => LANGUAGES.get(extname(path));

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The start of a script, which shows how it was saved and what runs it. */
export function headOf(path: string): string {
  const head = Buffer.alloc(HEAD_BYTES);
  const descriptor = openSync(path, "r");
  try {
    return head.toString("utf8", 0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

/** What its interpreter would stumble over, with an error that does not name the cause. */
export function scriptFault({ path: file, language }: Handler): Fault | undefined {
  const fault = (problem: string, line = 1): Fault => ({ file, line, problem });
  let head: string;
  try {
    head = headOf(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return fault(`the handler cannot be read (${code}): check that it is there, and its permissions`);
  }
  if (head.includes("\0")) return fault("the handler is UTF-16, or no text: save it as UTF-8");
  if (language !== "shell") return undefined;
  if (head.startsWith("\uFEFF")) return fault("a shell cannot read a byte-order mark: save this as UTF-8 without BOM");
  const line = head.split("\n").findIndex((text) => text.endsWith("\r")) + 1;
  return line > 0 ? fault("a shell cannot read Windows line ends (CRLF): save this with LF", line) : undefined;
}
