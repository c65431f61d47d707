import { messageOf } from "@flotilla/sdk/internal";
import { z } from "zod";

/** Plain data and a function of a context, so that any transport can serve it. */
export interface Tool<Context> {
  name: string;
  /** One sentence, for the manual and the start of the description. */
  summary: string;
  /** What else a model must know to call it well. */
  details?: string;
  /** Its line in the server's instructions. */
  guidance?: string;
  /** Always a flat object: some hosts drop a tool whose schema has a union at its root. */
  input: z.ZodObject;
  effect?: "reads" | "destroys";
  /** The argument that picks the acting workspace, when there are several. */
  actingArgument?: "source_workspace_id" | "workspace_id";
  /** A string is the result's text, and anything else goes as JSON. */
  run(context: Context, input: Record<string, unknown>): Promise<unknown>;
}

export type ToolResult = { content: [{ type: "text"; text: string }]; isError?: true };

export type ToolListing = {
  name: string;
  description: string;
  inputSchema: { type: "object" };
  annotations?: { readOnlyHint: boolean; destructiveHint: boolean };
};

type ToolSpec<Context, Shape extends z.ZodRawShape> = Omit<Tool<Context>, "input" | "run"> & {
  input: Shape;
  run(context: Context, input: z.output<z.ZodObject<Shape>>): Promise<unknown>;
};

/** Gives the function that declares tools of one context, with their arguments typed. */
export const toolsOf =
  <Context>() =>
  <Shape extends z.ZodRawShape>(spec: ToolSpec<Context, Shape>): Tool<Context> =>
    ({ ...spec, input: z.object(spec.input) }) as Tool<Context>;

// Clients give up on a call after 60 seconds, and a wait must leave room for the requests around it.
const DEFAULT_WAIT_SECS = 45;
const LONGEST_WAIT_SECS = 300;

export const waitSecs = z
  .number()
  .overwrite((secs) => Math.min(Math.max(secs, 0), LONGEST_WAIT_SECS))
  .default(DEFAULT_WAIT_SECS)
  .describe(`Seconds to wait, 0 to ${LONGEST_WAIT_SECS}. Many hosts give up on a call after 60`);

/** A larger number gets the most there is, since a refusal would only cost the model a turn. */
export const howMany = (fallback: number, most: number): z.ZodDefault<z.ZodNumber> =>
  z
    .number()
    .min(1)
    .overwrite((count) => Math.min(Math.floor(count), most))
    .default(fallback)
    .describe(`At most ${most}`);

export function listingOf<Context>({ name, summary, details, input, effect }: Tool<Context>): ToolListing {
  const { $schema: _dialect, ...schema } = z.toJSONSchema(input, { io: "input" });
  return {
    name,
    description: details ? `${summary} ${details}` : summary,
    inputSchema: { ...schema, type: "object" },
    annotations: { readOnlyHint: effect === "reads", destructiveHint: effect === "destroys" },
  };
}

export const failure = (reason: string): ToolResult => ({
  content: [{ type: "text", text: `Error: ${reason}` }],
  isError: true,
});

/** Runs a tool. Whatever goes wrong, in its arguments or after, is a result that the model can read. */
export async function runTool<Context>(
  tool: Tool<Context>,
  given: Record<string, unknown>,
  contextFor: () => Context,
  explain: (error: unknown) => string = messageOf,
): Promise<ToolResult> {
  try {
    const answer = await tool.run(contextFor(), readArguments(tool.input, given));
    return { content: [{ type: "text", text: typeof answer === "string" ? answer : JSON.stringify(answer) }] };
  } catch (error) {
    return failure(explain(error));
  }
}

function readArguments(schema: z.ZodObject, given: Record<string, unknown>): Record<string, unknown> {
  // Models fill in null or "" for what they mean to leave out.
  const stated = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null && value !== ""));
  const { data, error } = schema.safeParse(stated);
  if (!error) return data;
  const problems = error.issues.map(({ path, message }) =>
    String(path[0]) in stated ? `${path.join(".")}: ${message}` : `${path.join(".")} is required`,
  );
  throw new Error(problems.join("; "));
}
