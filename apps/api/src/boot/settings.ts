import { BlockList, isIP } from "node:net";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { StartupError } from "@flotilla/db";
import type { ServerConfig } from "../config.ts";
import { readOperatorServers } from "../tool-gateway/operator-servers.ts";
import { readTracingSettings } from "../tracing/tracing-settings.ts";
import * as parse from "./setting-parsers.ts";

const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;
const DAY_SECS = 24 * 3600;

type Env = Readonly<Record<string, string | undefined>>;

/** What the environment says. `boot` provides the database, token and keys that it leaves out. */
export interface Settings
  extends Omit<
      ServerConfig,
      Provided | "migrationsDir" | "canvasDir" | "templatesDir" | "version" | "logger" | "network"
    >,
    Partial<Pick<ServerConfig, Provided>> {
  dataDir: string;
  logLevel: (typeof LOG_LEVELS)[number];
}
type Provided = "databaseUrl" | "adminToken" | "encryptionKeys";

/** Checks every setting, and throws a `StartupError` that names the first bad one. An empty value counts as unset. */
export function readSettings(env: Env): Settings {
  const host = read(env, "HOST", parse.hostAddress) ?? "127.0.0.1";
  const publicUrl = read(env, "PUBLIC_URL", parse.baseUrl);
  const settings: Settings = {
    host,
    port: read(env, "PORT", parse.wholeNumber(0, 65_535)) ?? 8080,
    publicUrl,
    ...readStorageSettings(env),
    adminToken: read(env, "ADMIN_TOKEN", parse.bearerToken),
    offlineAfterSecs: read(env, "FLOTILLA_OFFLINE_AFTER_SECS", parse.wholeNumber(1, 7 * DAY_SECS)) ?? 90,
    activityRetentionSecs:
      read(env, "FLOTILLA_ACTIVITY_RETENTION_SECS", parse.wholeNumber(1, 3650 * DAY_SECS)) ?? 7 * DAY_SECS,
    approvalExpirySecs: read(env, "FLOTILLA_APPROVAL_EXPIRY_SECS", parse.wholeNumber(1, 3650 * DAY_SECS)) ?? DAY_SECS,
    rateLimit: read(env, "FLOTILLA_RATE_LIMIT", parse.wholeNumber(0, 1_000_000_000)) ?? 6000,
    proxyHops: read(env, "FLOTILLA_PROXY_HOPS", parse.wholeNumber(0, 10)),
    allowPrivateUrls:
      read(env, "FLOTILLA_ALLOW_PRIVATE_URLS", parse.trueOrFalse) ?? (isLoopback(host) && publicUrl === undefined),
    toolServers: read(env, "FLOTILLA_TOOL_SERVERS", readOperatorServers),
    githubUrl: readGithubUrl(env),
    logLevel: read(env, "LOG_LEVEL", parse.oneOf(LOG_LEVELS)) ?? "info",
    tracing: readTracingSettings(env),
  };
  requireKeyWithDatabaseUrl(settings);
  return settings;
}

/** Where the data is, and what opens it. */
export type StorageSettings = Pick<
  Settings,
  "databaseUrl" | "databaseListenUrl" | "preparedStatements" | "dataDir" | "encryptionKeys"
>;

export function readStorageSettings(env: Env): StorageSettings {
  const settings = {
    databaseUrl: read(env, "DATABASE_URL", parse.postgresUrl),
    databaseListenUrl: read(env, "DATABASE_LISTEN_URL", parse.postgresUrl),
    preparedStatements: read(env, "FLOTILLA_PREPARED_STATEMENTS", parse.trueOrFalse) ?? true,
    dataDir: readDataDirSetting(env),
    encryptionKeys: read(env, "SECRETS_ENCRYPTION_KEY", parse.keyList),
  };
  if (settings.databaseListenUrl && !settings.databaseUrl) {
    throw new StartupError("DATABASE_LISTEN_URL needs DATABASE_URL: set both, or neither for the embedded database");
  }
  return settings;
}

/** A key generated on one machine would leave every other replica, and a rebuilt container, unable to decrypt. */
export function requireKeyWithDatabaseUrl({ databaseUrl, encryptionKeys }: StorageSettings): void {
  if (databaseUrl && !encryptionKeys) {
    throw new StartupError(
      `SECRETS_ENCRYPTION_KEY is required with DATABASE_URL: give the key that this database has had, or for a new one ${parse.HOW_TO_MAKE_A_KEY}`,
    );
  }
}

/** `FLOTILLA_DATA_DIR`, else the place where this system keeps a user's application data. */
export function readDataDirSetting(env: Env): string {
  const chosen = read(env, "FLOTILLA_DATA_DIR", parse.anyText);
  // No shell expands the tilde of a value that comes from a service file.
  if (chosen) return resolve(chosen.replace(/^~(?=\/|$)/, () => homedir()));
  if (env.XDG_DATA_HOME && isAbsolute(env.XDG_DATA_HOME)) return join(env.XDG_DATA_HOME, "flotilla");
  if (process.platform === "darwin") return join(homedir(), "Library/Application Support/flotilla");
  if (process.platform === "win32" && env.LOCALAPPDATA) return join(env.LOCALAPPDATA, "flotilla");
  return join(homedir(), ".local/share/flotilla");
}

const readGithubUrl = (env: Env): string | undefined =>
  env.FLOTILLA_GITHUB_URL?.trim().toLowerCase() === "off"
    ? undefined
    : (read(env, "FLOTILLA_GITHUB_URL", parse.baseUrl) ?? "https://codeload.github.com");

function read<T>(env: Env, name: string, parser: parse.Parser<T>): T | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  return parser(text, (rule) => {
    throw new StartupError(`${name} ${rule}`);
  });
}

function isLoopback(host: string): boolean {
  if (!isIP(host)) return host.toLowerCase() === "localhost";
  const loopback = new BlockList();
  loopback.addSubnet("127.0.0.0", 8);
  loopback.addAddress("::1", "ipv6");
  return loopback.check(host, isIP(host) === 6 ? "ipv6" : "ipv4");
}
