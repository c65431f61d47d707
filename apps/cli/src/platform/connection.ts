import type { Connection } from "./client.ts";

const DEFAULT_URL = "http://127.0.0.1:8080";
const TOKEN_VARIABLES = ["ADMIN_TOKEN", "FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"];

/** Which server an admin command talks to, and with what. A kept token goes only to the server that keeps it. */
export async function findConnection(env: NodeJS.ProcessEnv): Promise<Connection & { tokenSource: string }> {
  const chosenUrl = readPlatformUrl(env);
  const given = readToken(env);
  if (chosenUrl && given) return { url: chosenUrl, ...given };

  const { findLocalServer, readDataDirSetting } = await import("@flotilla/api");
  const dataDir = readDataDirSetting(env);
  const local = await findLocalServer(dataDir);
  const url = chosenUrl ?? local?.url ?? DEFAULT_URL;
  if (given) return { url, ...given };
  if (local?.adminToken && url === local.url) return { url, token: local.adminToken, tokenSource: dataDir };

  throw new Error(
    chosenUrl || local
      ? `no token for ${url}: set ADMIN_TOKEN to the operator's token, or FLOTILLA_TOKEN to an org token`
      : `no server is running on ${dataDir}: start one with \`flotilla serve\`, or set PLATFORM_URL and ADMIN_TOKEN`,
  );
}

function readPlatformUrl(env: NodeJS.ProcessEnv): string | undefined {
  const text = env.PLATFORM_URL?.trim();
  if (!text) return undefined;
  if (!/^https?:\/\/[^@?#]+$/i.test(text) || !URL.canParse(text)) {
    throw new Error(`PLATFORM_URL must be an http or https URL with no login or query, such as ${DEFAULT_URL}`);
  }
  return new URL(text).href.replace(/\/+$/, "");
}

function readToken(env: NodeJS.ProcessEnv): { token: string; tokenSource: string } | undefined {
  for (const name of TOKEN_VARIABLES) {
    const token = env[name]?.trim();
    if (!token) continue;
    // `fetch` would refuse it with an error that quotes it.
    if (!/^[!-~]+$/.test(token)) throw new Error(`${name} must be printable ASCII with no spaces`);
    return { token, tokenSource: name };
  }
  return undefined;
}
