import { homedir } from "node:os";
import { expect, test } from "vitest";
import { readSettings } from "./settings.ts";

const key = (byte: number): string => Buffer.alloc(32, byte).toString("base64");

test("an empty environment, or one of empty values, gives the documented defaults", () => {
  expect(readSettings({ XDG_DATA_HOME: "/data", PORT: "", DATABASE_URL: " " })).toEqual({
    host: "127.0.0.1",
    port: 8080,
    preparedStatements: true,
    dataDir: "/data/flotilla",
    offlineAfterSecs: 90,
    approvalExpirySecs: 86_400,
    activityRetentionSecs: 604_800,
    rateLimit: 6000,
    allowPrivateUrls: true,
    githubUrl: "https://codeload.github.com",
    logLevel: "info",
  });
});

test("GitHub can be turned off", () => {
  expect(readSettings({ FLOTILLA_GITHUB_URL: "off" }).githubUrl).toBeUndefined();
});

test("every setting is read", () => {
  const settings = readSettings({
    HOST: "[::]",
    PORT: "0",
    PUBLIC_URL: "https://Fleet.example.com/",
    DATABASE_URL: "postgresql://app:p%40ss@one:6432,two:6432/fleet?sslmode=require",
    DATABASE_LISTEN_URL: "postgres://app@direct/fleet",
    FLOTILLA_PREPARED_STATEMENTS: "false",
    FLOTILLA_DATA_DIR: "~/fleet",
    ADMIN_TOKEN: "operator-token\n",
    SECRETS_ENCRYPTION_KEY: `${key(255)}, ${key(1)}`,
    FLOTILLA_OFFLINE_AFTER_SECS: "3",
    FLOTILLA_APPROVAL_EXPIRY_SECS: "600",
    FLOTILLA_ACTIVITY_RETENTION_SECS: "60",
    FLOTILLA_RATE_LIMIT: "0",
    FLOTILLA_PROXY_HOPS: "2",
    FLOTILLA_ALLOW_PRIVATE_URLS: "TRUE",
    FLOTILLA_GITHUB_URL: "https://mirror.example.com/codeload/",
    LOG_LEVEL: "DEBUG",
  });
  expect(settings).toEqual({
    host: "::",
    port: 0,
    publicUrl: "https://fleet.example.com",
    databaseUrl: "postgresql://app:p%40ss@one:6432,two:6432/fleet?sslmode=require",
    databaseListenUrl: "postgres://app@direct/fleet",
    preparedStatements: false,
    dataDir: `${homedir()}/fleet`,
    adminToken: "operator-token",
    encryptionKeys: [new Uint8Array(32).fill(255), new Uint8Array(32).fill(1)],
    offlineAfterSecs: 3,
    approvalExpirySecs: 600,
    activityRetentionSecs: 60,
    rateLimit: 0,
    proxyHops: 2,
    allowPrivateUrls: true,
    githubUrl: "https://mirror.example.com/codeload",
    logLevel: "debug",
  });
});

test.each([
  [{ HOST: "localhost" }, true],
  [{ HOST: "::1" }, true],
  [{ HOST: "127.0.0.2" }, true],
  [{ HOST: "0.0.0.0" }, false],
  [{ HOST: "127.example.com" }, false],
  [{ PUBLIC_URL: "https://fleet.example.com" }, false],
  [{ FLOTILLA_ALLOW_PRIVATE_URLS: "false" }, false],
])("with %j, private URLs are allowed: %s", (env, allowed) => {
  expect(readSettings(env).allowPrivateUrls).toBe(allowed);
});

test.each([
  ["PORT", "80a"],
  ["PORT", "65536"],
  ["HOST", "localhost:9000"],
  ["HOST", "300.1.1.1"],
  ["PUBLIC_URL", "fleet.example.org"],
  ["PUBLIC_URL", "https://me:hunter2@fleet.example.org"],
  ["DATABASE_URL", "mysql://me:hunter2@db/fleet"],
  ["DATABASE_URL", "postgres://me:100%sure@db/fleet"],
  ["DATABASE_URL", "postgres://me:hunter/2@db/fleet"],
  ["DATABASE_LISTEN_URL", "postgres://me:hunter2@db/fleet"],
  ["FLOTILLA_PREPARED_STATEMENTS", "maybe"],
  ["ADMIN_TOKEN", "two words"],
  ["SECRETS_ENCRYPTION_KEY", "ab".repeat(32)],
  ["SECRETS_ENCRYPTION_KEY", `${key(1)},short`],
  ["FLOTILLA_OFFLINE_AFTER_SECS", "000"],
  ["FLOTILLA_APPROVAL_EXPIRY_SECS", "1d"],
  ["FLOTILLA_ACTIVITY_RETENTION_SECS", "7d"],
  ["FLOTILLA_RATE_LIMIT", "-1"],
  ["FLOTILLA_PROXY_HOPS", "true"],
  ["FLOTILLA_ALLOW_PRIVATE_URLS", "sure"],
  ["FLOTILLA_GITHUB_URL", "mirror"],
  ["LOG_LEVEL", "loud"],
])("%s=%s is refused in one line that names it and does not quote it", (name, value) => {
  const start = (): unknown => readSettings({ [name]: value });
  expect(start).toThrow(new RegExp(`^${name} [^\n]+$`));
  expect(start).not.toThrow(value);
});

test("an external database needs a key", () => {
  expect(() => readSettings({ DATABASE_URL: "postgres://db/fleet" })).toThrow(/^SECRETS_ENCRYPTION_KEY is required/);
});
