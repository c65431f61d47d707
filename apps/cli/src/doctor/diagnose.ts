import { stat } from "node:fs/promises";
import { Agent, ApiError } from "@flotilla/sdk";
import { fromEnv, HttpClient, messageOf } from "@flotilla/sdk/internal";
import { type Connection, findConnection, findUrl } from "../platform/connection.ts";
import { loginFile } from "../platform/saved-login.ts";
import { describeToken, isUnencrypted } from "../platform/session.ts";
import { type AdminOptions, withAdmin } from "../platform/with-admin.ts";
import { type Finding, fail, ok, warn } from "./finding.ts";
import { checkFleet } from "./fleet.ts";

const TIMEOUT_SECS = 5;

/** Checks each thing that the next depends on, and stops at the first that fails. */
export async function diagnose(options: AdminOptions): Promise<Finding[]> {
  const findings = await checkLoginFile();
  const passes = (found: Finding[]): boolean => {
    findings.push(...found);
    return found.every(({ status }) => status !== "fail");
  };
  try {
    const connection = await findConnection(process.env);
    findings.push(ok("settings", `${connection.url}, with the token from ${connection.tokenSource}`));
    if (passes(await checkServer(connection.url))) {
      await checkToken(connection, options).then(passes, (error) => passes([fail("token", messageOf(error))]));
    }
  } catch (error) {
    findings.push(fail("settings", messageOf(error), "`flotilla login <url>` saves an address and a token."));
    // With no token, it still helps to know whether the address is right.
    const url = await findUrl(process.env).catch(() => undefined);
    if (url) passes(await checkServer(url));
  }
  return findings;
}

async function checkLoginFile(): Promise<Finding[]> {
  const { mode } = await stat(loginFile()).catch(() => ({ mode: 0 }));
  if ((mode & 0o077) === 0) return [];
  return [warn("settings", "other users can read the saved token", `Run \`chmod 600 ${loginFile()}\`.`)];
}

async function checkServer(url: string): Promise<Finding[]> {
  const http = new HttpClient({ url, retrySecs: 0 });
  const statusAt = async (path: string): Promise<unknown> =>
    (await http.request<{ status?: unknown } | null>("GET", path, { timeoutSecs: TIMEOUT_SECS }))?.status;
  try {
    if ((await statusAt("/health")) !== "ok") throw new Error(`${url} does not answer as a Flotilla server`);
  } catch (error) {
    return [fail("server", messageOf(error), "Start it with `flotilla serve`, or correct the address.")];
  }
  return [
    isUnencrypted(url)
      ? warn("server", "it answers, but tokens reach it unencrypted", "Put it behind HTTPS.")
      : ok("server", "it answers"),
    await statusAt("/ready").then(
      () => ok("database", "the server reaches it"),
      (error: unknown) => fail("database", messageOf(error), "Check DATABASE_URL, Postgres and the server's log."),
    ),
  ];
}

async function checkToken(connection: Connection, options: AdminOptions): Promise<Finding[]> {
  const session = await describeToken(connection).catch((error: unknown) => {
    if (error instanceof ApiError && error.status === 401) return error;
    throw error;
  });
  if (!(session instanceof ApiError)) {
    return [
      ok("token", `${session.role} of ${options.org ?? session.org.name}`),
      ...checkFleet(await withAdmin(options, (admin) => admin.workspaces())),
    ];
  }
  if (fromEnv("WORKSPACE_ID") && connection.tokenSource !== "ADMIN_TOKEN") return [await checkAgent(connection)];
  const advice = "Use a live admin token, as with `flotilla login`. An agent's token needs WORKSPACE_ID too.";
  return [fail("token", session.message, advice)];
}

async function checkAgent({ url, token }: Connection): Promise<Finding> {
  const agent = new Agent({ url, token, retrySecs: 0 });
  switch (await agent.standing()) {
    case "revoked":
      return fail(
        "token",
        "it is unknown, revoked or expired",
        `Run \`flotilla token create --workspace ${agent.id}\`.`,
      );
    case "deleted":
      return fail("agent", "its workspace was deleted", "Make a new one with `flotilla workspace create <name>`.");
    case "paused":
      return fail("agent", "its workspace is paused", `Run \`flotilla workspace resume ${agent.id}\`.`);
    case "active": {
      const { name, status } = await agent.workspace();
      return ok("agent", `the token is that of ${name}, which is ${status}`);
    }
  }
}
