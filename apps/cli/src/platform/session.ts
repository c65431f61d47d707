import type { Session } from "@flotilla/protocol";
import { HttpClient } from "@flotilla/sdk/internal";
import type { Login } from "./saved-login.ts";

/** Whose token this is. It is refused with 401 unless it is the operator's, an admin's or a viewer's. */
export async function describeToken({ url, token }: Login): Promise<Session> {
  const http = new HttpClient({ url, retrySecs: 0 });
  const session = await http.request<Session | null>("POST", "/auth/session", { body: { token } });
  if (!session?.org) throw new Error(`${url} does not answer as a Flotilla server: check the address`);
  return session;
}

/** Completes `host:port`. Only this machine gets plain HTTP, so that a guess never exposes a token. */
export function withScheme(address: string): string {
  const plain = `http://${address}`;
  if (/^https?:|:\/\//i.test(address) || !URL.canParse(plain)) return address;
  return isUnencrypted(plain) ? `https://${address}` : plain;
}

/** A token sent there can be read by anyone on the way. */
export function isUnencrypted(url: string): boolean {
  const { protocol, hostname } = new URL(url);
  return protocol === "http:" && !/^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}
