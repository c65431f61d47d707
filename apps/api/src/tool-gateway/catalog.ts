import { createHash } from "node:crypto";
import {
  cutText,
  explainIssue,
  fieldName,
  formatBytes,
  isRecord,
  JsonObject,
  limits,
  type Scrubber,
  type ServerTool,
  type ServerTools,
  TOOL_SEPARATOR,
} from "@flotilla/protocol";
import { z } from "zod";
import { UpstreamFailure } from "./upstream.ts";

/** What a server offers, fit to be shown to an agent. */
export interface Catalog {
  /** By `<server>__<tool>`. Only these can be called, so no other spelling of a name gets round a rule. */
  tools: Map<string, { listed: ServerTool; ownName: string }>;
  skipped: ServerTools["skipped"];
  bytes: number;
}

const NOT_AT_THE_ROOT = z.never("is refused by model APIs at the root of a schema").optional();
const ParameterName = z.string().regex(/^[\w.-]{1,64}$/, "model APIs refuse");
const hint = z.boolean().optional();

/** Keywords that any validator compiles. A client may compile each output schema as it lists, and fail on the first. */
const PlainSchema: z.ZodType = z.lazy(() => {
  const Type = z.enum(["object", "array", "string", "number", "integer", "boolean", "null"]);
  return z
    .strictObject({
      type: z.union([Type, z.array(Type)]),
      properties: z.record(z.string(), PlainSchema),
      additionalProperties: z.union([z.boolean(), PlainSchema]),
      items: PlainSchema,
      anyOf: z.array(PlainSchema).min(1),
      required: z.array(z.string()),
      enum: z.array(z.unknown()).min(1),
      ...Object.fromEntries(["$schema", "title", "description", "format"].map((key) => [key, z.string()])),
      ...Object.fromEntries(["minimum", "maximum", "minItems", "maxItems"].map((key) => [key, z.number()])),
      const: z.unknown(),
      default: z.unknown(),
    })
    .partial();
});

/** A client or a model API that meets one tool that it cannot take refuses them all, so each is checked here. */
const Offered = z.object({
  name: z.string().min(1),
  title: z.string().optional().catch(undefined),
  description: z.string().catch(""),
  inputSchema: z.looseObject({
    $schema: z.string().optional(),
    type: z.literal("object").default("object"),
    properties: z.record(ParameterName, JsonObject).optional(),
    required: z.array(z.string()).optional(),
    anyOf: NOT_AT_THE_ROOT,
    oneOf: NOT_AT_THE_ROOT,
    allOf: NOT_AT_THE_ROOT,
  }),
  outputSchema: JsonObject.refine((schema) => schema.type === "object" && PlainSchema.safeParse(schema).success)
    .optional()
    .catch(undefined),
  annotations: z
    .object({
      title: z.string().optional(),
      readOnlyHint: hint,
      destructiveHint: hint,
      idempotentHint: hint,
      openWorldHint: hint,
    })
    .optional()
    .catch(undefined),
});

export const nestsWithin = (value: unknown, levels: number): boolean =>
  typeof value !== "object" ||
  value === null ||
  (levels > 0 && Object.values(value).every((each) => nestsWithin(each, levels - 1)));

/** A name that model APIs take: letters, digits, `_` and `-`, and not too many. */
function listedName(server: string, tool: string): string {
  const name = server + TOOL_SEPARATOR + tool.replace(/[^\w-]/g, "_");
  if (name.length <= limits.toolNameChars) return name;
  const mark = createHash("sha256").update(tool).digest("hex").slice(0, 8);
  return `${name.slice(0, limits.toolNameChars - mark.length - 1)}_${mark}`;
}

/** The tool as it is listed, or why it cannot be. */
function checkTool(server: string, raw: unknown, scrubber: Scrubber): ServerTool | string {
  if (!nestsWithin(raw, limits.jsonNesting)) return `it is nested deeper than ${limits.jsonNesting} levels`;
  const { data, error } = Offered.safeParse(scrubber.value(raw), { error: explainIssue });
  if (data) return { ...data, name: listedName(server, data.name) };
  const [issue] = error.issues;
  return `${fieldName(issue?.path ?? []) || "it"} ${issue?.message}`;
}

export function makeCatalog(server: string, offered: unknown[], scrubber: Scrubber): Catalog {
  if (offered.length > limits.toolsPerServer)
    throw new UpstreamFailure(`it lists more than ${limits.toolsPerServer} tools`);
  const catalog: Catalog = { tools: new Map(), skipped: [], bytes: 0 };
  const skip = (name: string, reason: string) =>
    catalog.skipped.push({ name: cutText(scrubber.text(name), 200), reason });

  for (const raw of offered) {
    const ownName = isRecord(raw) && typeof raw.name === "string" ? raw.name : "";
    const listed = checkTool(server, raw, scrubber);
    if (typeof listed === "string") {
      skip(ownName, listed);
      continue;
    }
    // Of two that come to one name, it goes to the tool that is really called so.
    const rival = catalog.tools.get(listed.name);
    const wins = !rival || (rival.ownName !== ownName && listed.name === server + TOOL_SEPARATOR + ownName);
    if (rival) skip(wins ? rival.ownName : ownName, `another tool is listed as ${listed.name}`);
    if (wins) catalog.tools.set(listed.name, { listed, ownName });
    catalog.bytes += Buffer.byteLength(JSON.stringify(listed)) + ownName.length;
  }
  if (catalog.bytes > limits.toolListBytes)
    throw new UpstreamFailure(`its list of tools is larger than ${formatBytes(limits.toolListBytes)}`);
  return catalog;
}
