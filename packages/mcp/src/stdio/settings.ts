import { join } from "node:path";
import { isUuid } from "@flotilla/protocol";
import { ConfigError } from "@flotilla/sdk";
import { fromEnv, messageOf, platformUrl, readPrivateFile } from "@flotilla/sdk/internal";
import { z } from "zod";
import { DEFAULT_POLL_SECS } from "../instructions.ts";

const LONGEST_POLL_SECS = 60;
const TOKEN_VARIABLES = ["MOLECULE_WORKSPACES", "FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"];
const Workspaces = z.array(
  z.object({ id: z.string().trim().toLowerCase().refine(isUuid), token: z.string().trim().min(1) }),
);

type Identity = { id: string; token: string };

export interface StdioSettings {
  url: string;
  workspaces: [Identity, ...Identity[]];
  /** Where a new token goes, for messages. */
  tokenSource: string;
  cardOf(id: string): Record<string, unknown>;
  pollSecs: number;
  heartbeat: boolean;
  inbox: boolean;
  verbose: boolean;
}

/** Reads the environment. Throws a `ConfigError` that names what is missing or wrong. */
export async function readSettings(): Promise<StdioSettings> {
  const listed = fromEnv("MOLECULE_WORKSPACES");
  const workspaces: StdioSettings["workspaces"] = listed ? parseWorkspaces(listed) : [await singleWorkspace()];
  const pollSecs = Number(fromEnv("MOLECULE_MCP_POLL_TIMEOUT_SECS"));
  const skills = (fromEnv("MOLECULE_AGENT_SKILLS") ?? "").split(",").map((name) => name.trim());
  return {
    url: platformUrl(undefined),
    workspaces,
    tokenSource: TOKEN_VARIABLES.find((name) => fromEnv(name)) ?? "$CONFIGS_DIR/.auth_token",
    cardOf: (id) => ({
      name: fromEnv("MOLECULE_AGENT_NAME") ?? `molecule-mcp-${id.slice(0, 8)}`,
      description: fromEnv("MOLECULE_AGENT_DESCRIPTION"),
      skills: skills.filter(Boolean).map((name) => ({ name })),
    }),
    pollSecs: Number.isInteger(pollSecs) && pollSecs >= 0 ? Math.min(pollSecs, LONGEST_POLL_SECS) : DEFAULT_POLL_SECS,
    heartbeat: !fromEnv("MOLECULE_MCP_DISABLE_HEARTBEAT"),
    inbox: !fromEnv("MOLECULE_MCP_DISABLE_INBOX"),
    verbose: Boolean(fromEnv("MOLECULE_MCP_VERBOSE")),
  };
}

async function singleWorkspace(): Promise<Identity> {
  const id = fromEnv("WORKSPACE_ID");
  const token = fromEnv("FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN") ?? (await tokenFromFile());
  if (id && token) return { id, token };
  const missing = [
    !fromEnv("PLATFORM_URL") && "PLATFORM_URL",
    !id && "WORKSPACE_ID",
    !token && "FLOTILLA_TOKEN (or MOLECULE_WORKSPACE_TOKEN)",
  ];
  throw new ConfigError(`not set: ${missing.filter(Boolean).join(", ")}`);
}

async function tokenFromFile(): Promise<string | undefined> {
  const folder = fromEnv("CONFIGS_DIR");
  if (!folder) return undefined;
  return readPrivateFile(join(folder, ".auth_token")).catch((error: unknown) => {
    throw new ConfigError(`cannot read .auth_token in CONFIGS_DIR: ${messageOf(error)}`);
  });
}

function parseWorkspaces(text: string): StdioSettings["workspaces"] {
  let listed: Identity[] = [];
  try {
    listed = Workspaces.parse(JSON.parse(text));
  } catch {
    // The parser's own message would quote a token.
  }
  const [first, ...others] = listed;
  if (!first) throw new ConfigError('MOLECULE_WORKSPACES must be JSON like [{"id":"<uuid>","token":"<token>"}]');
  const repeated = listed.find(({ id }, index) => listed.findIndex((each) => each.id === id) < index);
  if (repeated) throw new ConfigError(`MOLECULE_WORKSPACES lists ${repeated.id} twice`);
  return [first, ...others];
}
