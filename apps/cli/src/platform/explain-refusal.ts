import { Agent, ApiError } from "@flotilla/sdk";
import { fromEnv } from "@flotilla/sdk/internal";
import { Failure } from "../errors.ts";
import { type Connection, findConnection } from "./connection.ts";

const AGENT_VARIABLES = ["FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"];

/** Adds the status to a refusal, and to a refused token where it came from and what to do. */
export async function explainRefusal(error: unknown, connection: Connection): Promise<unknown> {
  if (!(error instanceof ApiError) || error.status < 400 || error.message.includes("(HTTP ")) return error;
  const { url, tokenSource } = connection;
  const refused = `${url} refused the token from ${tokenSource}`;
  if (error.status !== 401) {
    return new Error(`${error.status === 403 ? `${refused}: ` : ""}${error.message} (HTTP ${error.status})`);
  }

  // Not the SDK's message, whose advice does not know where the token came from.
  const message = `${refused}: ${typeof error.body.error === "string" ? error.body.error : "invalid token"} (HTTP 401)`;
  if (!tokenSource.endsWith("_TOKEN")) return new Error(`${message}. Run \`flotilla login\` again`);
  const setLive = `${message}. Set ${tokenSource} to a live token`;
  if (!AGENT_VARIABLES.includes(tokenSource)) return new Error(setLive);

  const [agentId, otherSource] = await Promise.all([agentOf(connection), otherTokenSource(url)]);
  const names = AGENT_VARIABLES.filter((name) => fromEnv(name)).join(" ");
  const useOther = otherSource && `Run \`unset ${names}\`, and the token from ${otherSource} is used instead.`;
  if (!agentId) return new Failure(setLive, useOther ? [useOther] : []);
  return new Failure(
    `${tokenSource} is the token of an agent (workspace ${agentId}), and this command needs an admin's`,
    [useOther ?? `Set ADMIN_TOKEN, or run \`unset ${names}\` and \`flotilla login ${url}\`.`],
  );
}

/** The id in WORKSPACE_ID, if this is that workspace's own live token: no other may read its secrets. */
async function agentOf({ url, token }: Connection): Promise<string | undefined> {
  try {
    const agent = new Agent({ url, token, retrySecs: 0 });
    await agent.secrets();
    return agent.id;
  } catch {
    return undefined;
  }
}

/** That token is only named, never tried: a command under `connect --exec` must not become an admin unasked. */
async function otherTokenSource(url: string): Promise<string | undefined> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !AGENT_VARIABLES.includes(name)));
  const other = await findConnection(env).catch(() => undefined);
  return other?.url === url ? other.tokenSource : undefined;
}
