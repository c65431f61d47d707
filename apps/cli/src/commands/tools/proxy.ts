import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { parsePort } from "../../input/port.ts";
import { examples } from "../../output/help.ts";
import { print, remark } from "../../output/print.ts";
import { stopSignal } from "../../serving/stop-signal.ts";
import { openTools, toolsDir } from "./open-tools.ts";

interface Options {
  port: number;
  upstream: string;
  watch?: boolean;
}

export function addProxy(tools: Command): void {
  tools
    .command("proxy")
    .description("add the tools to the requests of an Anthropic client, and run their calls")
    .option("--port <port>", "the port on 127.0.0.1", parsePort, 8892)
    // Never from ANTHROPIC_BASE_URL, which in the client's shell names this proxy.
    .option("--upstream <url>", "where the Messages API is", "https://api.anthropic.com")
    .option("--watch", "read the tools again when their files change")
    .addHelpText("after", examples("flotilla tools proxy", "flotilla tools proxy --dir ./my-tools --port 9000 --watch"))
    .action(run);
}

function parseUpstream(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search)
    throw new UsageError("--upstream must be an http or https URL, with no user, password or query");
  return url;
}

async function run(options: Options, command: Command): Promise<void> {
  const upstream = parseUpstream(options.upstream);
  const stopped = stopSignal();
  const { startProxy } = await import("../../tools-proxy/proxy.ts");
  const tools = await openTools(toolsDir(command), { watch: options.watch });
  try {
    const proxy = await startProxy({ tools, upstream, port: options.port, log: remark });
    print(`ANTHROPIC_BASE_URL=${proxy.url}`);
    const names = tools.list().map(({ name }) => name);
    remark(`Adding ${names.join(", ") || "no tools"} to requests for ${upstream.origin}. Press Ctrl-C to stop.`);
    await stopped;
    proxy.close();
  } finally {
    await tools.close();
  }
}
