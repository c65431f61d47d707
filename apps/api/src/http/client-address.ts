import { isIP } from "node:net";
import { header } from "../auth/authenticate.ts";
import type { Http } from "./route.ts";

/** Each proxy appends the address that it saw. Anything further left in the header is the client's own claim. */
export function clientAddress(http: Http, proxyHops = 0): string {
  const entry = proxyHops > 0 ? header(http, "x-forwarded-for")?.split(",").at(-proxyHops) : undefined;
  // Some proxies add the port.
  const address = entry?.trim().replace(/^(?:\[(.*)\]|([\d.]+))(?::\d+)?$/, "$1$2") ?? "";
  return isIP(address) ? address : (http.env.incoming.socket.remoteAddress ?? "");
}
