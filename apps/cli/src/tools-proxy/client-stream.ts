import type { OutgoingHttpHeaders, ServerResponse } from "node:http";
import { parseExact, stringifyExact } from "./exact-json.ts";
import { type ApiFailure, failure } from "./failure.ts";
import { type Answer, type Block, isFields } from "./messages.ts";
import type { StreamEvent } from "./read-stream.ts";

/** A finished block as its start and deltas, for clients that read only the deltas. */
function inPieces(block: Block): [start: Block, ...deltas: Block[]] {
  const { type, text, thinking, signature, input } = block;
  if (type === "text")
    return [
      { ...block, text: "" },
      { type: "text_delta", text },
    ];
  if (type === "thinking")
    return [
      { ...block, thinking: "", signature: "" },
      { type: "thinking_delta", thinking },
      { type: "signature_delta", signature },
    ];
  if (input === undefined) return [block];
  return [
    { ...block, input: {} },
    { type: "input_json_delta", partial_json: stringifyExact(input) },
  ];
}

/** Writes the streams of several rounds as the stream of one message. */
export class ClientStream {
  #blocks = 0;
  /** From the upstream's indexes in this round to the client's. A hidden block has none. */
  readonly #indexes = new Map<number, number>();

  constructor(
    private readonly response: ServerResponse,
    private readonly isOurs: (block: Block) => boolean,
    private readonly pingMs: number,
  ) {}

  /** Starts the message with what earlier rounds have said, unless it has started. */
  open(headers: OutgoingHttpHeaders, message: Answer, said: Block[]): void {
    if (this.response.headersSent) return;
    this.response.writeHead(200, { ...headers, "content-type": "text/event-stream; charset=utf-8" });
    const pings = setInterval(() => this.#write({ type: "ping" }), this.pingMs);
    this.response.once("close", () => clearInterval(pings));
    this.#write({ type: "message_start", message: { ...message, content: [], stop_reason: null } });
    for (const block of said) this.#writeWhole(block);
  }

  relay(event: StreamEvent): void {
    if (event.type === "message_start") {
      this.#indexes.clear();
      for (const block of event.message?.content ?? []) if (!this.isOurs(block)) this.#writeWhole(block);
    } else if (event.index === undefined) this.#write(event);
    else {
      if (event.content_block && !this.isOurs(event.content_block)) this.#indexes.set(event.index, this.#blocks++);
      const index = this.#indexes.get(event.index);
      if (index !== undefined) this.#write({ ...event, index });
    }
  }

  end({ stop_reason, stop_sequence = null, usage }: Answer, closing?: StreamEvent): void {
    this.#write({ ...closing, type: "message_delta", delta: { stop_sequence, ...closing?.delta, stop_reason }, usage });
    this.#write({ type: "message_stop" });
    this.response.end();
  }

  /** The status has gone out, so the error can only be an event. */
  fail({ status, body }: ApiFailure): void {
    let event = parseExact(body.toString());
    if (!isFields(event) || event.type !== "error")
      event = parseExact(failure(status, "api_error", `the upstream failed with HTTP ${status}`).body.toString());
    this.#write(event as StreamEvent);
    this.response.end();
  }

  #writeWhole(block: Block): void {
    const index = this.#blocks++;
    const [start, ...deltas] = inPieces(block);
    this.#write({ type: "content_block_start", index, content_block: start });
    for (const delta of deltas) this.#write({ type: "content_block_delta", index, delta });
    this.#write({ type: "content_block_stop", index });
  }

  #write(event: StreamEvent): void {
    if (!this.response.writableEnded) this.response.write(`event: ${event.type}\ndata: ${stringifyExact(event)}\n\n`);
  }
}
