import { isIPv6 } from "node:net";
import { Database } from "@flotilla/db";
import { createApp } from "./app.ts";
import { startBackground } from "./background/start-background.ts";
import { loadStaticFiles } from "./canvas/static-files.ts";
import type { RunningServer, ServerConfig } from "./config.ts";
import { type Fetch, type Listening, listen } from "./http/listen.ts";
import { createServices, type Services } from "./services.ts";

// Within the 30 seconds that Kubernetes and our compose file allow before they kill.
const DRAIN_MS = 20_000;
const LAST_WORDS_MS = 2000;

function addressUrl(host: string, port: number): string {
  const reachable = host === "0.0.0.0" || host === "::" ? "localhost" : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

export async function startServer(config: ServerConfig): Promise<RunningServer> {
  const { databaseUrl: url, databaseListenUrl: listenUrl, preparedStatements, migrationsDir } = config;
  const db = await Database.open({ url, listenUrl, preparedStatements, migrationsDir, log: config.logger });
  let listening: Listening | undefined;
  try {
    // The public URL can depend on the port, so requests that come between listening and wiring up have to wait.
    let becomeReady = (): void => {};
    const ready = new Promise<void>((resolve) => {
      becomeReady = resolve;
    });
    let fetch: Fetch = (request, env) => ready.then(() => fetch(request, env));
    const http = await listen(config.host, config.port, (request, env) => fetch(request, env));
    listening = http;
    const services = await createServices(config, db, config.publicUrl ?? addressUrl(config.host, http.port));
    await services.replica.useKeys(services.keyring.ids);
    fetch = createApp(services, await loadStaticFiles(config.canvasDir)).fetch;
    becomeReady();

    const stopBackground = startBackground(services);
    let closing: Promise<void> | undefined;
    return {
      url: services.publicUrl,
      port: http.port,
      createSignInLink: async () => `${services.publicUrl}/#code=${await services.sessions.createCode()}`,
      close: () => {
        closing ??= shutDown(services, http, stopBackground);
        return closing;
      },
    };
  } catch (error) {
    void listening?.drain();
    listening?.dropConnections();
    await db.close();
    throw error;
  }
}

async function within(ms: number, work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise((resolve) => {
    timer = setTimeout(resolve, ms);
  });
  await Promise.race([work, timeUp]);
  clearTimeout(timer);
}

async function shutDown(app: Services, http: Listening, stopBackground: () => Promise<void>): Promise<void> {
  const drained = http.drain();
  app.hub.close();
  // Pushes in flight get to finish first, so that those who wait for them have their answers.
  app.waits.stop("workspace");
  await within(
    DRAIN_MS,
    app.engine
      .drain()
      .then(() => app.waits.stop("task"))
      .then(() => drained)
      .then(() => app.engine.drain()),
  );
  // Tool calls that are still in flight fail now, in time to be logged and answered.
  const toolsClosed = app.gateway.close();
  await within(
    LAST_WORDS_MS,
    app.engine
      .stop()
      .then(() => app.waits.stop("task"))
      .then(() => drained),
  );
  http.dropConnections();
  await within(
    LAST_WORDS_MS,
    stopBackground().then(() => app.replica.leave().catch(() => {})),
  );
  await toolsClosed;
  await Promise.all([app.tracing?.close(), app.outbound.close(), app.db.close()]);
}
