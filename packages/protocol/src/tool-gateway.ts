import { z } from "zod";
import { Id, JsonObject, Timestamp, text } from "./fields.ts";
import { limits } from "./limits.ts";

/** The `activity_type` of a call through the gateway. No agent can report it. */
export const TOOL_CALL_ACTIVITY = "tool_call";
export const DEFAULT_TOOL_TIMEOUT_SECS = 55;

export const ToolServerName = z
  .string()
  .min(1)
  .max(limits.toolServerNameChars)
  .regex(/^[A-Za-z0-9]+(?:[-_][A-Za-z0-9]+)*$/, "must be letters and digits, with a single - or _ between them");

const SET_BY_THE_GATEWAY =
  /^(?:host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|content-(?:length|type|encoding)|accept(?:-encoding)?|last-event-id|mcp-.*)$/i;

const HeaderName = z
  .string()
  .max(128)
  .regex(/^[\w!#$%&'*+.^`|~-]+$/, "is not a valid header name")
  .refine((name) => !SET_BY_THE_GATEWAY.test(name), "the gateway sets itself");

const HeaderValue = z
  .string()
  .trim()
  .min(1)
  .max(limits.toolServerHeaderChars)
  .regex(/^[\t\x20-\x7e]*$/, "must be printable ASCII on one line");

const ToolServerHeaders = z
  .record(HeaderName, HeaderValue)
  .refine((all) => Object.keys(all).length <= limits.toolServerHeaders, `must be at most ${limits.toolServerHeaders}`)
  .refine(
    (all) => new Set(Object.keys(all).map((name) => name.toLowerCase())).size === Object.keys(all).length,
    "must not name a header twice",
  )
  .describe("Sent with every request to the server. The values are never shown again");

export const ToolTimeoutSecs = z.int().min(1).max(limits.toolTimeoutSecs);

const settings = {
  url: z.string().max(2048).optional().describe("A streamable-HTTP MCP endpoint"),
  headers: ToolServerHeaders.optional(),
  timeout_secs: ToolTimeoutSecs.optional().describe(`For one call. Default ${DEFAULT_TOOL_TIMEOUT_SECS}`),
  enabled: z.boolean().optional(),
  command: z
    .never(
      "is not accepted: a stdio server runs only from the operator's FLOTILLA_TOOL_SERVERS file, or on your own machine with `flotilla connect --mcp`",
    )
    .optional()
    .describe("Always refused"),
};

export const CreateToolServer = z.object({
  name: ToolServerName,
  ...settings,
  workspace_id: Id.optional().describe("In place of `url`: the workspace that `flotilla connect --mcp` serves"),
});
export type CreateToolServer = z.infer<typeof CreateToolServer>;

/** `headers` replaces them all. A name is for good, since policies refer to it. */
export const UpdateToolServer = z.object({ name: ToolServerName.optional().describe("Cannot change"), ...settings });
export type UpdateToolServer = z.infer<typeof UpdateToolServer>;

export const ToolServer = z
  .object({
    id: Id,
    name: z.string(),
    kind: z.enum(["http", "stdio", "local"]),
    url: z.string().nullable().describe("Masked: only its origin is shown"),
    header_names: z.array(z.string()),
    workspace_id: Id.nullable(),
    timeout_secs: z.int(),
    enabled: z.boolean(),
    created_at: Timestamp,
  })
  .meta({ id: "ToolServer" });
export type ToolServer = z.infer<typeof ToolServer>;

export const ToolAction = z.enum(["allow", "ask", "deny"]);
export type ToolAction = z.infer<typeof ToolAction>;

export const ToolRule = z.object({
  match: z
    .string()
    .min(1)
    .max(limits.toolRuleChars)
    .regex(/^[\w*?-]*$/, "may hold only letters, digits, _ and -, and the wildcards * and ?")
    .describe("A glob over `<server>__<tool>`"),
  action: ToolAction,
});
export type ToolRule = z.infer<typeof ToolRule>;

export const ToolPolicy = z.object({
  rules: z.array(ToolRule).max(limits.toolRulesPerPolicy).describe("The first match wins, and the default is deny"),
});
export type ToolPolicy = z.infer<typeof ToolPolicy>;

export const ServerTool = z.object({
  name: z.string().describe("`<server>__<tool>`"),
  title: z.string().optional(),
  description: z.string(),
  inputSchema: JsonObject,
  outputSchema: JsonObject.optional(),
  annotations: JsonObject.optional(),
});
export type ServerTool = z.infer<typeof ServerTool>;

export const ServerTools = z.object({
  tools: z.array(ServerTool),
  skipped: z.array(z.object({ name: z.string(), reason: z.string() })).describe("Tools that cannot be offered"),
  error: z.string().nullable().describe("Why the server could not be listed"),
});
export type ServerTools = z.infer<typeof ServerTools>;

export const GatewayTool = ServerTool.extend({ action: z.enum(["allow", "ask"]) });
export type GatewayTool = z.infer<typeof GatewayTool>;

export const GatewayTools = z.object({
  tools: z.array(GatewayTool),
  unavailable: z.array(z.object({ server: z.string(), reason: z.string() })),
});
export type GatewayTools = z.infer<typeof GatewayTools>;

export const DEFAULT_APPROVAL_WAIT_SECS = 25;

export const ToolCall = z.object({
  name: text(255).min(1),
  arguments: JsonObject.nullish(),
  wait_secs: z
    .int()
    .min(0)
    .optional()
    .describe(
      `How long to wait for an approval. Default ${DEFAULT_APPROVAL_WAIT_SECS}, at most ${limits.toolApprovalWaitSecs}`,
    ),
});
export type ToolCall = z.infer<typeof ToolCall>;

/** MCP's `CallToolResult`. */
export const ToolResult = z.object({
  content: z.array(z.looseObject({ type: z.string() })),
  structuredContent: z.unknown().optional(),
  isError: z.boolean().optional(),
  _meta: JsonObject.optional(),
});
export type ToolResult = z.infer<typeof ToolResult>;
