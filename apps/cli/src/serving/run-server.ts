import { type Booted, boot, readSettings, type Settings } from "@flotilla/api";
import { exitCodes } from "../errors.ts";
import { print } from "../output/print.ts";
import { canvasDir, migrationsDir, version } from "../product.ts";
import { type Banner, formatBanner } from "./banner.ts";
import { stopSignal } from "./stop-signal.ts";

/** Something that runs beside the server and ends before it. */
export interface Companion {
  banner: Banner;
  stop(): Promise<void>;
}

/** Serves until a signal asks it to stop, then drains and ends the process. */
export async function runServer(
  settings: Settings = readSettings(process.env),
  startCompanion?: (server: Booted) => Promise<Companion>,
): Promise<never> {
  // Listening first lets a signal during the start end in an orderly stop too.
  const stopping = stopSignal();
  const server = await boot(settings, { migrationsDir, canvasDir, version });
  process.on("uncaughtException", (err) => {
    // Node's own report would print the error's fields, which can hold a query's values.
    server.logger.fatal({ err }, "unexpected error");
    process.exit(exitCodes.failed);
  });

  try {
    const companion = await startCompanion?.(server);
    const data = settings.databaseUrl ? "the database at DATABASE_URL" : settings.dataDir;
    print(formatBanner(server, companion?.banner ?? { title: `Flotilla ${version} is running.`, data, notes: [] }));
    server.logger.info({ signal: await stopping }, "draining");
    await companion?.stop();
  } finally {
    await server.stop();
  }
  server.logger.info("stopped");
  // A connection that outlasted the drain must not keep the process alive.
  process.exit(0);
}
