import { readLogin } from "./saved-login.ts";

const DEFAULT_URL = "http://127.0.0.1:8080";
export const TOKEN_VARIABLES = ["ADMIN_TOKEN", "FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"] as const;

export interface Connection {
  url: string;
  token: string;
  /** Where the token was found, for error messages. */
  tokenSource: string;
}

/** No variable, saved login or local server gives a token for the server. */
export class NoTokenError extends Error {}

/** Which server an admin command talks to, and with what. A saved or kept token goes only to its own server. */
export async function findConnection(env: NodeJS.ProcessEnv): Promise<Connection> {
  const envUrl = readPlatformUrl(env);
  const given = readToken(env);
  if (envUrl && given) return { url: envUrl, ...given };

  const login = await readLogin();
  const chosenUrl = envUrl ?? login?.url;
  if (chosenUrl && given) return { url: chosenUrl, ...given };
  if (login && login.url === chosenUrl) return { ...login, tokenSource: "`flotilla login`" };

  const { dataDir, local } = await findLocal(env);
  const url = chosenUrl ?? local?.url ?? DEFAULT_URL;
  if (given) return { url, ...given };
  if (local?.adminToken && url === local.url) return { url, token: local.adminToken, tokenSource: dataDir };

  throw new NoTokenError(
    chosenUrl || local
      ? `no token for ${url}: run \`flotilla login ${url}\`, or set ADMIN_TOKEN to the operator's token, or FLOTILLA_TOKEN to an org token`
      : `no server is running on ${dataDir}: start one with \`flotilla serve\`, or reach another with \`flotilla login <url>\`, or PLATFORM_URL and ADMIN_TOKEN`,
  );
}

/** The server, for a command that brings its own token. */
export async function findUrl(env: NodeJS.ProcessEnv): Promise<string> {
  const url = readPlatformUrl(env) ?? (await readLogin())?.url ?? (await findLocal(env)).local?.url;
  if (!url) throw new Error(`PLATFORM_URL is not set: set it to the server's address, such as ${DEFAULT_URL}`);
  return url;
}

/** One spelling of a server's address, so that two can be compared. `label` names it in the error. */
export function parseServerUrl(text: string, label: string): string {
  if (!/^https?:\/\/[^@?#]+$/i.test(text) || !URL.canParse(text)) {
    throw new Error(`${label} must be an http or https URL with no login or query, such as ${DEFAULT_URL}`);
  }
  return new URL(text).href.replace(/\/+$/, "");
}

export function readPlatformUrl(env: NodeJS.ProcessEnv): string | undefined {
  const text = env.PLATFORM_URL?.trim();
  return text ? parseServerUrl(text, "PLATFORM_URL") : undefined;
}

async function findLocal(
  env: NodeJS.ProcessEnv,
): Promise<{ dataDir: string; local?: { url: string; adminToken?: string } }> {
  const { findLocalServer, readDataDirSetting } = await import("./local-server.ts");
  const dataDir = readDataDirSetting(env);
  return { dataDir, local: await findLocalServer(dataDir) };
}

function readToken(env: NodeJS.ProcessEnv): Omit<Connection, "url"> | undefined {
  for (const name of TOKEN_VARIABLES) {
    const token = env[name]?.trim();
    if (!token) continue;
    // `fetch` would refuse it with an error that quotes it.
    if (!/^[!-~]+$/.test(token)) throw new Error(`${name} must be printable ASCII with no spaces`);
    return { token, tokenSource: name };
  }
  return undefined;
}
