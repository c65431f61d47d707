import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import {
  DEFAULT_TOOL_TIMEOUT_SECS,
  decodeText,
  explainIssue,
  fieldName,
  Id,
  ToolServerName,
  ToolTimeoutSecs,
} from "@flotilla/protocol";
import { z } from "zod";
import { JsonError, parseJson } from "../json/exact-json.ts";

const Argument = z.string().refine((value) => !value.includes("\0"), "must not hold a NUL character");

const Entry = z.strictObject({
  type: z.literal("stdio").optional(),
  command: Argument.min(1),
  args: z.array(Argument).default([]),
  env: z.record(z.string().regex(/^[^=\0]+$/, "is not a variable's name"), Argument).default({}),
  cwd: Argument.optional(),
  orgs: z.array(z.union([z.literal("*"), Id], 'must be an org\'s id, or "*"')).optional(),
  timeout_secs: ToolTimeoutSecs.default(DEFAULT_TOOL_TIMEOUT_SECS),
});

const File = z.object({ mcpServers: z.record(ToolServerName, Entry) });

/** A stdio server from the operator's file. Without `orgs`, only the default org has it. */
export type OperatorServer = z.output<typeof Entry> & { id: string; name: string };

/** The same on every replica, and after a restart. */
const idOf = (name: string): string =>
  createHash("sha256")
    .update(`tool server ${name}`)
    .digest("hex")
    .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5");

/** Reads `FLOTILLA_TOOL_SERVERS`. A refusal never quotes the file, which holds credentials. */
export function readOperatorServers(path: string, refuse: (rule: string) => never): OperatorServer[] {
  let content: unknown;
  try {
    content = parseJson(decodeText(readFileSync(path)));
  } catch (error) {
    if (error instanceof JsonError) return refuse(`names a file that is not valid JSON: ${error.message}`);
    return refuse(`must name a JSON file that can be read (${(error as NodeJS.ErrnoException).code})`);
  }
  const { data, error } = File.safeParse(content, { error: explainIssue });
  if (data) return Object.entries(data.mcpServers).map(([name, entry]) => ({ ...entry, name, id: idOf(name) }));
  const [issue] = error.issues;
  const problem =
    issue?.code === "unrecognized_keys" ? `has the unknown key ${JSON.stringify(issue.keys[0])}` : issue?.message;
  return refuse(`names a file in which ${fieldName(issue?.path ?? []) || "the content"} ${problem}`);
}
