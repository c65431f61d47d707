import { createHash } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { ClientStream } from "./client-stream.ts";
import { parseExact, stringifyExact } from "./exact-json.ts";
import { asFailure, failure } from "./failure.ts";
import { type History, restoreHistory } from "./history.ts";
import type { ProxyLimits } from "./limits.ts";
import type { Memory } from "./memory.ts";
import {
  type Answer,
  addUsage,
  type Block,
  type Fields,
  isAnswer,
  isCall,
  isFields,
  type MessagesRequest,
  type Round,
  shown,
} from "./messages.ts";
import { refusesThinking, toolsFor, withoutThinking } from "./next-request.ts";
import { readStream, type StreamEvent } from "./read-stream.ts";
import { failed, runCalls, type Tools } from "./run-calls.ts";
import { ask, type Exchange, readAll } from "./upstream.ts";

export interface ProxyContext {
  tools: Tools;
  memory: Memory;
  limits: ProxyLimits;
  log(line: string): void;
}

/** A round, with the rest of the upstream's answer. */
interface Step extends Round {
  answer: Answer;
  headers: IncomingHttpHeaders;
  closing?: StreamEvent;
  /** Whether the turn goes back to the client after it. */
  isLast: boolean;
}

/** Answers one request of the client's, in as many rounds as our tools need. */
export class Turn {
  readonly #ours: Fields[];
  readonly #history: History;
  readonly #stream: ClientStream | undefined;
  #steps: Step[] = [];
  #dropsThinking = false;

  constructor(
    private readonly context: ProxyContext,
    private readonly exchange: Exchange,
    private readonly asked: MessagesRequest,
  ) {
    this.#ours = context.tools
      .list()
      .filter(({ name }) => !asked.tools?.some((tool) => tool.name === name))
      .map(({ name, description, inputSchema }) => ({ name, description, input_schema: inputSchema }));
    this.#history = restoreHistory(context.memory, this.#credentials, asked.messages);
    if (asked.stream === true) this.#stream = new ClientStream(exchange.response, this.#isOurs, context.limits.pingMs);
  }

  /** With nothing to add and nothing to put back, the request can pass through. */
  get changesRequest(): boolean {
    return this.#ours.length > 0 || this.#history.restored;
  }

  async run(): Promise<void> {
    const { memory, limits } = this.context;
    // A retry takes up the rounds that were done, or the model would call the same tools again.
    const retryKeys = [this.#retryKey()];
    const broken = memory.get<{ at: number; steps: Step[] }>(retryKeys);
    memory.delete(retryKeys);
    if (broken && Date.now() - broken.at < limits.resumeMs) this.#steps = broken.steps;
    try {
      while (!this.#steps.at(-1)?.isLast) {
        this.#steps.push(await this.#nextStep());
        this.exchange.signal.throwIfAborted();
      }
    } catch (error) {
      // Rounds that the upstream refuses, say for a result's size, would only be refused again.
      const isRefused = [400, 413].includes(asFailure(error).status);
      if (!isRefused && this.#steps.some(({ results }) => results.length > 0))
        memory.set(retryKeys, { at: Date.now(), steps: this.#steps });
      if (!this.#stream || !this.exchange.response.headersSent) throw error;
      return this.#stream.fail(asFailure(error));
    }
    this.#history.remember(this.#steps.map(({ content, results }) => ({ content, results })));
    this.#reply();
  }

  readonly #isOurs = (block: Block): boolean =>
    isCall(block) && !block.toolset_name && this.#ours.some(({ name }) => name === block.name);

  get #credentials(): string {
    const { headers } = this.exchange.request;
    return JSON.stringify([headers.authorization, headers["x-api-key"]]);
  }

  /** A client may retry a stream as a plain request, with less room. */
  #retryKey(): string {
    const request = [this.#credentials, { ...this.asked, stream: undefined, max_tokens: undefined }];
    return `retry ${createHash("sha256").update(JSON.stringify(request)).digest("hex")}`;
  }

  async #ask(): ReturnType<typeof ask> {
    const { limits, log } = this.context;
    const container = this.#steps.at(-1)?.answer.container;
    const request = {
      ...(isFields(container) && { container: container.id }),
      ...this.asked,
      ...toolsFor(this.asked, this.#ours, this.#steps.length, limits.rounds),
      messages: this.#history.with(this.#steps),
    };
    const json = stringifyExact(this.#dropsThinking ? withoutThinking(request) : request);
    try {
      return await ask(this.exchange, json, limits.bodyBytes);
    } catch (error) {
      if (this.#dropsThinking || !refusesThinking(error)) throw error;
      log("the upstream refused an earlier turn's thinking, so this request goes on without any");
      this.#dropsThinking = true;
      return this.#ask();
    }
  }

  async #nextAnswer(): Promise<Pick<Step, "answer" | "headers" | "closing">> {
    const { bodyBytes } = this.context.limits;
    const { headers, body } = await this.#ask();
    const stream = this.#stream;
    if (stream) {
      const read = await readStream(body, bodyBytes, (event) => {
        if (event.message) stream.open(headers, this.#steps[0]?.answer ?? event.message, shown(this.#steps));
        stream.relay(event);
      });
      return { ...read, headers };
    }
    const answer = parseExact((await readAll(body, bodyBytes)).toString());
    if (!isAnswer(answer)) throw failure(502, "api_error", "the upstream's answer is not a message");
    return { answer, headers };
  }

  #whyNotRun({ stop_reason }: Answer): string | undefined {
    const { rounds } = this.context.limits;
    if (stop_reason !== "tool_use") return `the message stopped with ${stop_reason}`;
    if (this.asked.tool_choice?.type === "none") return "tool_choice is none";
    return this.#steps.length >= rounds ? `the turn has used its ${rounds} rounds of tools` : undefined;
  }

  async #nextStep(): Promise<Step> {
    const { tools, log } = this.context;
    const { answer, ...rest } = await this.#nextAnswer();
    const calls = answer.content.filter(this.#isOurs);
    const reason = this.#whyNotRun(answer);
    if (reason && calls.length > 0) log(`${calls.map(({ name }) => name).join(", ")} not run: ${reason}`);
    const results = reason
      ? calls.map((call) => failed(call, `Not run: ${reason}.`))
      : await runCalls(tools, calls, this.exchange.signal, log);
    const callsClient = answer.content.filter(isCall).length > calls.length;
    return {
      ...rest,
      answer: { ...answer, content: [] },
      content: answer.content.map((block) =>
        "input" in block && !isFields(block.input) ? { ...block, input: {} } : block,
      ),
      results,
      isLast: reason !== undefined || calls.length === 0 || callsClient,
    };
  }

  #reply(): void {
    const steps = this.#steps;
    const [first, last] = [steps[0], steps.at(-1)] as [Step, Step];
    const content = shown(steps);
    const usage = steps.map(({ answer }): unknown => answer.usage).reduce(addUsage) as Fields;
    const message = { ...last.answer, id: first.answer.id, content, usage };
    // The client must not wait on a call that it cannot see.
    if (message.stop_reason === "tool_use" && !content.some(isCall)) message.stop_reason = "end_turn";
    if (this.#stream) {
      this.#stream.open(last.headers, first.answer, content);
      this.#stream.end(message, last.closing);
    } else {
      const headers = { ...last.headers, "content-type": "application/json" };
      this.exchange.response.writeHead(200, headers).end(stringifyExact(message));
    }
  }
}
