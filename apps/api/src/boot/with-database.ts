import { existsSync } from "node:fs";
import { join } from "node:path";
import { Maintenance, MaintenanceError } from "@flotilla/db/backup";
import { type EmbeddedPostgres, startEmbeddedPostgres } from "@flotilla/db/embedded";
import { explainDataDirError, findLocalDatabase } from "./data-dir.ts";
import type { StorageSettings } from "./settings.ts";

export interface MaintenanceSettings extends StorageSettings {
  migrationsDir: string;
}

/**
 * Runs `work` on the database that a server with these settings uses. The embedded one is started for the time of it
 * unless a server runs it already, and `work` is then told that it is alone.
 */
export async function withDatabase<T>(
  settings: MaintenanceSettings,
  { create }: { create: boolean },
  work: (database: Maintenance, alone: boolean) => Promise<T>,
): Promise<T> {
  const { dataDir, migrationsDir, databaseListenUrl: listenUrl, preparedStatements } = settings;
  const run = (url: string, alone: boolean): Promise<T> =>
    Maintenance.run({ url, listenUrl, preparedStatements, migrationsDir }, (database) => work(database, alone));

  if (settings.databaseUrl) return run(settings.databaseUrl, false);
  if (!create && !existsSync(join(dataDir, "postgres"))) {
    throw new MaintenanceError(
      `${dataDir} has no database that this user can read: set FLOTILLA_DATA_DIR or DATABASE_URL as the server has them`,
    );
  }
  // The directory's lock is asked first. A server's record can outlive it, or have been copied with the directory.
  let embedded: EmbeddedPostgres;
  try {
    embedded = await startEmbeddedPostgres({ dataDir });
  } catch (error) {
    const url = await findLocalDatabase(dataDir);
    if (url) return run(url, false);
    throw explainDataDirError(error, dataDir);
  }
  return run(embedded.url, true).finally(embedded.stop);
}
