import { once } from "node:events";
import type { ToolFolder } from "@flotilla/tools";
import { stringifyExact } from "./exact-json.ts";
import { type Block, isFields } from "./messages.ts";

export type Tools = Pick<ToolFolder, "list" | "call">;

export const failed = ({ id }: Block, text: string): Block => ({
  type: "tool_result",
  tool_use_id: id,
  content: [{ type: "text", text }],
  is_error: true,
});

async function runCall(tools: Tools, call: Block, signal: AbortSignal): Promise<Block> {
  if (!isFields(call.input)) return failed(call, "Not run: the input is not a whole JSON object.");
  const result = await tools.call(String(call.name), JSON.parse(stringifyExact(call.input)), signal);
  if (!result) return failed(call, "Not run: the tool has been removed.");
  // The API refuses a blank text block.
  const said = result.content.filter(({ text }) => text.trim() !== "");
  const content = said.length > 0 ? said : [{ type: "text", text: "(no output)" }];
  return { type: "tool_result", tool_use_id: call.id, content, ...(result.isError && { is_error: true }) };
}

/** Runs the calls side by side. An abort ends the wait at once, so that what is known is kept before a retry comes. */
export function runCalls(
  tools: Tools,
  calls: Block[],
  signal: AbortSignal,
  log: (line: string) => void,
): Promise<Block[]> {
  signal.throwIfAborted();
  const aborted = once(signal, "abort");
  return Promise.all(
    calls.map(async (call) => {
      const startedAt = performance.now();
      const result = await Promise.race([
        aborted.then(() => failed(call, "Interrupted: the call may or may not have taken effect.")),
        runCall(tools, call, signal),
      ]);
      log(`${call.name} ${result.is_error ? "failed" : "ran"} in ${Math.round(performance.now() - startedAt)} ms`);
      return result;
    }),
  );
}
