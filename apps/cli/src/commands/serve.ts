import type { Command } from "commander";
import { examples } from "../output/help.ts";

const settingsHelp = `
Environment (docs/settings.md has the rest):
  PORT, HOST              where to listen (default: 8080, 127.0.0.1)
  PUBLIC_URL              the address that agents and browsers use
  DATABASE_URL            a Postgres 15+ to use instead of the embedded one
  FLOTILLA_DATA_DIR       holds the embedded database and generated keys
  ADMIN_TOKEN             the operator's token (default: generated and kept)
  SECRETS_ENCRYPTION_KEY  32 bytes in base64; required with DATABASE_URL`;

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the API and the canvas")
    .option("--demo", "the same as `flotilla demo`")
    .addHelpText("after", examples("flotilla serve", "PORT=9000 FLOTILLA_DATA_DIR=./data flotilla serve"))
    .addHelpText("after", settingsHelp)
    .action(async ({ demo }: { demo?: boolean }) => {
      // Loaded on demand, so that the other commands start without the server's code.
      if (demo) await (await import("../demo/run-demo.ts")).runDemo();
      else await (await import("../serving/run-server.ts")).runServer();
    });
}
