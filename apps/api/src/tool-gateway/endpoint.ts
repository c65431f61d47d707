import type { Keyring } from "../secrets/keyring.ts";

/** The secret part of an HTTP server. That includes its URL, in which many services put a key. */
export interface Endpoint {
  url: string;
  headers: Record<string, string>;
}

interface Owner {
  orgId: string;
  id: string;
}

export const UNREADABLE = "its URL and headers cannot be decrypted with the keys in SECRETS_ENCRYPTION_KEY";

const placeOf = ({ orgId, id }: Owner): string[] => [orgId, "tool-server", id];

export const sealEndpoint = (keyring: Keyring, owner: Owner, endpoint: Endpoint): Promise<string> =>
  keyring.seal(JSON.stringify(endpoint), placeOf(owner));

export async function openEndpoint(
  keyring: Keyring,
  server: Owner & { sealed: string | null },
): Promise<Endpoint | undefined> {
  const opened = server.sealed && (await keyring.open(server.sealed, placeOf(server)));
  return opened ? JSON.parse(opened) : undefined;
}
