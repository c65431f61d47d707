import type { Validator } from "@cfworker/json-schema";

const KIB = 1024;

export const toolLimits = {
  files: 500,
  /** Of the description and the schema together, which a model reads on every turn. */
  listingBytes: 64 * KIB,
  inputBytes: 1024 * KIB,
  /** Linux refuses to start a program that has a variable of 128 KiB. */
  variableBytes: 120 * KIB,
  outputBytes: 1024 * KIB,
  logBytes: 1024 * KIB,
  defaultTimeoutSecs: 30,
  longestTimeoutSecs: 3600,
  callsAtOnce: 64,
} as const;

/** What both MCP hosts and model APIs accept. */
export const TOOL_NAME = /^[\w-]{1,64}$/;
export const TOOL_NAME_RULE = "1 to 64 letters, digits, _ or -";

export type Language = "javascript" | "python" | "shell";

export type InputSchema = {
  type: "object";
  properties: Record<string, unknown>;
  required?: string[];
  [keyword: string]: unknown;
};

export type ToolListing = { name: string; description: string; inputSchema: InputSchema };

export type ToolResult = { content: [{ type: "text"; text: string }]; isError?: true };

export interface Handler {
  /** Absolute. */
  path: string;
  language: Language;
}

export interface Tool extends ToolListing {
  handler: Handler;
  timeoutSecs: number;
  validator: Validator;
}
