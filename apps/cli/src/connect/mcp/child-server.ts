import type { LocalToolAnswer, LocalToolRequest } from "@flotilla/protocol";
import { messageOf } from "@flotilla/sdk/internal";
import { Client, type RequestOptions, type Tool } from "@modelcontextprotocol/client";
import { version } from "../../product.ts";
import { GroupTransport } from "./transport.ts";

/** Leaves `npx` time to download it. */
const START_MS = 120_000;
/** The longest that a timer can wait. The gateway's time limit is the one that counts. */
const NO_LIMIT_MS = 2 ** 31 - 1;
const MOST_PAGES = 100;

/** One run of the user's MCP server. */
export class ChildServer {
  readonly #client = new Client({ name: "flotilla-connect", version });
  readonly #transport: GroupTransport;
  /** Gives why it did not start, if it did not. */
  readonly started: Promise<string | undefined>;
  #failed = false;

  constructor(
    command: string,
    env: NodeJS.ProcessEnv,
    private readonly scrub: <T>(value: T) => T,
  ) {
    this.#transport = new GroupTransport(command, env);
    this.started = this.#client.connect(this.#transport, { timeout: START_MS }).then(
      () => undefined,
      (error: unknown) => {
        this.#failed = true;
        const reason = this.#explain(error);
        void this.close();
        return reason;
      },
    );
  }

  get isDead(): boolean {
    return this.#failed || this.#transport.ending !== undefined;
  }

  /** Never rejects, and holds no secret. */
  async answer({ call }: LocalToolRequest, signal: AbortSignal): Promise<LocalToolAnswer> {
    const error = await this.started;
    if (error) return { error };
    try {
      signal.throwIfAborted();
      const options = { signal, timeout: NO_LIMIT_MS };
      const result = call
        ? await this.#client.request({ method: "tools/call", params: call }, options)
        : { tools: await this.#listTools(options) };
      return { result: this.scrub(result) };
    } catch (error) {
      return { error: this.#explain(error) };
    }
  }

  close(): Promise<void> {
    return this.#transport.close();
  }

  async #listTools(options: RequestOptions): Promise<Tool[]> {
    const tools: Tool[] = [];
    let cursor: string | undefined;
    for (let pages = 0; pages < MOST_PAGES; pages++) {
      const page = await this.#client.request({ method: "tools/list", params: { cursor } }, options);
      tools.push(...page.tools);
      cursor = page.nextCursor;
      if (!cursor) return tools;
    }
    throw new Error(`its list of tools has more than ${MOST_PAGES} pages`);
  }

  #explain(error: unknown): string {
    const { ending } = this.#transport;
    return ending ? `the MCP server ${ending}` : this.scrub(messageOf(error));
  }
}
