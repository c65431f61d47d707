import { type A2aVersion, type AgentProfile, scalarText } from "@flotilla/protocol";
import { asJson, asList, asText, type Json } from "../a2a/model.ts";

export interface AgentInterface {
  url: string | undefined;
  version: A2aVersion | undefined;
  tenant?: string;
}

function versionOf(stated: unknown): A2aVersion | undefined {
  const major = /^v?([01])(?:\.|$)/.exec(scalarText(stated) ?? "")?.[1];
  return major === "1" ? "1.0" : major === "0" ? "0.3" : undefined;
}

const isJsonRpc = (binding: unknown): boolean => scalarText(binding ?? "JSONRPC")?.toUpperCase() === "JSONRPC";

/** The JSON-RPC endpoints of a card in either form, best first. */
export function interfacesOf(card: Json): AgentInterface[] {
  const listed = asList(card.supportedInterfaces)
    .filter((entry) => isJsonRpc(entry.protocolBinding))
    .map((entry) => ({
      url: asText(entry.url),
      version: versionOf(entry.protocolVersion) ?? "1.0",
      tenant: asText(entry.tenant),
    }));
  const older = [{ url: card.url, transport: card.preferredTransport }, ...asList(card.additionalInterfaces)]
    .filter((entry) => isJsonRpc(entry.transport))
    .map((entry) => ({ url: asText(entry.url), version: versionOf(card.protocolVersion) }));
  return [...listed, ...older];
}

/** How to call the agent that has this card at this URL. */
export function profileOf(card: Json, url: string): AgentProfile {
  const all = interfacesOf(card);
  // A card may serve each version at an address of its own.
  const here = all.some((entry) => entry.url === url && entry.version) ? all.filter((entry) => entry.url === url) : all;
  return {
    versions: [...new Set(here.flatMap((entry) => entry.version ?? []))],
    streaming: card.capabilities === undefined ? undefined : asJson(card.capabilities).streaming === true,
    tenant: here.find((entry) => entry.version === "1.0")?.tenant,
  };
}
