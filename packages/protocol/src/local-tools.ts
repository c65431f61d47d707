import { z } from "zod";
import { JsonObject } from "./fields.ts";

/** What the gateway asks of a server that `flotilla connect --mcp` runs, in the metadata of a trigger. */
export const LocalToolRequest = z.object({
  /** The task that carries it. A retry is another task with the same message, and must not run. */
  task_id: z.string(),
  /** Without it, the request is for the list of tools. */
  call: z.object({ name: z.string(), arguments: JsonObject }).optional(),
});
export type LocalToolRequest = z.infer<typeof LocalToolRequest>;

/** The reply's text, as JSON. A failure of the MCP server is an answer too, so that it raises no alert. */
export const LocalToolAnswer = z.union([z.object({ error: z.string() }), z.object({ result: JsonObject })]);
export type LocalToolAnswer = z.infer<typeof LocalToolAnswer>;
