import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { StdioServerTransport, serveStdio } from "@modelcontextprotocol/server/stdio";
import { createServer, type ServerOptions, type Toolset } from "../server.ts";

const PARENT_CHECK_MS = 500;
// Calls that were piped in get this long after the input ends. Hosts wait two seconds before they send a signal.
const LAST_CALLS_MS = 1000;
// Read at load, so that a parent that dies while we register is noticed too.
const firstParent = process.ppid;

export interface HostOptions {
  version: string;
  /** Resolves when the process is asked to stop. */
  stopped: Promise<unknown>;
  /** Standard output is the protocol's alone. */
  warn(text: string): void;
}

/** Serves tools on standard input and output, until the host goes or the process is asked to stop. */
export async function serveHost(tools: Toolset, options: HostOptions & ServerOptions): Promise<void> {
  const calls = new Set<Promise<unknown>>();
  const onCall = (result: Promise<unknown>): void => {
    const ended: Promise<unknown> = result.catch(() => {}).then(() => calls.delete(ended));
    calls.add(ended);
  };
  // The transport would drop the calls in flight the moment that its own input ends.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  const transport = new StdioServerTransport(input);
  const serving = serveStdio(() => createServer(tools, { ...options, onCall }), {
    transport,
    onerror: ({ message }) => options.warn(`MCP: ${message.replace(/\s+/g, " ").slice(0, 200)}`),
  });

  let watch: NodeJS.Timeout | undefined;
  await new Promise<unknown>((gone) => {
    // Another process may hold the pipe open after the host has died.
    watch = setInterval(() => process.ppid !== firstParent && gone(undefined), PARENT_CHECK_MS);
    const { onclose } = transport;
    transport.onclose = () => gone(onclose?.());
    process.stdin.once("end", gone).once("error", gone);
    void options.stopped.then(gone);
  });
  clearInterval(watch);
  // The last requests are on their way to their tools.
  await sleep(0);
  await Promise.race([Promise.all(calls), sleep(LAST_CALLS_MS, undefined, { ref: false })]);
  // The last results are on their way to the transport.
  await sleep(0);
  await serving.close();
  process.stdin.destroy();
}
