import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import { gzipSync } from "node:zlib";
import { onTestFinished } from "vitest";
import {
  type Block,
  blocksOf,
  isCall,
  isThinking,
  type Message,
  type MessagesRequest,
} from "../src/tools-proxy/messages.ts";

/** The blocks of an answer, an answer with its own stop reason, or a function that writes the response. */
export type Line = Block[] | { content: Block[]; stop_reason: string } | ((response: ServerResponse) => void);

export interface Seen {
  url: string;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  body: MessagesRequest;
}

export const text = (said: string): Block => ({ type: "text", text: said });
export const thinking = (thought: string): Block => ({
  type: "thinking",
  thinking: thought,
  signature: btoa(encodeURI(thought)),
});
/** In a stream, an input that is a string is sent as the JSON text itself. */
export const call = (id: string, name: string, input: unknown = {}): Block => ({ type: "tool_use", id, name, input });

export const refusal =
  (status: number, type: string, message: string) =>
  (response: ServerResponse): void => {
    response.writeHead(status, { "content-type": "application/json", "retry-after-ms": "1" });
    response.end(JSON.stringify({ type: "error", error: { type, message } }));
  };

/** The API's rules for a conversation. `said` is what this API has answered so far. */
function brokenRule({ messages, tools }: MessagesRequest, said: Block[][]): string | undefined {
  const names = (tools ?? []).map(({ name }) => name);
  if (new Set(names).size < names.length) return "tools: Tool names must be unique";
  const ids = messages.flatMap(blocksOf).flatMap((block) => (isCall(block) ? block.id : []));
  if (new Set(ids).size < ids.length) return "`tool_use` ids must be unique";

  let open: unknown[] = [];
  for (const blocks of messages.map(blocksOf)) {
    if (blocks.length === 0 || blocks.some((block) => block.text === "")) return "content must be non-empty";
    const results = blocks.filter(({ type }) => type === "tool_result");
    const leading = blocks.slice(0, results.length).map((block) => block.tool_use_id);
    if (!isDeepStrictEqual(leading.sort(), open.sort()))
      return "`tool_use` ids were found without `tool_result` blocks immediately after";
    open = blocks.filter(isCall).map(({ id }) => id);
  }
  if (open.length > 0) return "the last `tool_use` has no `tool_result`";

  const places = (blocks: Block[]) => blocks.flatMap((block, at) => (isThinking(block) ? [[at, block]] : []));
  const latest: Message | undefined = messages.findLast(({ role }) => role === "assistant");
  const thought = places(latest ? blocksOf(latest) : []);
  if (thought.length > 0 && !said.some((blocks) => isDeepStrictEqual(places(blocks), thought)))
    return "`thinking` or `redacted_thinking` blocks in the latest assistant message cannot be modified";
  return undefined;
}

function blockEvents(block: Block, index: number): Block[] {
  const halves = (type: string, field: string, whole: string) =>
    [whole.slice(0, 3), whole.slice(3)].map((half) => ({ type, [field]: half }));
  let [start, deltas]: [Block, Block[]] = [block, []];
  if (block.type === "text") [start, deltas] = [text(""), halves("text_delta", "text", String(block.text))];
  if (block.type === "thinking") {
    start = { type: "thinking", thinking: "", signature: "" };
    deltas = halves("thinking_delta", "thinking", String(block.thinking));
    deltas.push({ type: "signature_delta", signature: block.signature });
  }
  if (isCall(block)) {
    start = { ...block, input: {} };
    const json = typeof block.input === "string" ? block.input : JSON.stringify(block.input);
    deltas = halves("input_json_delta", "partial_json", json);
  }
  return [
    { type: "content_block_start", index, content_block: start },
    ...deltas.map((delta) => ({ type: "content_block_delta", index, delta })),
    { type: "content_block_stop", index },
  ];
}

const usage = { input_tokens: 10, cache_read_input_tokens: 100, output_tokens: 5, service_tier: "standard" };
const messageOf = (content: Block[], stop_reason: string | null, id = "msg_1") => ({
  id,
  type: "message",
  role: "assistant",
  model: "scripted",
  content,
  stop_reason,
  stop_sequence: null,
  usage,
});

/** An answer as the frames of a stream. */
export function framesOf(content: Block[], stop_reason: string, id?: string): string[] {
  return [
    { type: "message_start", message: { ...messageOf([], null, id), usage: { ...usage, output_tokens: 1 } } },
    ...content.flatMap(blockEvents),
    {
      type: "message_delta",
      delta: { stop_reason, stop_sequence: null },
      usage: { input_tokens: null, output_tokens: 5 },
    },
    { type: "message_stop" },
  ].map((event) => `event: ${event.type}\r\ndata: ${JSON.stringify(event)}\r\n\r\n`);
}

/** Stands in for the Messages API until the test ends: it checks each conversation, then says the next line, in gzip. */
export async function scriptedApi(script: Line[]): Promise<{ url: string; seen: Seen[] }> {
  const seen: Seen[] = [];
  const said: Block[][] = [];
  const server = createServer(async (request, response) => {
    const bytes = await buffer(request);
    const body = bytes.toString().startsWith("{") ? JSON.parse(bytes.toString()) : {};
    seen.push({ url: String(request.url), headers: request.headers, bytes, body });
    const broken = Array.isArray(body.messages) && brokenRule(body, said);
    const line = broken ? refusal(400, "invalid_request_error", broken) : script.shift();
    if (!line) return refusal(400, "invalid_request_error", "the script has ended")(response);
    if (typeof line === "function") return line(response);

    const { content, stop_reason } = Array.isArray(line)
      ? { content: line, stop_reason: line.some(isCall) ? "tool_use" : "end_turn" }
      : line;
    const id = `msg_${said.push(content)}`;
    const type = body.stream ? "text/event-stream" : "application/json";
    const plain = body.stream
      ? framesOf(content, stop_reason, id).join("")
      : JSON.stringify(messageOf(content, stop_reason, id));
    response.writeHead(200, { "content-type": type, "content-encoding": "gzip", "request-id": "req_1" });
    response.end(gzipSync(plain));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, seen };
}
