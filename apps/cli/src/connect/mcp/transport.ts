import { PassThrough } from "node:stream";
import { runInGroup } from "@flotilla/tools/process-group";
import { type JSONRPCMessage, ReadBuffer, serializeMessage, type Transport } from "@modelcontextprotocol/client";

/** MCP's stdio transport to a shell command. Unlike the SDK's, it also ends what the command started, as `npx` does. */
export class GroupTransport implements Transport {
  onclose?: () => void;
  onerror?: (error: Error) => void;
  onmessage?: (message: JSONRPCMessage) => void;
  /** How the command ended, once it has. */
  ending: string | undefined;
  readonly #input = new PassThrough();
  readonly #output = new ReadBuffer();
  readonly #closing = new AbortController();
  #running: Promise<void> | undefined;

  constructor(
    private readonly command: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  async start(): Promise<void> {
    this.#running = runInGroup(this.command, {
      input: this.#input,
      env: this.env,
      signal: this.#closing.signal,
      onStdout: (text) => this.#read(text),
      onStderr: (text) => {
        // After that it is only the shell, saying "Terminated".
        if (!this.#closing.signal.aborted) process.stderr.write(text);
      },
      onExit: (status) => {
        this.ending ??= `exited with code ${status}`;
        // Or its group would linger, waiting for more input.
        this.#input.end();
      },
    })
      .catch((error: NodeJS.ErrnoException) => {
        this.ending ??= `could not be started (${error.code})`;
      })
      .then(() => {
        this.ending ??= "was killed";
        this.onclose?.();
      });
  }

  async send(message: JSONRPCMessage): Promise<void> {
    if (this.#input.writableEnded) throw new Error("the MCP server has ended");
    this.#input.write(serializeMessage(message));
  }

  async close(): Promise<void> {
    this.#input.end();
    this.#closing.abort();
    await this.#running;
  }

  #read(text: string): void {
    try {
      this.#output.append(Buffer.from(text));
    } catch {
      this.ending ??= "wrote a message that is too large";
      void this.close();
    }
    for (;;) {
      try {
        const message = this.#output.readMessage();
        if (!message) return;
        this.onmessage?.(message);
      } catch (error) {
        this.onerror?.(error as Error);
      }
    }
  }
}
