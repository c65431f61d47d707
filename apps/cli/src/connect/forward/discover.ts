import type { A2aVersion } from "@flotilla/protocol";
import { UsageError } from "../../errors.ts";
import { request } from "./http.ts";
import { asJson, asList, asText, type Json, parseJson } from "./json.ts";

const TIMEOUT_MS = 10_000;
// The second is where servers older than 0.3 have it.
const WELL_KNOWN = [".well-known/agent-card.json", ".well-known/agent.json"];
/** These describe the way to the local server, which nobody else can take. */
const LOCAL_FIELDS = new Set([
  "url",
  "preferredTransport",
  "additionalInterfaces",
  "supportedInterfaces",
  "security",
  "securityRequirements",
  "securitySchemes",
  "signatures",
]);

export interface Endpoint {
  url: URL;
  version: A2aVersion;
  streaming: boolean;
  tenant?: string;
}

/** Reads an A2A server's card, given its address, its endpoint or the card's own URL. */
export async function discover(address: string): Promise<{ card: Json; endpoint: Endpoint }> {
  const text = /^\d+$/.test(address) ? `http://localhost:${address}` : address.replace(/^(?!\w+:\/\/)/, "http://");
  if (!/^https?:\/\/./i.test(text) || !URL.canParse(text)) {
    throw new UsageError("--forward takes an http or https URL, such as http://127.0.0.1:9999");
  }
  const given = new URL(text);
  const card = await fetchCard(given);
  return {
    card: Object.fromEntries(Object.entries(card).filter(([field]) => !LOCAL_FIELDS.has(field))),
    endpoint: endpointOf(card, given),
  };
}

async function fetchCard(given: URL): Promise<Json> {
  const bases = [given.pathname.replace(/\/?$/, "/"), "/"];
  const paths = given.pathname.endsWith(".json")
    ? [given.pathname]
    : new Set(bases.flatMap((base) => WELL_KNOWN.map((path) => base + path)));
  for (const path of paths) {
    const response = await request(at(given, path), { signal: AbortSignal.timeout(TIMEOUT_MS) });
    const card = parseJson(await response.text());
    if (response.ok && asText(card.name)) return card;
  }
  throw new Error(`${given.origin} has no agent card at ${[...paths][0]}: give --forward the URL of its card`);
}

function endpointOf(card: Json, given: URL): Endpoint {
  const older = [{ url: card.url, transport: card.preferredTransport }, ...asList(card.additionalInterfaces)];
  const interfaces: Json[] = [
    ...asList(card.supportedInterfaces).map((entry) => ({ protocolVersion: "1.0", ...entry })),
    ...(card.supportedInterfaces && !card.url ? [] : older).map((entry) => ({
      url: entry.url,
      protocolBinding: entry.transport,
      protocolVersion: "0.3",
    })),
  ];
  const usable = interfaces.filter((entry) => String(entry.protocolBinding ?? "JSONRPC").toUpperCase() === "JSONRPC");
  const [chosen] = usable;
  if (!chosen) throw new Error(`the card at ${given.origin} offers no JSON-RPC endpoint, which --forward needs`);

  // Cards often name a public or a wildcard host, so only the path is taken: messages go where the person said.
  const stated = asText(chosen.url) ?? "/";
  const path = URL.canParse(stated, given.href) ? new URL(stated, given).pathname : "/";
  const cardDecides = given.pathname.endsWith(".json") || path.startsWith(given.pathname.replace(/\/$/, ""));
  return {
    url: cardDecides ? at(given, path) : given,
    version: /^v?0/.test(String(chosen.protocolVersion)) ? "0.3" : "1.0",
    streaming: asJson(card.capabilities).streaming === true,
    tenant: asText(chosen.tenant),
  };
}

const at = (server: URL, pathname: string): URL => Object.assign(new URL(server), { pathname });
