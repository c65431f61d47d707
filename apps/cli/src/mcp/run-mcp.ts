import { adminToolset, type HostOptions, serveAgent, serveHost, TokenRefusedError } from "@flotilla/mcp";
import { Admin, ConfigError } from "@flotilla/sdk";
import { exitCodes, Failure } from "../errors.ts";
import { remark } from "../output/print.ts";
import { withAdmin } from "../platform/with-admin.ts";
import { version } from "../product.ts";
import { stopSignal } from "../serving/stop-signal.ts";

// Hosts' scripts know this code from other stdio servers of this protocol.
const EXIT_TOKEN_REFUSED = 3;
const RETRY_SECS = 10;

const hostOptions = (): HostOptions => ({
  version,
  stopped: stopSignal(),
  warn: (text) => remark(`flotilla: ${text}`),
});

export async function runAgentTools(toolsDir: string | undefined): Promise<void> {
  try {
    await serveAgent({ ...hostOptions(), toolsDir });
  } catch (error) {
    if (error instanceof TokenRefusedError) {
      const advice = [
        "It is revoked, has expired or is another workspace's, or the workspace was removed.",
        "Make a new one with `flotilla token create --workspace <name>`, and put it in the host's MCP settings.",
      ];
      throw new Failure(error.message, advice, EXIT_TOKEN_REFUSED);
    }
    if (!(error instanceof ConfigError)) throw error;
    const advice = [
      "It needs PLATFORM_URL, WORKSPACE_ID and FLOTILLA_TOKEN, in the `env` of the host's MCP settings.",
      "Connect an agent, on the canvas, gives all three. `flotilla mcp --help` has an example.",
    ];
    throw new Failure(error.message, advice, exitCodes.usage);
  }
}

export function runAdminTools(org: string | undefined): Promise<void> {
  return withAdmin({ org }, async (admin, connection) => {
    // A wrong address or token is said now, where the host shows it, and not at the first call.
    await admin.tasks({ limit: 1 });
    await serveHost(adminToolset(new Admin({ ...connection, retrySecs: RETRY_SECS })), hostOptions());
  });
}
