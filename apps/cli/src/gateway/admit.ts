import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

export const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;
const DOT_SEGMENT = /^[^?]*[/\\](?:\.|%2e){2}(?:[/\\?]|$)/i;

export interface Refusal {
  status: number;
  code: string;
  error: string;
}

const forbidden = (error: string): Refusal => ({ status: 403, code: "forbidden", error });

/** The path to ask the server for, or why the request does not get the token. */
export function admit({ headers, url = "" }: IncomingMessage, prefix: string): string | Refusal {
  // A page that rebinds its own name to this machine still sends that name.
  if (!LOOPBACK_HOST.test(headers.host ?? "")) return forbidden("the gateway serves only a loopback Host");
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)
    return forbidden("the gateway serves no page of another Origin");
  // An agent could register the gateway as its URL, and have the server push to it.
  if (headers["x-flotilla-signature"] !== undefined) return forbidden("the gateway takes no push from the platform");

  const [start, path] = [Buffer.from(url.slice(0, prefix.length)), url.slice(prefix.length)];
  const hasPrefix = start.length === prefix.length && timingSafeEqual(start, Buffer.from(prefix));
  if (!hasPrefix || !/^(?:[/?]|$)/.test(path) || DOT_SEGMENT.test(path))
    return { status: 404, code: "not_found", error: "use the whole URL that `flotilla local-gateway` printed" };
  return path.startsWith("/") ? path : `/${path}`;
}
