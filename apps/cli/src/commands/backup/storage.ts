import { migrationsDir, version } from "../../product.ts";

export const storageHelp = `
It works on the database itself, so give it the server's settings (docs/backup.md has the rest):
  DATABASE_URL            the database (default: the embedded one, in the data directory)
  FLOTILLA_DATA_DIR       holds the embedded database and the generated key
  SECRETS_ENCRYPTION_KEY  the keys (default: the generated one); \`flotilla backup\` needs none`;

/** The server's code and settings. Loaded on demand, so that the other commands start without them. */
export async function openStorage() {
  const api = await import("../../serving/storage-api.ts");
  const settings = { ...api.readStorageSettings(process.env), migrationsDir, version };
  const place = settings.databaseUrl ? "the database at DATABASE_URL" : `the embedded database in ${settings.dataDir}`;
  return { api, settings, place };
}
