import { formatBytes, limits, type ToolResult } from "@flotilla/protocol";
import {
  Client,
  ProtocolError,
  SdkError,
  SdkErrorCode,
  SdkHttpError,
  type Tool,
  type Transport,
} from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { z } from "zod";
import { withDeadline } from "./deadline.ts";
import type { Endpoint } from "./endpoint.ts";
import type { FetchDeps } from "./guarded-fetch.ts";
import { GuardedTransport } from "./http-transport.ts";
import type { OperatorServer } from "./operator-servers.ts";
import { type Connection, SessionLost } from "./sessions.ts";
import { UpstreamFailure } from "./upstream.ts";

const CONNECT_SECS = 30;
const GOODBYE_SECS = 1;
const STDERR_CHARS = 64 * 1024;
/** The gateway's own deadline comes first. */
const timeout = (limits.toolTimeoutSecs + 1) * 1000;

const Page = z.looseObject({ uncheckedTools: z.array(z.unknown()), nextCursor: z.string().nullish() });

/** A library's message may quote a piece of an answer, and a piece of a credential would pass the scrubber. */
function explain(error: unknown): UpstreamFailure {
  if (error instanceof UpstreamFailure) return error;
  if (error instanceof ProtocolError) return new UpstreamFailure(`it answered with an error: ${error.message}`);
  if (error instanceof SdkHttpError) {
    const text = String(error.data?.text ?? "").trim();
    return new UpstreamFailure(`it answered HTTP ${error.status}${text && `: ${text}`}`);
  }
  if (error instanceof Error && error.cause) return explain(error.cause);
  if (error instanceof Error && "syscall" in error && "code" in error)
    return new UpstreamFailure(`its command could not be run (${error.code})`);
  const reasons: Record<string, string> = {
    [SdkErrorCode.ConnectionClosed]: "it stopped before it had answered",
    [SdkErrorCode.NotConnected]: "it has stopped",
    [SdkErrorCode.RequestTimeout]: "it timed out",
    [SdkErrorCode.UnsupportedResultType]: "it asked for input, which the gateway does not pass on",
  };
  return new UpstreamFailure((error instanceof SdkError && reasons[error.code]) || "its answer is not valid MCP");
}

class McpConnection implements Connection {
  closed = false;

  constructor(
    private readonly client: Client,
    private readonly transport: Transport,
  ) {
    client.onclose = () => {
      this.closed = true;
    };
    const deliver = transport.onmessage;
    transport.onmessage = (message, extra) => {
      if (transport instanceof GuardedTransport && !("method" in message)) transport.settle(message.id);
      // The client refuses a whole page for one bad tool, so the tools go past it, to be checked one by one.
      if ("result" in message && Array.isArray(message.result.tools))
        Object.assign(message.result, { uncheckedTools: message.result.tools, tools: [] });
      deliver?.(message, extra);
    };
  }

  async listTools(signal: AbortSignal): Promise<unknown[]> {
    if (!this.client.getServerCapabilities()?.tools) return [];
    let tools: unknown[] = [];
    let bytes = 0;
    const seen = new Set<string>();
    for (let cursor: string | undefined; ; ) {
      const request = { method: "tools/list", params: cursor ? { cursor } : {} };
      const page = await this.client.request(request, Page, { signal, timeout }).catch(this.#fail);
      tools = tools.concat(page.uncheckedTools);
      bytes += JSON.stringify(page).length;
      if (bytes > limits.toolListBytes)
        throw new UpstreamFailure(`its list of tools is larger than ${formatBytes(limits.toolListBytes)}`);
      if (!page.nextCursor) return tools;
      cursor = page.nextCursor;
      if (seen.has(cursor)) throw new UpstreamFailure("its list of tools goes round in a loop");
      if (seen.add(cursor).size >= limits.toolListPages)
        throw new UpstreamFailure(`its list of tools has more than ${limits.toolListPages} pages`);
    }
  }

  callTool(
    name: string,
    args: Record<string, unknown>,
    signal: AbortSignal,
    inputSchema?: object,
  ): Promise<ToolResult> {
    // With a definition, the client mirrors the arguments that ask for it into headers, and never sends a call twice.
    const toolDefinition = { name, inputSchema: inputSchema ?? { type: "object" } } as Tool;
    return this.client.callTool({ name, arguments: args }, { signal, timeout, toolDefinition }).catch(this.#fail);
  }

  async close(): Promise<void> {
    const { transport } = this;
    if (transport instanceof GuardedTransport && !this.closed)
      await withDeadline(GOODBYE_SECS, undefined, () => transport.terminateSession()).catch(() => {});
    await this.client.close();
  }

  readonly #fail = (error: unknown): never => {
    const failure = explain(error);
    if (!(error instanceof SdkHttpError && [400, 404].includes(error.status))) throw failure;
    // The specification says 404, and servers built on its examples say 400.
    const isLost = error.status === 404 || /session|not initialized/i.test(failure.message);
    if (this.transport.sessionId && isLost) throw new SessionLost(failure.message);
    // It may have been replaced by a server of another revision, so the next call shakes hands anew.
    this.closed = true;
    throw failure;
  };
}

/** It declares no capability, so a server can ask for no sampling, roots or elicitation. */
async function open(transport: Transport, mode: "auto" | "legacy", { version, signal }: Opening): Promise<Connection> {
  const client = new Client(
    { name: "flotilla-gateway", version },
    { versionNegotiation: { mode }, inputRequired: { autoFulfill: false } },
  );
  try {
    await withDeadline(CONNECT_SECS, signal, (signal) => client.connect(transport, { signal }));
    return new McpConnection(client, transport);
  } catch (error) {
    await transport.close();
    throw error;
  }
}

interface Opening {
  version: string;
  signal: AbortSignal;
}

export const connectHttp = (
  endpoint: Endpoint,
  deps: Omit<FetchDeps, "onServerRequest">,
  opening: Opening,
): Promise<Connection> =>
  open(new GuardedTransport(endpoint, deps), "auto", opening).catch((error: unknown) => {
    throw explain(error);
  });

/** The process gets `env`, and of this one's variables only the few that any program needs, such as PATH and HOME. */
export async function connectStdio(
  { command, args, env, cwd }: OperatorServer,
  opening: Opening,
  onFailedStart: (stderr: string) => void,
): Promise<Connection> {
  let stderr = "";
  const start = (mode: "auto" | "legacy"): Promise<Connection> => {
    const maxBufferSize = limits.toolAnswerBytes;
    const transport = new StdioClientTransport({ command, args, env, cwd, stderr: "pipe", maxBufferSize });
    transport.stderr?.on("data", (chunk) => {
      if (stderr.length < STDERR_CHARS) stderr += chunk;
    });
    return open(transport, mode, opening);
  };
  try {
    // Probing for the current revision takes a second process, so that is only for a server that refuses the older.
    return await start("legacy").catch((error) =>
      error instanceof ProtocolError ? start("auto") : Promise.reject(error),
    );
  } catch (error) {
    if (!opening.signal.aborted) onFailedStart(stderr);
    throw explain(error);
  }
}
