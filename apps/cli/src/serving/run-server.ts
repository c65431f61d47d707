import { setFlagsFromString } from "node:v8";
import { type Booted, boot, readSettings, type Settings } from "@flotilla/api";
import { exitCodes } from "../errors.ts";
import { print } from "../output/print.ts";
import { canvasDir, migrationsDir, templatesDir, version } from "../product.ts";
import { type Banner, formatBanner } from "./banner.ts";
import { stopSignal } from "./stop-signal.ts";

/**
 * On a machine with much memory, V8 lets the heap grow to four times what is alive before it collects. A parked wait
 * lives long enough to become exactly that kind of garbage, so a replica would mostly hold waits that have ended.
 */
const HEAP_GROWTH = "--heap-growing-percent=40";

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
  setFlagsFromString(HEAP_GROWTH);
  const server = await boot(settings, { migrationsDir, canvasDir, templatesDir, version });
  process.on("uncaughtException", (err) => {
    // Node's own report would print the error's fields, which can hold a query's values.
    server.logger.fatal({ err }, "unexpected error");
    process.exit(exitCodes.failed);
  });
  // The job queue leaves some promises unwatched as it shuts down in an outage. Exiting would fail every push in flight.
  process.on("unhandledRejection", (err) => server.logger.error({ err }, "unhandled rejection"));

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
