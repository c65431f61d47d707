import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readSettings } from "@flotilla/api";
import { version } from "../product.ts";
import { runServer } from "../serving/run-server.ts";
import { roster } from "./roster.ts";
import { startTeam } from "./team.ts";

const HEARTBEAT_MS = 5000;

/** Serves the scripted team. The settings that lead to real data are dropped before anything reads them. */
export function runDemo(): Promise<never> {
  const dataDir = mkdtempSync(join(tmpdir(), "flotilla-demo-"));
  process.once("exit", () => rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 }));

  const settings = readSettings({
    ...process.env,
    // The team's requests would scroll the sign-in link away.
    LOG_LEVEL: process.env.LOG_LEVEL || "warn",
    FLOTILLA_DATA_DIR: dataDir,
    DATABASE_URL: undefined,
    DATABASE_LISTEN_URL: undefined,
    SECRETS_ENCRYPTION_KEY: undefined,
  });

  return runServer(settings, async (server) => ({
    stop: await startTeam({
      url: server.localUrl,
      adminToken: server.adminToken,
      canPush: settings.allowPrivateUrls,
      heartbeatMs: Math.min(HEARTBEAT_MS, (settings.offlineAfterSecs * 1000) / 3),
      onError: (err) => server.logger.warn({ err }, "a demo agent's request failed"),
    }),
    banner: {
      title: `The Flotilla ${version} demo is running.`,
      data: `${dataDir} (deleted on exit)`,
      notes: [
        `The ${roster.length} agents are scripted: they use the real API, but no model. Click one to chat with it.`,
      ],
    },
  }));
}
