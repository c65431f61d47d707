import { type IncomingMessage, request } from "node:http";
import type { Readable } from "node:stream";
import { asJson, asList } from "@flotilla/protocol";
import type { WireRequest } from "./requests.ts";

const HANDSHAKE = {
  Connection: "Upgrade",
  Upgrade: "websocket",
  "Sec-WebSocket-Version": "13",
  "Sec-WebSocket-Key": "ZnV6emluZyBhIHNvY2tldA==",
};

// What a tool says when it passes on a failure of the server's, or an exception of its own.
const TOOL_FAULT = /internal error|is not a function|Cannot (?:read|convert)|URI malformed|Invalid (?:URL|time)/;
const JSON_RPC_INTERNAL_ERROR = -32_603;
// The 502, 503 and 504 that tell of an agent, and not of the server.
const ABOUT_AN_AGENT = /"(?:code|reason)":"(?:agent_\w+|throttled|canceled)"/i;
const LONG_RUN = /[0-9a-fA-F%]{100,}|[\u{20000}-\u{2ffff}]{100,}|(?:a |a%20){100,}/gu;

/** One request to the loopback server at `port`, and as much of its answer as has come. */
export class Exchange {
  status: number | undefined;
  requestId: string | undefined;
  /** Resolves with the whole answer, or with the start of a stream, which is then read until `hangUp`. */
  readonly answered: Promise<void>;
  /** Resolves once a stream has ended too. */
  readonly ended: Promise<void>;
  readonly hangUp: () => void;
  readonly #chunks: Buffer[] = [];
  #type = "";
  /** The body is an agent's own, which the proxy does not correct. */
  #passedOn = false;
  #whole = false;
  #broken: string | undefined;

  constructor(
    port: number,
    readonly sent: WireRequest,
    upgrades = false,
  ) {
    const { method, path, body } = sent;
    const own = { Host: `127.0.0.1:${port}`, "Content-Length": String(body?.length ?? 0), ...(upgrades && HANDSHAKE) };
    const headers = [...sent.headers, ...Object.entries(own)].flat();
    const outgoing = request({ host: "127.0.0.1", port, method, path, headers, agent: false, setHost: false });
    // Or a refusal that comes before the body is read could be lost in the reset of the connection.
    outgoing.shouldKeepAlive = true;
    let hungUp = false;
    this.hangUp = () => {
      hungUp = true;
      outgoing.socket?.destroy();
      outgoing.destroy();
    };
    let end = (): void => {};
    this.ended = new Promise((resolve) => {
      end = resolve;
    });
    this.answered = new Promise((resolve) => {
      void this.ended.then(resolve);
      const broke = (error: Error): void => {
        if (!hungUp && !this.#whole) this.#broken = error.message;
        end();
      };
      const read = (incoming: IncomingMessage, stream: Readable = incoming): void => {
        this.status = incoming.statusCode;
        this.requestId = incoming.headers["x-request-id"] as string | undefined;
        this.#type = incoming.headers["content-type"] ?? "";
        this.#passedOn = String(incoming.headers["content-security-policy"]).startsWith("sandbox");
        stream.on("data", (chunk: Buffer) => this.#chunks.push(chunk)).on("error", broke);
        stream.on("end", () => {
          this.#whole = true;
          end();
        });
        if (this.status === 101 || this.#type.includes("event-stream")) resolve();
      };
      outgoing.on("response", read).on("upgrade", read).on("error", broke).end(body);
    });
  }

  get text(): string {
    return Buffer.concat(this.#chunks).toString();
  }

  /** Its JSON: one value, or one for each whole event of a stream. Throws for any that is not JSON. */
  get values(): Record<string, unknown>[] {
    const { text } = this;
    if (this.#type.includes("event-stream"))
      return [...text.matchAll(/(?:^|\n)data: ([^\n]+)(?=\n)/g)].map(([, data = ""]) => asJson(JSON.parse(data)));
    return this.#whole && text !== "" && this.#type.includes("json") ? [asJson(JSON.parse(text))] : [];
  }

  /** The handler did what was asked, which for JSON-RPC takes more than a 200. */
  get succeeded(): boolean {
    if (this.status === undefined || this.status >= 300 || this.fault) return false;
    const [first] = this.values;
    return !(first?.jsonrpc && (first.error || asJson(first.result).isError));
  }

  /** How the server failed, if it did. A refusal is no failure. */
  get fault(): string | undefined {
    if (this.#broken) return `the connection broke: ${this.#broken}`;
    const aboutAnAgent = ABOUT_AN_AGENT.test(this.text);
    if ((this.status ?? 0) >= 500 && !aboutAnAgent) return `HTTP ${this.status}`;
    // An exception of ours in the middle of a push is put down to the agent, in these words.
    if (this.text.includes(": unknown error")) return "an exception during a push";
    try {
      for (const { error, result } of this.values) {
        if (asJson(error).code === JSON_RPC_INTERNAL_ERROR && !aboutAnAgent) return "a JSON-RPC internal error";
        const { isError, content } = asJson(result);
        if (isError && TOOL_FAULT.test(String(asList(content)[0]?.text))) return "an exception in a tool";
      }
    } catch {
      if (!this.#passedOn) return "an answer that is not the JSON that it claims to be";
    }
    return undefined;
  }

  toString(): string {
    const { method, path, headers, body, as } = this.sent;
    const shown = headers.map(([name, value]) => `${name}: ${value.replace(/^(Bearer |flotilla_session=).*/, "$1…")}`);
    const lines = [
      `${method} ${path} as ${as}`,
      ...shown,
      String(body ?? ""),
      `=> ${this.status} ${this.text.slice(0, 400)}`,
    ];
    return lines.join("\n").replace(LONG_RUN, (run) => `${[...run].slice(0, 12).join("")}…(${run.length} in all)`);
  }
}

/** Every fault among these exchanges and in the server's log, each with its request where that is known. */
export function faultsIn(exchanges: Exchange[], logLines: string[]): string[] {
  const logged = logLines.map((line) => ({ line, ...JSON.parse(line) })).filter(({ level }) => level >= 50);
  const reports = exchanges.flatMap((exchange) => {
    const lines = logged.filter((entry) => entry.request_id && entry.request_id === exchange.requestId);
    const fault = exchange.fault ?? (lines.length > 0 && "an error in the log");
    return fault ? [[fault, exchange, ...lines.map(({ line }) => line)].join("\n")] : [];
  });
  const known = new Set(exchanges.map((exchange) => exchange.requestId).filter(Boolean));
  return [
    ...reports,
    ...logged.filter((entry) => !known.has(entry.request_id)).map(({ line }) => `in the log: ${line}`),
  ];
}
