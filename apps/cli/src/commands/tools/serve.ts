import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { remark } from "../../output/print.ts";
import { version } from "../../product.ts";
import { stopSignal } from "../../serving/stop-signal.ts";
import { openTools, toolsDir } from "./open-tools.ts";

export function addServe(tools: Command): void {
  tools
    .command("serve")
    .description("serve the tools to an MCP host, over stdio")
    .option("--watch", "read the files again when they change, and tell the host")
    .addHelpText("after", examples('claude mcp add my-tools -- flotilla tools serve --watch --dir "$PWD"'))
    .action(({ watch }: { watch?: boolean }, command: Command) => serve(toolsDir(command), watch === true));
}

async function serve(dir: string, watch: boolean): Promise<void> {
  // Loaded late, so that other commands start without the MCP SDK.
  const { serveHost } = await import("@flotilla/mcp");
  let host: { sendToolListChanged(): Promise<void> } | undefined;
  // It fails only when the host has gone, which ends the command anyway.
  const folder = await openTools(dir, { watch, onChange: () => void host?.sendToolListChanged().catch(() => {}) });
  const toolset = { instructions: "Tools that run on the user's machine.", list: folder.list, call: folder.call };
  try {
    await serveHost(toolset, {
      version,
      stopped: stopSignal(),
      warn: (text) => remark(`flotilla: ${text}`),
      listChanged: watch,
      onActive(server) {
        host = server;
      },
    });
  } finally {
    await folder.close();
  }
}
