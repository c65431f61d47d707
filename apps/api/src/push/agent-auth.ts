import type { AgentAuth } from "@flotilla/protocol";
import type { Keyring } from "../secrets/keyring.ts";

// Four parts, where a secret's place has three, so neither can be opened as the other.
const placeOf = (orgId: string, workspaceId: string): string[] => [orgId, workspaceId, "setting", "agent_auth"];

/** Null and undefined pass through, since they mean "remove" and "leave" to an update. */
export async function sealAgentAuth(
  keyring: Keyring,
  orgId: string,
  workspaceId: string,
  auth: AgentAuth | null | undefined,
): Promise<string | null | undefined> {
  return auth && keyring.seal(JSON.stringify(auth), placeOf(orgId, workspaceId));
}

/** The header to send, or null when it cannot be decrypted. */
export async function openAgentAuth(
  keyring: Keyring,
  orgId: string,
  workspaceId: string,
  sealed: string,
): Promise<Record<string, string> | null> {
  const text = await keyring.open(sealed, placeOf(orgId, workspaceId));
  if (text === null) return null;
  const { header, value } = JSON.parse(text) as AgentAuth;
  return { [header]: value };
}
