import ipaddr from "ipaddr.js";
import type { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";

// Cloud metadata services outside the link-local range, which is refused as a whole.
const METADATA = new Set([
  "168.63.129.16",
  "100.100.100.200",
  "192.0.0.192",
  "fd00:ec2::254",
  "fd20:ce::254",
  "fd00:c1::a9fe:a9fe",
]);
const PRIVATE_RANGES: Record<string, string> = { loopback: "loopback", private: "private", uniqueLocal: "private" };
const RANGE_NAMES: Record<string, string> = {
  linkLocal: "link-local",
  carrierGradeNat: "carrier-grade NAT",
  multicast: "multicast",
};
// Reserved for examples: they lead nowhere, so there is nothing to protect.
const EXAMPLES = ["192.0.2.0/24", "198.51.100.0/24", "203.0.113.0/24"].map((range) => ipaddr.IPv4.parseCIDR(range));
const NAT64 = ipaddr.IPv6.parseCIDR("64:ff9b::/96");
// The library calls all unassigned IPv6 space unicast, even `::7f00:1`, an old spelling of 127.0.0.1.
const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR("2000::/3");

/** Why an IP address may not be contacted, or nothing when it may. */
export function whyRefused(ip: string, allowPrivate: boolean): string | undefined {
  if (!ipaddr.isValid(ip)) return "not an IP address";
  let address = ipaddr.process(ip);
  // A NAT64 address reaches the IPv4 address in its last four bytes.
  const isNat64 = address instanceof ipaddr.IPv6 && address.match(NAT64);
  // Going by its bytes also drops a zone, such as `%eth0`.
  address = ipaddr.fromByteArray(address.toByteArray().slice(isNat64 ? 12 : 0));
  if (METADATA.has(address.toString())) return "a cloud metadata address";
  const range = address.range();
  if (range === "unicast" && (address instanceof ipaddr.IPv4 || address.match(GLOBAL_IPV6))) return undefined;
  if (address instanceof ipaddr.IPv4 && EXAMPLES.some((example) => address.match(example))) return undefined;
  const privateName = PRIVATE_RANGES[range];
  if (!privateName) return `a ${RANGE_NAMES[range] ?? "reserved"} address`;
  return allowPrivate ? undefined : `a ${privateName} address, which needs FLOTILLA_ALLOW_PRIVATE_URLS=true`;
}

export const withoutBrackets = (hostname: string): string => hostname.replace(/^\[|\]$/g, "");

/** Refuses a URL that we would never call. A host name passes here, and is checked at each connection. */
export function checkOutboundUrl(field: string, text: string, allowPrivate: boolean): void {
  const refuse = (reason: string): AppError => invalidField(field, reason);
  if (!/^https?:\/\/[^\s\p{Cc}\p{Cs}]+$/iu.test(text) || !URL.canParse(text))
    throw refuse("must be an http or https URL");
  const url = new URL(text);
  if (url.username || url.password) throw refuse("must not hold a user name or password");
  const host = withoutBrackets(url.hostname);
  const reason = ipaddr.isValid(host) && whyRefused(host, allowPrivate);
  if (reason) throw refuse(`points at ${reason}`);
}
