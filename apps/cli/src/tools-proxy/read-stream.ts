import type { Readable } from "node:stream";
import { createParser, type EventSourceMessage } from "eventsource-parser";
import { parseExact } from "./exact-json.ts";
import { ApiFailure, failure } from "./failure.ts";
import { type Answer, type Block, type Fields, isFields } from "./messages.ts";

export interface StreamEvent extends Fields {
  type: string;
  index?: number;
  message?: Answer;
  content_block?: Block;
  delta?: Fields;
  usage?: Fields;
}

async function* eventsOf(body: Readable, limit: number): AsyncGenerator<StreamEvent> {
  const ready: EventSourceMessage[] = [];
  const parser = createParser({ onEvent: (event) => ready.push(event) });
  let size = 0;
  for await (const chunk of body.setEncoding("utf8")) {
    size += chunk.length;
    if (size > limit) throw failure(502, "api_error", `the upstream's stream is over ${limit} bytes`);
    parser.feed(chunk);
    for (const { event, data } of ready.splice(0)) {
      if (event === "error") throw new ApiFailure(502, data);
      const parsed = parseExact(data);
      if (isFields(parsed) && typeof parsed.type === "string") yield parsed as StreamEvent;
    }
  }
}

function applyDelta(block: Block, { type, ...delta }: Fields): void {
  if (type === "text_delta") block.text = `${block.text ?? ""}${delta.text}`;
  else if (type === "thinking_delta") block.thinking = `${block.thinking ?? ""}${delta.thinking}`;
  else if (type === "citations_delta") block.citations = [...((block.citations as unknown[]) ?? []), delta.citation];
  // A signature or a compaction comes whole.
  else Object.assign(block, delta);
}

/**
 * Puts a streamed answer together, and hands on each event as it comes, but for the two that end the message.
 * A call whose input is not whole JSON is left with the input `undefined`.
 */
export async function readStream(
  body: Readable,
  limit: number,
  onEvent: (event: StreamEvent) => void,
): Promise<{ answer: Answer; closing?: StreamEvent }> {
  let answer: Answer | undefined;
  let closing: StreamEvent | undefined;
  const inputs = new Map<Block, string>();
  for await (const event of eventsOf(body, limit)) {
    const { type, index = -1, delta } = event;
    if (type === "message_start") answer = structuredClone(event.message);
    if (!answer) continue;
    if (type === "message_stop") {
      for (const [block, json] of inputs) if (json) block.input = parseExact(json);
      return { answer, closing };
    }
    if (type === "message_delta") {
      // These counts are totals so far, and null where they do not apply.
      const counts = Object.entries(event.usage ?? {}).filter(([, count]) => count !== null);
      Object.assign(answer, delta, { usage: { ...answer.usage, ...Object.fromEntries(counts) } });
      closing = event;
      continue;
    }
    const block = answer.content[index];
    if (type === "content_block_start" && event.content_block) {
      if (index !== answer.content.length) throw failure(502, "api_error", "the upstream's blocks are out of order");
      answer.content.push({ ...event.content_block });
    } else if (type === "content_block_delta" && block && delta) {
      if (delta.type === "input_json_delta") inputs.set(block, `${inputs.get(block) ?? ""}${delta.partial_json}`);
      else applyDelta(block, delta);
    }
    onEvent(event);
  }
  throw failure(502, "api_error", "the upstream's stream ended before its message did");
}
