import type { Command } from "commander";
import { startGateway } from "../gateway/gateway.ts";
import { withOrgToken } from "../gateway/org-token.ts";
import { parsePort } from "../input/port.ts";
import { examples } from "../output/help.ts";
import { print, remark } from "../output/print.ts";
import { connectionHelp, orgOption, withAdmin } from "../platform/with-admin.ts";
import { stopSignal } from "../serving/stop-signal.ts";

export function addLocalGateway(program: Command): void {
  program
    .command("local-gateway")
    .description("give local clients that cannot send a token a secret URL that adds one")
    .option("--port <port>", "the port on 127.0.0.1 (default: any free one)", parsePort)
    .addOption(orgOption())
    .addHelpText("after", connectionHelp)
    .addHelpText(
      "after",
      examples("flotilla local-gateway", "FLOTILLA_TOKEN=<org token> flotilla local-gateway --port 8090"),
    )
    .action(run);
}

function run({ port = 0, org }: { port?: number; org?: string }): Promise<void> {
  const stopped = stopSignal();
  return withAdmin({ org }, (admin, connection) =>
    withOrgToken(admin, connection.token, async (token) => {
      const gateway = await startGateway({ upstream: new URL(connection.url), token, port });
      print(gateway.url);
      remark(`Use this as the client's base URL for ${connection.url}. Keep it secret: it works as the token does.`);
      remark("Press Ctrl-C to stop.");
      await stopped;
      gateway.close();
    }),
  );
}
